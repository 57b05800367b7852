// Shows photos, tables, formulas, videos and HTML rendered. Where the caret is, their source shows above them.
import { syntaxTree } from "@codemirror/language";
import { Prec, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap } from "@codemirror/view";
import { Rendered } from "./rendered.js";
import { blockAt, textOf } from "./syntax.js";

/** @typedef {import("@codemirror/state").EditorState} EditorState */
/** @typedef {import("@lezer/common").SyntaxNode} SyntaxNode */
/** @typedef {{from: number, to: number}} Range */

const EMBED = /^(?:https?:\/\/\S+|\[\[(?:include|recent_posts)\b[^\]]*\]\]|<(audio|video)\b[^>]*><\/\1>)\s*$/;

/** @type {import("@codemirror/state").StateEffectType<boolean>} */
const setFocus = StateEffect.define();

const focused = StateField.define({
  create: () => false,
  update: (was, { effects }) => effects.find((effect) => effect.is(setFocus))?.value ?? was,
});

/**
 * Whether either end of the selection is in the range or at its edge.
 * @param {EditorState} state
 * @param {Range} range
 */
export function hasCaret(state, { from, to }) {
  const { anchor, head } = state.selection.main;
  return state.field(focused) && ((anchor >= from && anchor <= to) || (head >= from && head <= to));
}

/**
 * @param {EditorState} state
 * @param {SyntaxNode} block one at the top level
 * @returns {"images" | "table" | "formula" | "html" | "embed" | undefined} nothing if it is edited as text
 */
export function renderedKind(state, block) {
  switch (block.name) {
    case "Table":
      return "table";
    case "HTMLBlock":
      return "html";
    case "Formula":
      return "formula";
    case "FencedCode":
      return textOf(state, block.getChild("CodeInfo")) === "math" ? "formula" : undefined;
    case "Paragraph":
      if (!"![h<".includes(state.sliceDoc(block.from, block.from + 1))) {
        return undefined;
      }
      return holdsOnlyImages(state, block) ? "images" : EMBED.test(textOf(state, block)) ? "embed" : undefined;
    default:
      return undefined;
  }
}

/**
 * @param {EditorState} state
 * @param {SyntaxNode} paragraph
 */
function holdsOnlyImages(state, paragraph) {
  let end = paragraph.from;
  for (let child = paragraph.firstChild; child; child = child.nextSibling) {
    const isImage = child.name === "Image" || (child.name === "Link" && child.getChild("Image"));
    if (!isImage || state.sliceDoc(end, child.from).trim()) {
      return false;
    }
    end = child.to;
  }
  return !state.sliceDoc(end, paragraph.to).trim();
}

/**
 * @param {EditorState} state
 * @param {SyntaxNode} block
 */
function decorationsOf(state, block) {
  const kind = renderedKind(state, block);
  if (!kind) {
    return [];
  }
  const lines = linesOf(state, block);
  const open = hasCaret(state, lines);
  const widget = new Rendered(textOf(state, block), kind, open);
  return open
    ? [Decoration.widget({ widget, block: true, side: 1 }).range(lines.to)]
    : [Decoration.replace({ widget, block: true }).range(lines.from, lines.to)];
}

/**
 * @param {EditorState} state
 * @param {Range} range
 */
export function linesOf({ doc }, { from, to }) {
  return { from: doc.lineAt(from).from, to: doc.lineAt(to).to };
}

/** @param {EditorState} state */
function decorateAll(state) {
  const found = [];
  for (let block = syntaxTree(state).topNode.firstChild; block; block = block.nextSibling) {
    found.push(...decorationsOf(state, block));
  }
  return Decoration.set(found, true);
}

/**
 * The block that a transaction has changed, if it has left all others as they were.
 * @param {import("@codemirror/state").Transaction} transaction
 */
export function onlyChangedBlock({ changes, startState, state }) {
  /** @type {Range[]} */
  const changed = [];
  changes.iterChangedRanges((from, to) => changed.push({ from, to }));
  const before = blockAt(startState, changed[0].from);
  const after = blockAt(state, changed[0].from);
  const isSame =
    before &&
    after &&
    changed.every(({ from, to }) => from >= before.from && to <= before.to) &&
    after.name === before.name &&
    after.from === before.from &&
    after.to === changes.mapPos(before.to, 1) &&
    syntaxTree(state).length === changes.mapPos(syntaxTree(startState).length, 1);
  return isSame ? after : undefined;
}

/** Typing looks only at the block that it changes, so that a key costs the same in a long post. */
const blocks = StateField.define({
  create: decorateAll,
  update(decorations, transaction) {
    const { changes, docChanged, startState, state } = transaction;
    const changed = docChanged ? onlyChangedBlock(transaction) : undefined;
    if (docChanged ? !changed : syntaxTree(state) !== syntaxTree(startState)) {
      return decorateAll(state);
    }
    if (!docChanged && !transaction.selection && state.field(focused) === startState.field(focused)) {
      return decorations;
    }
    const carets = [startState.selection.main.map(changes), state.selection.main].flatMap(({ from, to }) => [from, to]);
    const stale = [changed, ...carets.map((at) => blockAt(state, at))].filter((block) => block !== undefined);
    let updated = decorations.map(changes);
    for (const block of new Map(stale.map((each) => [each.from, each])).values()) {
      const { from, to } = linesOf(state, block);
      updated = updated.update({ filterFrom: from, filterTo: to, filter: () => false, add: decorationsOf(state, block) });
    }
    return updated;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/**
 * The arrow keys would jump over a rendered block, and the keyboard could then not edit it.
 * @param {boolean} down
 * @returns {import("@codemirror/view").Command}
 */
const enterBlock = (down) => (view) => {
  const { main } = view.state.selection;
  const target = view.moveVertically(main, down).head;
  /** @type {number[]} */
  const edges = [];
  view.state.field(blocks).between(Math.min(main.head, target), Math.max(main.head, target), (from, to) => {
    if (from < to) {
      edges.push(down ? from : to);
    }
  });
  if (edges.length > 0) {
    view.dispatch({ selection: { anchor: down ? Math.min(...edges) : Math.max(...edges) }, scrollIntoView: true });
  }
  return edges.length > 0;
};

/** It is kept apart from the rest, so that it lasts when the author switches to the source and back. */
export const focusTracking = [focused, EditorView.focusChangeEffect.of((_state, focusing) => setFocus.of(focusing))];

export const renderedBlocks = [
  blocks,
  Prec.high(
    keymap.of([
      { key: "ArrowDown", run: enterBlock(true) },
      { key: "ArrowUp", run: enterBlock(false) },
    ]),
  ),
];
