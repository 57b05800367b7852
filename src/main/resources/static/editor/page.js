// Finds the parts of the editor's page, and keeps the author's choices about them.

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function part(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

export const form = /** @type {HTMLFormElement} */ (part("db-editor"));

/** @param {string} name */
export function field(name) {
  return /** @type {HTMLInputElement} */ (form.elements.namedItem(name));
}

/**
 * The first match, which the caller knows to exist. Most are inputs, so it has their type.
 * @param {ParentNode} parent
 * @param {string} selector
 */
export function within(parent, selector) {
  return /** @type {HTMLInputElement} */ (parent.querySelector(selector));
}

/** @param {string} id of a template with one element */
export function copyOf(id) {
  const template = /** @type {HTMLTemplateElement} */ (part(id));
  return /** @type {HTMLElement} */ (document.importNode(template.content, true).firstElementChild);
}

/**
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {Name} name
 * @param {Partial<HTMLElementTagNameMap[Name]>} [properties]
 */
export function element(name, properties) {
  return Object.assign(document.createElement(name), properties);
}

/**
 * A text in the author's language. The page lists them in `db-phrases`.
 * @param {string} name
 */
export function phrase(name) {
  return part("db-phrases").dataset[name] ?? "";
}

/** @param {string} address one that starts with a single slash is within the blog, which may have a sub-path */
export function local(address) {
  return /^\/(?!\/)/.test(address) ? form.dataset.root + address.slice(1) : address;
}

export function isMarkdown() {
  return field("format").value === "MARKDOWN";
}

/** Tells the autosave of a change that a script has made. */
export function announceEdit() {
  form.dispatchEvent(new Event("input"));
}

/**
 * Shows a message under the toolbar, where it is in sight however long the post is.
 * @param {string} message
 */
export function alertOf(message) {
  const alert = copyOf("db-alert");
  within(alert, "span").textContent = message;
  within(alert, "button").addEventListener("click", () => {
    alert.remove();
    part("db-content").focus({ preventScroll: true });
  });
  part("db-alerts").append(alert);
}

/**
 * @template T
 * @param {(storage: Storage) => T} use
 * @returns {T | undefined} nothing if the browser's storage is full or switched off
 */
export function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/**
 * Whether a switch was on when it was last used in this browser.
 * @param {string} name
 */
export function remembered(name) {
  return withStorage((storage) => storage.getItem(`daybook-editor:${name}`)) === "true";
}

/**
 * @param {string} name
 * @param {boolean} on
 */
export function remember(name, on) {
  withStorage((storage) => storage.setItem(`daybook-editor:${name}`, String(on)));
}
