// A copy in this browser of whatever the server has not confirmed. It outlives a closed tab and a lost connection.
import { field, form, withStorage } from "../page.js";

const NOT_KEPT = ["_csrf", "_method"];
const NOT_RECOVERED = ["editor", "sequence", "resumes", "kept_tags", "remove_tags"];

export function fields() {
  return /** @type {[string, string][]} */ ([...new FormData(form)].filter(([name]) => !NOT_KEPT.includes(name)));
}

/** What the keys of all copies of this author's post start with. Each tab adds its own name. */
function prefix() {
  const { root, author, id } = form.dataset;
  return `daybook:${root}:${author}:${id ?? "new"}:`;
}

/** @returns {boolean} whether the copy could be stored */
export function keep() {
  const kept = withStorage((storage) => {
    storage.setItem(prefix() + field("editor").value, JSON.stringify(fields()));
    return true;
  });
  return kept ?? false;
}

export function forget() {
  withStorage((storage) => storage.removeItem(prefix() + field("editor").value));
}

/**
 * Takes over a copy that another tab has left, with the version that it was based on, so that a conflict is noticed.
 * @returns {URLSearchParams | undefined} the copy, if there was one
 */
export function recover() {
  const key = withStorage((storage) => Object.keys(storage).find((each) => each.startsWith(prefix())));
  if (!key) {
    return undefined;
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
  field("resumes").value = neverSaved || `${values.get("editor")}:${values.get("sequence")}`;
  localStorage.removeItem(key);
  return values;
}
