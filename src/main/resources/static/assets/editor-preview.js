import { field, post, Refused } from "./editor-server.js";

const PAUSE_MS = 300;

/**
 * Shows the text as the server renders it, while it is typed.
 * @param {HTMLFormElement} form
 * @param {HTMLElement} pane
 * @returns {() => boolean} shows or hides the pane, and says whether it is shown
 */
export function livePreview(form, pane) {
  let timer = 0;
  let latest = 0;

  async function render() {
    const mine = ++latest;
    const body = new URLSearchParams({ content: field(form, "content").value, format: field(form, "format").value });
    try {
      const { html } = await post(form, "admin/editor/preview", body);
      if (mine === latest) {
        pane.innerHTML = html;
      }
    } catch (failure) {
      // Without a connection the last preview stays; the save state says why.
      if (failure instanceof Refused) {
        pane.textContent = failure.message;
      }
    }
  }

  form.addEventListener("input", () => {
    clearTimeout(timer);
    timer = pane.hidden ? 0 : setTimeout(render, PAUSE_MS);
  });

  return () => {
    pane.hidden = !pane.hidden;
    form.classList.toggle("previewing", !pane.hidden);
    if (!pane.hidden) {
      render();
    }
    return !pane.hidden;
  };
}
