// Puts the browser's time zone into the welcome page's field, if the server knows that zone.
const field = /** @type {HTMLInputElement} */ (document.getElementById("db-time_zone"));
const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
const known = [...(field.list?.options ?? [])].some((option) => option.value === zone);

if (known && field.value === field.defaultValue) {
  field.value = zone;
}
