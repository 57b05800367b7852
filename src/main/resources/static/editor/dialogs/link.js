// The dialog that makes, changes and removes a link, and finds the blog's own posts.
import { edit } from "../commands/edit.js";
import { copyOf, part, within } from "../page.js";
import { escaped, linkSource, readLink } from "../text/links.js";
import { Place } from "../text/places.js";
import { nodeAt, textOf } from "../text/syntax.js";
import { ask, dialog, searcher } from "./dialog.js";

/** @typedef {{title: string, path: string}} FoundPost */

const box = dialog("db-link-dialog");
const address = within(box, "#db-link-address");
const words = within(box, "#db-link-words");
const results = part("db-link-posts");

const search = searcher(box, "admin/editor/posts", (/** @type {FoundPost[]} */ posts) => {
  // The author may have moved into the list before this answer came.
  const focused = results.querySelector(":focus")?.textContent;
  results.replaceChildren(...posts.map(resultOf));
  if (focused) {
    ([...results.querySelectorAll("button")].find((button) => button.textContent === focused) ?? address).focus();
  }
});

address.addEventListener("input", () => search({ q: address.value }));

box.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step && !event.isComposing) {
    event.preventDefault();
    const stops = [address, ...results.querySelectorAll("button")];
    stops.at((stops.indexOf(/** @type {HTMLInputElement} */ (event.target)) + step) % stops.length)?.focus();
  }
});

/** @param {FoundPost} post */
function resultOf(post) {
  const result = copyOf("db-found-post");
  within(result, "bdi").textContent = post.title;
  within(result, "small").textContent = decodeURI(post.path);
  within(result, "button").addEventListener("click", () => {
    address.value = post.path;
    words.value ||= post.title;
    box.close("save");
  });
  return result;
}

/** @param {import("@codemirror/view").EditorView} view */
export async function editLink(view) {
  const { state } = view;
  const { main } = state.selection;
  const node = nodeAt(state, main.from, ["Link"]);
  const existing = node?.getChild("URL") && main.to <= node.to ? node : undefined;
  const selected = textOf(state, main).split("\n")[0];
  const link = existing ? readLink(state, existing) : { label: selected.trim(), address: "", title: "" };
  const from = existing?.from ?? main.from + selected.indexOf(link.label);
  const place = new Place(view, { from, to: existing?.to ?? from + link.label.length });
  address.value = link.address;
  words.value = link.label;
  within(box, "[value=remove]").hidden = !existing;
  results.replaceChildren();
  search({ q: link.address });

  const choice = await ask(box);
  const range = place.release();
  view.focus();
  if (choice) {
    const label = words.value && words.value === link.label ? link.label : escaped(words.value || address.value.trim());
    const insert = choice === "remove" ? link.label : linkSource({ ...link, label, address: completed(address.value.trim()) });
    edit(view, { ...range, insert }, range.from + insert.length);
  }
}

/**
 * People leave out "https://" and "mailto:".
 * @param {string} typed
 */
function completed(typed) {
  if (/^[^\s@:/]+@[^\s@/]+\.[^\s@/]+$/.test(typed)) {
    return `mailto:${typed}`;
  }
  return /^[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+(:\d+)?([/?#]|$)/u.test(typed) ? `https://${typed}` : typed;
}
