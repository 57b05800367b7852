// What Enter, Backspace and Tab do in Markdown.
import { deleteMarkupBackward, insertNewlineContinueMarkup } from "@codemirror/lang-markdown";
import { keymap } from "@codemirror/view";
import { LITERAL_BLOCKS, lineStart, nodeAt, selectedLines, textOf } from "../text/syntax.js";
import { toggleLines } from "./blocks.js";
import { edit, paddingFor } from "./edit.js";
import { INLINE_MARKS } from "./inline.js";

/** @typedef {import("@codemirror/state").EditorState} EditorState */
/** @typedef {import("@codemirror/view").EditorView} EditorView */
/** @typedef {import("@lezer/common").SyntaxNode} SyntaxNode */

export const markdownKeys = keymap.of([
  { key: "Enter", run: newParagraph, shift: newLine },
  { key: "Backspace", run: (view) => joinParagraphs(view) || deleteMarkupBackward(view) },
  // Where there is nothing to indent, Tab is left to the browser, which moves the focus on.
  { key: "Tab", run: indentItem, shift: outdentItem },
]);

/** @param {EditorView} view */
function newParagraph(view) {
  const { head, empty } = view.state.selection.main;
  const literal = nodeAt(view.state, head, [...LITERAL_BLOCKS, "Table"]);
  if (literal) {
    return enterInLiteral(view, literal);
  }
  const line = view.state.doc.lineAt(head);
  const { quote, mark, length } = lineStart(line.text);
  const item = nodeAt(view.state, head, ["ListItem"]);
  if (empty && length === line.length && mark && !mark.startsWith("#")) {
    return outdentItem(view) || toggleLines(view, mark.includes("[") ? "tasks" : /\d/.test(mark) ? "numbers" : "list");
  }
  if (empty && length === line.length && quote) {
    return leaveQuote(view, line);
  }
  if (item && empty) {
    leaveSpans(view);
    return insertNewlineContinueMarkup(view);
  }
  if (empty && head <= line.from + length && line.length > 0 && !quote) {
    return edit(view, { from: line.from, insert: "\n\n" });
  }
  const isCalloutTitle = /^\[!\w+\]$/.test(line.text.slice(length));
  return breakWith(view, line.text.trim() && !isCalloutTitle ? `\n${quote.trimEnd()}\n${quote}` : `\n${quote}`);
}

/** @param {EditorView} view */
function newLine(view) {
  const { head } = view.state.selection.main;
  const line = view.state.doc.lineAt(head);
  const { quote, indent, mark, length } = lineStart(line.text);
  if (mark.startsWith("#")) {
    return newParagraph(view);
  }
  if (nodeAt(view.state, head, [...LITERAL_BLOCKS, "Table"]) || length === line.length) {
    const { from, to } = view.state.selection.main;
    const insert = `\n${quote}${indent}`;
    return edit(view, { from, to, insert }, from + insert.length);
  }
  return breakWith(view, `  \n${quote}${indent}${" ".repeat(mark.replace(/\[.\] $/, "").length)}`);
}

/**
 * Replaces the selection and the spaces around it. Emphasis that it cuts in two is closed and opened again.
 * @param {EditorView} view
 * @param {string} lineBreak
 */
function breakWith(view, lineBreak) {
  leaveSpans(view);
  const { state } = view;
  const { main } = state.selection;
  const from = main.from - (/(?<=[^>\s]) +$/.exec(state.sliceDoc(state.doc.lineAt(main.from).from, main.from))?.[0].length ?? 0);
  const to = main.to + (/^ +/.exec(state.sliceDoc(main.to, state.doc.lineAt(main.to).to))?.[0].length ?? 0);
  const marks = [];
  for (let node = nodeAt(state, from, Object.keys(INLINE_MARKS)) ?? null; node; node = node.parent) {
    if (node.name in INLINE_MARKS && node.from < from && to < node.to) {
      marks.push(textOf(state, node.firstChild));
    }
  }
  const insert = marks.join("") + lineBreak + marks.toReversed().join("");
  return edit(view, { from, to, insert }, from + insert.length);
}

/**
 * Moves the caret out of any emphasis or link at whose edge it stands, so that a line break leaves that whole.
 * @param {EditorView} view
 */
function leaveSpans(view) {
  const { state } = view;
  const { head, empty } = state.selection.main;
  let at = head;
  for (let node = nodeAt(state, at, [...Object.keys(INLINE_MARKS), "Link", "InlineFormula"]) ?? null; node; node = node.parent) {
    const inside = node.from < at && at < node.to;
    if (inside && node.name in INLINE_MARKS) {
      at = at >= (node.lastChild?.from ?? 0) ? node.to : at <= (node.firstChild?.to ?? 0) ? node.from : at;
    } else if (inside && ["Link", "InlineFormula"].includes(node.name)) {
      at = node.to;
    }
  }
  if (empty && at !== head) {
    view.dispatch({ selection: { anchor: at } });
  }
}

/**
 * @param {EditorView} view
 * @param {import("@codemirror/state").Line} line the quote's empty last line
 */
function leaveQuote(view, line) {
  const above = view.state.doc.lineAt(Math.max(0, line.from - 1));
  const from = /^[>\s]+$/.test(above.text) ? above.from : line.from;
  const { before, after } = paddingFor(view.state, { from, to: line.to });
  const insert = before + (line.to === view.state.doc.length ? "" : after);
  return edit(view, { from, to: line.to, insert }, from + before.length);
}

/**
 * Closes a fence that has just been typed, and leaves a block from its empty last line. Otherwise it starts a line.
 * @param {EditorView} view
 * @param {SyntaxNode} block
 */
function enterInLiteral(view, block) {
  const { state } = view;
  const { from, to } = state.selection.main;
  const line = state.doc.lineAt(from);
  const [first, last] = [state.doc.lineAt(block.from), state.doc.lineAt(block.to)];
  const fence = /^(?:`{3,}|~{3,}|\$\$)/.exec(first.text)?.[0];
  const isClosed = fence && (last.number > first.number ? last.text.trim().endsWith(fence) : /.\$\$$/.test(first.text));
  if (fence && !isClosed && from === first.to) {
    return edit(view, { from, insert: `\n\n${fence}` }, from + 1);
  }
  if (isClosed && !line.text.trim() && line.number === last.number - 1 && line.number > first.number + 1) {
    edit(view, { from: line.from - 1, to: line.to }, block.to - line.length - 1);
    return startParagraphAfter(view);
  }
  if (from === block.to && (isClosed || block.name === "Table")) {
    return startParagraphAfter(view);
  }
  const insert = `\n${/^[>\s]*/.exec(state.sliceDoc(line.from, from))?.[0]}`;
  view.dispatch({ changes: { from, to, insert }, selection: { anchor: from + insert.length }, scrollIntoView: true, userEvent: "input" });
  return true;
}

/** @param {EditorView} view with the caret at the end of a block */
function startParagraphAfter(view) {
  const { head } = view.state.selection.main;
  if (view.state.sliceDoc(head, head + 3) === "\n\n") {
    return edit(view, [], head + 2);
  }
  return edit(view, { from: head, insert: "\n\n" }, head + 2);
}

/**
 * Enter has made two line breaks, so Backspace takes both back.
 * @param {EditorView} view
 */
function joinParagraphs(view) {
  const { state } = view;
  const { head, empty } = state.selection.main;
  if (!empty || !/^[^\n]\n\n$/.test(state.sliceDoc(Math.max(0, head - 3), head)) || nodeAt(state, head, LITERAL_BLOCKS)) {
    return false;
  }
  // Text that joined a photo, a table or code would become part of its source.
  const wouldSpoil = state.doc.lineAt(head).length > 0 && nodeAt(state, head - 2, [...LITERAL_BLOCKS, "Table", "Image"]);
  return edit(view, wouldSpoil ? [] : { from: head - 2, to: head }, head - 2);
}

/**
 * Makes the item part of the one above it.
 * @param {EditorView} view
 */
function indentItem(view) {
  const item = itemAtCaret(view.state);
  const above = item?.prevSibling;
  if (!item || above?.name !== "ListItem") {
    return false;
  }
  const width = lineStart(view.state.doc.lineAt(above.from).text).mark.replace(/\[.\] $/, "").length;
  const sublist = above.lastChild?.name === "OrderedList" ? above.lastChild : undefined;
  return moveItems(view, item, indentOf(view.state, above) + width, (sublist?.getChildren("ListItem").length ?? 0) + 1);
}

/** @param {EditorView} view */
function outdentItem(view) {
  const item = itemAtCaret(view.state);
  const outer = item?.parent?.parent;
  if (!item || outer?.name !== "ListItem") {
    return false;
  }
  const number = Number.parseInt(textOf(view.state, outer.firstChild), 10) || 0;
  return moveItems(view, item, indentOf(view.state, outer), number + 1);
}

/** @param {EditorState} state */
function itemAtCaret(state) {
  const { from } = state.selection.main;
  const line = state.doc.lineAt(from);
  const { quote, indent, mark } = lineStart(line.text);
  const at = mark ? line.from + quote.length + indent.length + 1 : from;
  return nodeAt(state, from, LITERAL_BLOCKS) ? undefined : nodeAt(state, at, ["ListItem"]);
}

/**
 * @param {EditorState} state
 * @param {SyntaxNode} item
 */
function indentOf(state, item) {
  return lineStart(state.doc.lineAt(item.from).text).indent.length;
}

/**
 * Moves an item, with its own lines and the selected items after it.
 * @param {EditorView} view
 * @param {SyntaxNode} item
 * @param {number} indent
 * @param {number} number for a numbered item. A list within another must start at 1 to be read as one
 */
function moveItems(view, item, indent, number) {
  const { state } = view;
  const shift = indent - indentOf(state, item);
  const first = state.doc.lineAt(item.from).number;
  const last = Math.max(state.doc.lineAt(item.to).number, ...selectedLines(state).map((line) => line.number));
  const changes = [];
  for (let at = first; at <= last; at++) {
    const line = state.doc.line(at);
    const start = lineStart(line.text);
    const from = line.from + start.quote.length;
    const digits = at === first ? (/^\d*/.exec(start.mark)?.[0].length ?? 0) : 0;
    const insert = " ".repeat(Math.max(0, start.indent.length + shift)) + (digits ? number : "");
    changes.push(line.length > 0 ? { from, to: from + start.indent.length + digits, insert } : []);
  }
  return edit(view, changes);
}
