// The dialog that picks files from the media library, or from the author's device.
import { copyOf, local, part, within } from "../page.js";
import { ask, dialog, searcher } from "./dialog.js";

/** @typedef {import("../text/links.js").MediaFile} MediaFile */
/** @typedef {"any" | "row" | "cover"} Purpose */

const box = dialog("db-library-dialog");
const words = within(box, "[type=search]");
const chooser = within(box, "[type=file]");
const more = part("db-library-more");
const tiles = part("db-library-files");
const allTypes = chooser.accept;

/** @type {Purpose} */
let purpose = "any";

/** @type {(File | MediaFile)[]} */
let picked = [];
let page = 1;

const search = searcher(box, "admin/editor/media", (/** @type {{files: MediaFile[], more: boolean}} */ found, query) => {
  page = Number(query.page);
  if (page === 1) {
    tiles.replaceChildren();
  }
  tiles.append(...found.files.filter((file) => purpose === "any" || file.kind === "image").map(tileOf));
  more.hidden = !found.more;
  part("db-library-empty").hidden = tiles.childElementCount > 0 || found.more;
});

words.addEventListener("input", () => search({ q: words.value, page: "1" }));
more.addEventListener("click", () => search({ q: words.value, page: String(page + 1) }));
part("db-library-upload").addEventListener("click", () => chooser.click());
chooser.addEventListener("change", () => {
  picked.push(...(chooser.files ?? []));
  chooser.value = "";
  box.close("insert");
});

/** @param {MediaFile} file */
function tileOf(file) {
  const tile = copyOf("db-tile");
  const button = within(tile, "button");
  const isPicked = (/** @type {File | MediaFile} */ other) => "path" in other && other.path === file.path;
  within(tile, "span").textContent = file.name;
  if (file.kind === "image") {
    within(tile, "img").src = local(file.thumbnail);
  } else {
    within(tile, "b").textContent = file.path.replace(/.*\./, "").toUpperCase();
  }
  within(tile, file.kind === "image" ? "b" : "img").remove();
  button.ariaPressed = purpose === "row" ? String(picked.some(isPicked)) : null;
  button.addEventListener("click", () => {
    picked = picked.some(isPicked) ? picked.filter((other) => !isPicked(other)) : [...picked, file];
    button.ariaPressed = String(picked.some(isPicked));
    if (purpose !== "row") {
      box.close("insert");
    }
  });
  return tile;
}

/**
 * @param {Purpose} wanted
 * @returns {Promise<(File | MediaFile)[]>} in the order in which they were picked
 */
export async function pickFiles(wanted) {
  purpose = wanted;
  picked = [];
  words.value = "";
  chooser.multiple = purpose !== "cover";
  chooser.accept = allTypes
    .split(",")
    .filter((type) => purpose === "any" || type.startsWith("image/"))
    .join(",");
  within(box, "[value=insert]").hidden = purpose !== "row";
  tiles.replaceChildren();
  search({ q: "", page: "1" });
  return (await ask(box)) ? picked : [];
}
