// The buttons and links that lead away from the editor.
import { field, form, part, phrase, within } from "../page.js";

/** The main button says what it will do with the date that is in the side panel. */
export function labelMainButton() {
  const { now, status } = form.dataset;
  // Both dates are in the blog's zone. They are read as UTC, so that the browser's own zone plays no part.
  const loadedAt = Date.parse(`${now}Z`) - Date.now();
  const label = () => {
    const later = Date.parse(`${field("published_at").value}Z`) > loadedAt + Date.now();
    const unchanged = status === (later ? "SCHEDULED" : "PUBLISHED");
    part("db-publish").textContent = phrase(unchanged ? "update" : later ? "schedule" : "publish");
  };
  field("published_at").addEventListener("input", label);
  label();
}

/**
 * The pages behind these links, and the conversion to Markdown, work on what the server has.
 * @param {import("./autosave.js").Autosave} autosave
 */
export function saveBeforeLeaving(autosave) {
  for (const link of [within(form, ".back"), ...form.querySelectorAll("a[data-path]")]) {
    link.addEventListener("click", async (event) => {
      if (event instanceof MouseEvent && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
        event.preventDefault();
        await autosave.finish();
        location.assign(link.getAttribute("href") ?? "");
      }
    });
  }
  const conversion = /** @type {HTMLFormElement | null} */ (part("db-convert"));
  conversion?.addEventListener("submit", async (event) => {
    event.preventDefault();
    if ((await autosave.finish()) && !["conflict", "refused"].includes(part("db-state").dataset.is ?? "")) {
      conversion.submit();
    }
  });
}
