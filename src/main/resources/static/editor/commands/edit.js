// The ways in which commands change the text.
import { isolateHistory } from "@codemirror/commands";
import { blockAt, nodeAt } from "../text/syntax.js";

/** @typedef {import("@codemirror/state").EditorState} EditorState */
/** @typedef {import("@codemirror/view").EditorView} EditorView */
/** @typedef {{from: number, to: number}} Range */

/**
 * Makes a change that one undo takes back.
 * @param {EditorView} view
 * @param {import("@codemirror/state").ChangeSpec} changes
 * @param {number} [anchor] where the selection starts afterwards
 * @param {number} [head]
 * @returns {true} which tells CodeMirror that the key is handled
 */
export function edit(view, changes, anchor, head) {
  const set = view.state.changes(changes);
  const selection = anchor === undefined ? view.state.selection.map(set, 1) : { anchor, head };
  view.dispatch({ changes: set, selection, scrollIntoView: true, annotations: isolateHistory.of("full") });
  return true;
}

/**
 * The line breaks that a block needs before and after it, to stand alone in this range.
 * @param {EditorState} state
 * @param {Range} range
 */
export function paddingFor(state, { from, to }) {
  const before = `\n\n${state.sliceDoc(Math.max(0, from - 2), from)}`;
  const after = state.sliceDoc(to, to + 2);
  return {
    before: before.endsWith("\n\n") ? "" : before.endsWith("\n") ? "\n" : "\n\n",
    after: after.startsWith("\n\n") ? "" : after.startsWith("\n") ? "\n" : "\n\n",
  };
}

/**
 * Where a new block goes without breaking a word, a table or the like: on this line if it is empty, or else after it.
 * @param {EditorState} state
 * @param {number} at
 */
export function placeForBlock(state, at) {
  const line = state.doc.lineAt(at);
  const block = nodeAt(state, at, ["Paragraph", "Table", "FencedCode", "Formula", "HTMLBlock"]) && blockAt(state, at);
  const isAtStart = at === (block?.from ?? line.from) && line.length > 0;
  return isAtStart ? at : state.doc.lineAt(block?.to ?? at).to;
}

/**
 * Inserts a block at the caret. Unless a part of it is to be selected, the caret goes to an empty line after it.
 * @param {EditorView} view
 * @param {string} source
 * @param {Range} [selected] within the source
 * @returns {number} where the block starts
 */
export function insertBlock(view, source, selected) {
  const { state } = view;
  const at = placeForBlock(state, state.selection.main.to);
  const { before, after } = paddingFor(state, { from: at, to: at });
  const start = at + before.length;
  const gap = at === state.doc.length ? "" : after;
  if (selected) {
    edit(view, { from: at, insert: before + source + gap }, start + selected.from, start + selected.to);
  } else {
    edit(view, { from: at, insert: `${before}${source}\n\n${gap}` }, start + source.length + 2);
  }
  return start;
}
