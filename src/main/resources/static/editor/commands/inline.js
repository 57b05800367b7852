// Switches bold, italic, strikethrough and code on and off.
import { syntaxTree } from "@codemirror/language";
import { CODE_BLOCKS, LITERAL_BLOCKS, lineStart, nodeAt, selectedLines, textOf } from "../text/syntax.js";
import { toggleCodeBlock } from "./blocks.js";
import { edit } from "./edit.js";

/** @typedef {import("@codemirror/state").EditorState} EditorState */
/** @typedef {import("@codemirror/view").EditorView} EditorView */
/** @typedef {import("@lezer/common").SyntaxNode} SyntaxNode */
/** @typedef {{from: number, to: number}} Range */
/** @typedef {{from: number, to?: number, insert?: string}} Change */

/** @type {Record<string, string>} by the name of the parser's node */
export const INLINE_MARKS = { StrongEmphasis: "**", Emphasis: "*", Strikethrough: "~~", InlineCode: "`" };

/** @param {EditorView} view */
export function toggleCode(view) {
  const { state } = view;
  const isBlock = selectedLines(state).length > 1 || nodeAt(state, state.selection.main.from, CODE_BLOCKS);
  return isBlock ? toggleCodeBlock(view) : toggleInline(view, "InlineCode");
}

/**
 * @param {EditorView} view
 * @param {string} name
 */
export function toggleInline(view, name) {
  const { state } = view;
  const { main } = state.selection;
  if (main.empty) {
    return nodeAt(state, main.head, LITERAL_BLOCKS) ? true : toggleAtCaret(view, name, main.head);
  }
  const pieces = selectedPieces(state);
  const spans = pieces.map((piece) => spanAround(state, piece, name));
  const changes = spans.every(Boolean)
    ? pieces.flatMap((piece, index) => unmark(state, piece, /** @type {SyntaxNode} */ (spans[index])))
    : pieces.flatMap((piece, index) => (spans[index] ? [] : mark(state, piece, name)));
  if (pieces.length === 0) {
    return true;
  }
  const set = state.changes(changes);
  return edit(view, set, set.mapPos(pieces[0].from, 1), set.mapPos(pieces[pieces.length - 1].to, -1));
}

/**
 * @param {EditorView} view
 * @param {string} name
 * @param {number} at
 */
function toggleAtCaret(view, name, at) {
  const { state } = view;
  const sign = INLINE_MARKS[name];
  const line = state.doc.lineAt(at);
  const [before, after] = [state.sliceDoc(line.from, at), state.sliceDoc(at, line.to)];
  const span = nodeAt(state, at, [name]);
  if (span && at > span.from && at < span.to) {
    const isAtEnd = /^[*_~`]+$/.test(state.sliceDoc(at, span.to));
    return isAtEnd ? edit(view, [], span.to) : edit(view, marksOf(span));
  }
  const run = /^[*~`]*/.exec(after)?.[0] ?? "";
  const isOpen = run.startsWith(sign) && !(sign === "*" && run === "**");
  if (isOpen && before.endsWith(sign)) {
    return edit(view, { from: at - sign.length, to: at + sign.length }, at - sign.length);
  }
  if (isOpen && !span && before.includes(sign) && before.endsWith(" ")) {
    // Markdown allows no space before a closing mark.
    const from = line.from + before.trimEnd().length;
    return edit(view, { from, to: at + sign.length, insert: sign + state.sliceDoc(from, at) }, at + sign.length);
  }
  if (span && at === span.to) {
    return edit(view, [], at - sign.length);
  }
  const word = state.wordAt(at);
  if (word && word.from < at && at < word.to) {
    return edit(view, mark(state, word, name), at + sign.length);
  }
  return edit(view, { from: at, insert: sign + sign }, at + sign.length);
}

/**
 * The selected text of each line, without the spaces at its ends and the marks that the line starts with.
 * @param {EditorState} state
 */
function selectedPieces(state) {
  const { main } = state.selection;
  return selectedLines(state).flatMap((line) => {
    const from = Math.max(main.from, line.from + lineStart(line.text).length);
    const text = state.sliceDoc(from, Math.max(from, Math.min(main.to, line.to)));
    const piece = { from: from + text.length - text.trimStart().length, to: from + text.trimEnd().length };
    return text.trim() && !nodeAt(state, piece.from, LITERAL_BLOCKS) ? [piece] : [];
  });
}

/**
 * @param {EditorState} state
 * @param {Range} range
 * @param {string} name
 */
function spansIn(state, { from, to }, name) {
  /** @type {SyntaxNode[]} */
  const spans = [];
  syntaxTree(state).iterate({ from, to, enter: ({ node }) => void (node.name === name && spans.push(node)) });
  return spans;
}

/**
 * The span that holds all of the piece, apart from other marks at its ends.
 * @param {EditorState} state
 * @param {Range} piece
 * @param {string} name
 */
function spanAround(state, piece, name) {
  const isMarks = (/** @type {number} */ from, /** @type {number} */ to) => /^[*_~]*$/.test(state.sliceDoc(from, Math.max(from, to)));
  return spansIn(state, piece, name).find((span) => isMarks(piece.from, span.from) && isMarks(span.to, piece.to));
}

/**
 * @param {SyntaxNode} span
 * @returns {Range[]} its opening and its closing mark
 */
function marksOf({ firstChild, lastChild }) {
  return [firstChild, lastChild].flatMap((mark) => (mark ? { from: mark.from, to: mark.to } : []));
}

/**
 * Marks the piece, and merges it with spans of the same kind that it touches.
 * @param {EditorState} state
 * @param {Range} piece
 * @param {string} name
 * @returns {Change[]}
 */
function mark(state, piece, name) {
  const merged = spansIn(state, piece, name);
  const from = Math.min(piece.from, ...merged.map((span) => span.from));
  const to = Math.max(piece.to, ...merged.map((span) => span.to));
  const hasBacktick = name === "InlineCode" && merged.length === 0 && textOf(state, piece).includes("`");
  const [open, close] = hasBacktick ? ["`` ", " ``"] : [INLINE_MARKS[name], INLINE_MARKS[name]];
  return [{ from, insert: open }, ...merged.flatMap(marksOf), { from: to, insert: close }];
}

/**
 * Takes the piece out of its span. What is left of the span on either side keeps its marks.
 * @param {EditorState} state
 * @param {Range} piece
 * @param {SyntaxNode} span
 * @returns {Change[]}
 */
function unmark(state, piece, span) {
  const [open, close] = marksOf(span);
  const sign = textOf(state, open);
  const before = state.sliceDoc(open.to, Math.max(open.to, piece.from)).trimEnd();
  const after = state.sliceDoc(Math.min(piece.to, close.from), close.from).trimStart();
  return [
    /[^*_~]/.test(before) ? { from: open.to + before.length, insert: sign } : open,
    /[^*_~]/.test(after) ? { from: close.from - after.length, insert: sign } : close,
  ];
}
