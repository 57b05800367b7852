// Opens and closes the side panel. On a narrow screen it covers the text, so there it starts closed.
import { form, part, remember, remembered } from "../page.js";

const wide = matchMedia("(min-width: 64rem)");

export function offerDrawer() {
  const drawer = part("db-drawer");
  const button = part("db-drawer-switch");

  /** @param {boolean} open */
  function show(open) {
    drawer.hidden = !open;
    button.ariaExpanded = String(open);
  }

  const showAsUsual = () => show(wide.matches && !remembered("drawer-closed"));
  button.hidden = false;
  button.addEventListener("click", () => {
    show(Boolean(drawer.hidden));
    if (wide.matches) {
      remember("drawer-closed", Boolean(drawer.hidden));
    }
  });
  drawer.addEventListener("keydown", (event) => {
    if (event.key === "Escape" && !wide.matches) {
      show(false);
      button.focus();
    }
  });
  wide.addEventListener("change", showAsUsual);
  showAsUsual();
  if (drawer.querySelector("[aria-invalid=true]")) {
    show(true);
  }
  form.classList.add("scripted");
}
