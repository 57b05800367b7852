// Every tool by its name, which the toolbar, the shortcuts and the menu of blocks share.
import { redo, undo } from "@codemirror/commands";
import { keymap } from "@codemirror/view";
import { pickFiles } from "../dialogs/library.js";
import { editLink } from "../dialogs/link.js";
import { editTable } from "../dialogs/table.js";
import { insertVideo } from "../dialogs/video.js";
import { isMarkdown } from "../page.js";
import { finishParsing } from "../text/syntax.js";
import { insertCallout, insertFormula, toggleCodeBlock, toggleLines, toggleQuote } from "./blocks.js";
import { insertBlock } from "./edit.js";
import { insertFiles } from "./files.js";
import { HTML_ELEMENTS, toggleElements } from "./html.js";
import { toggleCode, toggleInline } from "./inline.js";

/** @typedef {import("@codemirror/view").EditorView} EditorView */

/** @type {Record<string, (view: EditorView) => unknown>} */
const TOOLS = {
  undo,
  redo,
  bold: (view) => toggleInline(view, "StrongEmphasis"),
  italic: (view) => toggleInline(view, "Emphasis"),
  strike: (view) => toggleInline(view, "Strikethrough"),
  code: toggleCode,
  link: editLink,
  heading: (view) => toggleLines(view, "heading"),
  subheading: (view) => toggleLines(view, "subheading"),
  list: (view) => toggleLines(view, "list"),
  numbers: (view) => toggleLines(view, "numbers"),
  tasks: (view) => toggleLines(view, "tasks"),
  quote: toggleQuote,
  image: async (view) => insertFiles(view, await pickFiles("any"), { asks: true }),
  row: async (view) => insertFiles(view, await pickFiles("row"), { asks: true, inRow: true }),
  table: editTable,
  formula: insertFormula,
  video: insertVideo,
  codeBlock: toggleCodeBlock,
  callout: insertCallout,
  rule: (view) => insertBlock(view, "---"),
  more: (view) => insertBlock(view, "<!--more-->"),
};

/** Ctrl+Alt is AltGr on many keyboards, where it types characters. So none of these uses it. */
const SHORTCUTS = {
  "Mod-b": "bold",
  "Mod-i": "italic",
  "Mod-k": "link",
  "Mod-e": "code",
  "Mod-Shift-x": "strike",
  "Mod-Shift-2": "heading",
  "Mod-Shift-3": "subheading",
  "Mod-Shift-7": "numbers",
  "Mod-Shift-8": "list",
  "Mod-Shift-9": "quote",
};

/**
 * @param {EditorView} view
 * @param {string} name
 */
export function useTool(view, name) {
  view.focus();
  finishParsing(view);
  if (!isMarkdown() && name in HTML_ELEMENTS) {
    toggleElements(view, HTML_ELEMENTS[name]);
  } else {
    TOOLS[name](view);
  }
  return true;
}

export const shortcuts = keymap.of(Object.entries(SHORTCUTS).map(([key, name]) => ({ key, run: (view) => useTool(view, name) })));
