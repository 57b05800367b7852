// Questions about the parsed text.
import { forceParsing, syntaxTree } from "@codemirror/language";

/** @typedef {import("@codemirror/state").EditorState} EditorState */
/** @typedef {import("@lezer/common").SyntaxNode} SyntaxNode */

export const CODE_BLOCKS = ["FencedCode", "CodeBlock"];

/** Blocks whose lines are not Markdown. */
export const LITERAL_BLOCKS = [...CODE_BLOCKS, "Formula", "HTMLBlock", "CommentBlock"];
export const LITERALS = [...LITERAL_BLOCKS, "InlineCode", "InlineFormula"];

const LONGEST_PARSE_MS = 500;

const LINE_START = /^((?:[ \t]*> ?)*)([ \t]*)((?:[-*+]|\d{1,9}[.)]) +(?:\[[ xX]\] )?|#{1,6} +)?/;

/**
 * On a busy device, CodeMirror leaves part of the text for later. A command would then miss the list or quote that it is in.
 * @param {import("@codemirror/view").EditorView} view
 */
export function finishParsing(view) {
  if (!view.composing) {
    forceParsing(view, view.viewport.to, LONGEST_PARSE_MS);
  }
}

/**
 * The innermost node of one of these kinds that holds the position or touches it.
 * @param {EditorState} state
 * @param {number} at
 * @param {string[]} names
 */
export function nodeAt(state, at, names) {
  for (const side of /** @type {const} */ ([-1, 1])) {
    /** @type {SyntaxNode | null} */
    let node = syntaxTree(state).resolve(at, side);
    while (node && !names.includes(node.name)) {
      node = node.parent;
    }
    if (node) {
      return node;
    }
  }
  return undefined;
}

/**
 * The top-level block on the line of this position.
 * @param {EditorState} state
 * @param {number} at
 */
export function blockAt(state, at) {
  const line = state.doc.lineAt(at);
  const block = syntaxTree(state).topNode.childAfter(line.from);
  return block && block.from <= line.to ? block : undefined;
}

/**
 * @param {EditorState} state
 * @param {{from: number, to: number} | null | undefined} range
 */
export function textOf(state, range) {
  return range ? state.sliceDoc(range.from, range.to) : "";
}

/**
 * The marks that a line starts with: those of quotes, then spaces, then that of a list item or a heading.
 * @param {string} line
 */
export function lineStart(line) {
  const [all, quote, indent, mark = ""] = LINE_START.exec(line) ?? [""];
  return { quote, indent, mark, length: all.length };
}

/**
 * The lines of the selection. One that it only reaches the start of does not count.
 * @param {EditorState} state
 */
export function selectedLines({ doc, selection }) {
  const { from, to } = selection.main;
  const first = doc.lineAt(from).number;
  const last = doc.lineAt(Math.max(from, to - 1)).number;
  return Array.from({ length: last - first + 1 }, (_, index) => doc.line(first + index));
}
