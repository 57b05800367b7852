// The first save changes the page's address from that of a new post to that of the post's editor.
import { form, withStorage } from "../page.js";

const KEY = "daybook-editor:address";

/** @param {string} address */
export function changeAddress(address) {
  history.replaceState(null, "", address);
  withStorage(() => sessionStorage.setItem(KEY, address));
}

/** A reload that began before the address changed arrives at the old one, and would show an empty editor. */
export function followChangedAddress() {
  const address = withStorage(() => sessionStorage.getItem(KEY));
  const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  const forget = () => withStorage(() => sessionStorage.removeItem(KEY));
  if (address && !form.dataset.id && navigation?.type === "reload") {
    location.replace(address);
  } else {
    forget();
    window.addEventListener("pageshow", ({ persisted }) => persisted && forget());
  }
}
