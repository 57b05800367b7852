// The toolbar's commands for a post that is written in HTML.
import { edit } from "./edit.js";

/** @type {Record<string, string[]>} the elements that each tool puts around the selection, outermost first */
export const HTML_ELEMENTS = {
  bold: ["strong"],
  italic: ["em"],
  strike: ["s"],
  code: ["code"],
  heading: ["h2"],
  subheading: ["h3"],
  quote: ["blockquote"],
  list: ["ul", "li"],
  numbers: ["ol", "li"],
};

/**
 * @param {import("@codemirror/view").EditorView} view
 * @param {string[]} names
 */
export function toggleElements(view, names) {
  const { state } = view;
  const { from, to, empty } = state.selection.main;
  const open = names.map((name) => `<${name}>`).join("");
  const close = names.reduce((inner, name) => `</${name}>${inner}`, "");
  const isClosedHere = state.sliceDoc(to, to + close.length) === close;
  if (isClosedHere && state.sliceDoc(Math.max(0, from - open.length), from) === open) {
    const tags = [
      { from: from - open.length, to: from },
      { from: to, to: to + close.length },
    ];
    return edit(view, tags, from - open.length, to - open.length);
  }
  if (isClosedHere && empty) {
    return edit(view, [], to + close.length);
  }
  return edit(view, { from, to, insert: open + state.sliceDoc(from, to) + close }, from + open.length, to + open.length);
}
