// A copy in this browser of whatever the server has not confirmed. It outlives a closed tab and a lost connection.
import { field } from "./editor-server.js";

/** @typedef {[string, string][]} Fields */

const NOT_KEPT = ["_csrf", "_method"];
const NOT_RECOVERED = ["editor", "sequence", "resumes", "kept_tags", "remove_tags"];

/**
 * @param {HTMLFormElement} form
 * @returns {Fields}
 */
export function fieldsOf(form) {
  return /** @type {Fields} */ ([...new FormData(form)].filter(([name]) => !NOT_KEPT.includes(name)));
}

/**
 * What the keys of all copies of this author's post start with. Each tab adds its own name.
 * @param {HTMLFormElement} form
 */
function prefixOf(form) {
  const { root, author, id } = form.dataset;
  return `daybook:${root}:${author}:${id ?? "new"}:`;
}

/**
 * @param {() => unknown} use
 * @returns {boolean} false if the browser's storage is full or switched off
 */
function withStorage(use) {
  try {
    use();
    return true;
  } catch {
    return false;
  }
}

/** @param {HTMLFormElement} form */
export function keep(form) {
  return withStorage(() => localStorage.setItem(prefixOf(form) + field(form, "editor").value, JSON.stringify(fieldsOf(form))));
}

/** @param {HTMLFormElement} form */
export function forget(form) {
  withStorage(() => localStorage.removeItem(prefixOf(form) + field(form, "editor").value));
}

/**
 * Takes over a copy that another tab has left, with the version that it was based on, so that a conflict is noticed.
 * @param {HTMLFormElement} form
 * @returns {boolean} whether there was one
 */
export function recover(form) {
  let key;
  withStorage(() => {
    key = Object.keys(localStorage).find((each) => each.startsWith(prefixOf(form)));
  });
  if (!key) {
    return false;
  }
  const values = new URLSearchParams(JSON.parse(localStorage.getItem(key) ?? "[]"));
  for (const input of /** @type {HTMLCollectionOf<HTMLInputElement>} */ (form.elements)) {
    if (input.type === "checkbox") {
      input.checked = values.getAll(input.name).includes(input.value);
    } else if (values.has(input.name) && !NOT_RECOVERED.includes(input.name)) {
      input.value = values.get(input.name) ?? "";
    }
  }
  const neverSaved = values.get("sequence") === "0" && values.get("resumes");
  field(form, "resumes").value = neverSaved || `${values.get("editor")}:${values.get("sequence")}`;
  localStorage.removeItem(key);
  return true;
}
