// The card that asks for photos' alt text and captions. It is not modal, so that the author can type on.
import { ensureSyntaxTree } from "@codemirror/language";
import { copyOf, local, part, within } from "../page.js";
import { escaped, linkSource, readLink, unescaped } from "../text/links.js";
import { Place } from "../text/places.js";

/** @typedef {import("@codemirror/view").EditorView} EditorView */
/** @typedef {import("@lezer/common").SyntaxNode} SyntaxNode */

const PARSE_TIMEOUT_MS = 1000;

const card = part("db-photos");
const list = within(card, "ul");

/** @type {Place[]} */
const held = [];

/** @type {EditorView | undefined} */
let owner;

card.addEventListener("submit", (event) => {
  event.preventDefault();
  closeAndWriteOn();
});
card.addEventListener("keydown", (event) => event.key === "Escape" && closeAndWriteOn());

function close() {
  card.hidden = true;
  list.replaceChildren();
  for (const place of held.splice(0)) {
    place.release();
  }
}

function closeAndWriteOn() {
  close();
  owner?.focus();
}

/**
 * @param {EditorView} view
 * @param {{from: number, to: number}} range
 * @param {boolean} takesFocus
 * @returns {boolean} whether the range has images that the card can change
 */
export function describePhotos(view, range, takesFocus) {
  const images = imagesIn(view, range);
  if (images.length === 0) {
    return false;
  }
  if (takesFocus || !card.contains(document.activeElement)) {
    close();
  }
  owner = view;
  list.append(...images.map((image) => fieldsFor(view, image)));
  card.hidden = false;
  if (takesFocus) {
    within(card, "input").focus();
  }
  return true;
}

/**
 * @param {EditorView} view
 * @param {{from: number, to: number}} range
 */
function imagesIn({ state }, { from, to }) {
  /** @type {SyntaxNode[]} */
  const images = [];
  ensureSyntaxTree(state, to, PARSE_TIMEOUT_MS)?.iterate({
    from,
    to,
    enter({ node }) {
      if (node.name === "Image" && node.getChild("URL") && node.from >= from && node.to <= to) {
        images.push(node);
      }
    },
  });
  return images;
}

/**
 * What is typed goes into the text at once, so that closing the card loses nothing.
 * @param {EditorView} view
 * @param {SyntaxNode} image
 */
function fieldsFor(view, image) {
  const fields = copyOf("db-photo");
  const [alt, caption] = fields.querySelectorAll("input");
  const { label, address, title } = readLink(view.state, image);
  const place = new Place(view, image);
  held.push(place);
  within(fields, "img").src = local(address);
  alt.value = unescaped(label);
  caption.value = title;

  /** @param {string} insert */
  function replaceWith(insert) {
    const [current] = imagesIn(view, place.range);
    if (current) {
      // An empty line in its place would cut a row of photos in two.
      const lineBreak = !insert && view.state.sliceDoc(current.to, current.to + 1) === "\n" ? 1 : 0;
      view.dispatch({ changes: { from: current.from, to: current.to + lineBreak, insert }, userEvent: "input.type" });
    }
  }
  fields.addEventListener("input", () => replaceWith(`!${linkSource({ label: escaped(alt.value), address, title: caption.value })}`));
  within(fields, "button").addEventListener("click", () => {
    replaceWith("");
    fields.remove();
    if (list.childElementCount === 0) {
      closeAndWriteOn();
    }
  });
  return fields;
}
