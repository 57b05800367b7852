// A copy in this browser of whatever the server has not confirmed. It outlives a closed tab and a lost connection.

/** @typedef {[string, string][]} Fields */

const NOT_KEPT = ["_csrf", "_method"];

/**
 * @param {HTMLFormElement} form
 * @returns {Fields}
 */
export function fieldsOf(form) {
  return /** @type {Fields} */ ([...new FormData(form)].filter(([name]) => !NOT_KEPT.includes(name)));
}

/** @param {HTMLFormElement} form */
function keyOf(form) {
  return `daybook:${form.dataset.root}:${form.dataset.id ?? "new"}`;
}

/**
 * @param {HTMLFormElement} form
 * @returns {Fields | null}
 */
function read(form) {
  try {
    return JSON.parse(localStorage.getItem(keyOf(form)) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {HTMLFormElement} form
 * @returns {boolean} false if the browser's storage is full or switched off
 */
export function keep(form) {
  try {
    localStorage.setItem(keyOf(form), JSON.stringify(fieldsOf(form)));
    return true;
  } catch {
    return false;
  }
}

/**
 * Drops the copy, unless another tab has put its own text there since.
 * @param {HTMLFormElement} form
 */
export function forget(form) {
  const kept = read(form);
  if (kept && new URLSearchParams(kept).get("editor") === new FormData(form).get("editor")) {
    localStorage.removeItem(keyOf(form));
  }
}

/**
 * Puts the copy back, with the version that it was based on, so that the server still notices a conflict.
 * @param {HTMLFormElement} form
 * @returns {boolean} whether there was one
 */
export function recover(form) {
  const kept = read(form);
  if (!kept) {
    return false;
  }
  const values = new URLSearchParams(kept);
  for (const input of /** @type {HTMLCollectionOf<HTMLInputElement>} */ (form.elements)) {
    if (input.type === "checkbox") {
      input.checked = values.getAll(input.name).includes(input.value);
    } else if (values.has(input.name) && !input.name.endsWith("_tags")) {
      input.value = values.get(input.name) ?? "";
    }
  }
  return true;
}
