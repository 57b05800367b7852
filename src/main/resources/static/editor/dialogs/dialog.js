// What the editor's dialogs have in common.
import { part, within } from "../page.js";
import { get, reasonOf } from "../server.js";

const SEARCH_PAUSE_MS = 150;

for (const button of document.querySelectorAll("dialog [data-closes]")) {
  button.addEventListener("click", () => button.closest("dialog")?.close(button.getAttribute("value") ?? ""));
}

/** @param {string} id */
export function dialog(id) {
  return /** @type {HTMLDialogElement} */ (part(id));
}

/**
 * Shows a dialog until it is closed.
 * @param {HTMLDialogElement} box
 * @returns {Promise<string>} the value of the button that closed it, which is empty if it was cancelled
 */
export function ask(box) {
  box.returnValue = "";
  box.showModal();
  // The close event comes a frame later, by when the author may have typed on.
  return new Promise((resolve) => {
    const closing = new MutationObserver(() => {
      closing.disconnect();
      resolve(box.returnValue);
    });
    closing.observe(box, { attributeFilter: ["open"] });
  });
}

/**
 * Makes a function that searches after a pause in typing. An answer that a later search has overtaken is dropped.
 * @param {HTMLDialogElement} box its `.error` says why a search failed
 * @param {string} path
 * @param {(answer: any, query: Record<string, string>) => void} show
 * @returns {(query: Record<string, string>) => void}
 */
export function searcher(box, path, show) {
  let latest = 0;
  return (query) => {
    clearTimeout(latest);
    const mine = setTimeout(async () => {
      try {
        const answer = await get(path, query);
        if (mine === latest) {
          within(box, ".error").textContent = "";
          show(answer, query);
        }
      } catch (failure) {
        within(box, ".error").textContent = reasonOf(failure);
      }
    }, query.q ? SEARCH_PAUSE_MS : 0);
    latest = mine;
  };
}
