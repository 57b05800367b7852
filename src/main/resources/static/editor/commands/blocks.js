// Turns lines into headings, lists, quotes and code, and back.
import { lineStart, nodeAt, selectedLines, textOf } from "../text/syntax.js";
import { edit, insertBlock, paddingFor } from "./edit.js";

/** @typedef {import("@codemirror/state").EditorState} EditorState */
/** @typedef {import("@codemirror/state").Line} Line */
/** @typedef {import("@codemirror/view").EditorView} EditorView */

const EXAMPLE_FORMULA = "a^2 + b^2 = c^2";

/** @type {Record<string, {pattern: RegExp, mark: (number: number) => string}>} */
const LINE_KINDS = {
  heading: { pattern: /^## /, mark: () => "## " },
  subheading: { pattern: /^### /, mark: () => "### " },
  list: { pattern: /^[-*+] +$/, mark: () => "- " },
  numbers: { pattern: /^\d+[.)] +$/, mark: (number) => `${number}. ` },
  tasks: { pattern: /\[/, mark: () => "- [ ] " },
};

/**
 * @param {string} line
 * @param {string} kind
 */
export function isLineOfKind(line, kind) {
  return LINE_KINDS[kind].pattern.test(lineStart(line).mark);
}

/**
 * Gives the selected lines the mark of this kind in place of their own, or takes it away if they all have it.
 * @param {EditorView} view
 * @param {string} kind
 */
export function toggleLines(view, kind) {
  const { state } = view;
  const all = selectedLines(state);
  const lines = all.length === 1 ? all : all.filter((line) => /[^>\s]/.test(line.text));
  const removing = lines.every((line) => isLineOfKind(line.text, kind));
  const isList = !removing && !kind.endsWith("heading");
  const changes = lines.flatMap((line, index) => {
    const { quote, indent, mark, length } = lineStart(line.text);
    const from = line.from + quote.length + (isList ? indent.length : 0);
    const marked = { from, to: line.from + length, insert: removing ? "" : LINE_KINDS[kind].mark(index + 1) };
    const previous = lines[index - 1];
    if (isList) {
      // The empty lines between paragraphs would spread the items of the list apart.
      return [previous ? { from: previous.to, to: line.from - 1 } : [], marked, underlineOf(state, line)];
    }
    const wasItem = /^[^#]/.test(mark);
    return [wasItem ? separated(state, line, index === lines.length - 1) : [], marked, underlineOf(state, line)];
  });
  const set = state.changes(changes);
  const { main } = state.selection;
  const last = lines[lines.length - 1];
  const caret = main.empty && main.head === last.to ? endOf(set, last, state) : undefined;
  return edit(view, set, caret);
}

/**
 * Where the text of a line ends after a change, which may have put an empty line after it.
 * @param {import("@codemirror/state").ChangeSet} changes
 * @param {Line} line
 * @param {EditorState} state
 */
function endOf(changes, line, state) {
  return changes.apply(state.doc).lineAt(changes.mapPos(line.to, 1)).to;
}

/**
 * A line that leaves a list needs empty lines around it, or it would continue the item above it.
 * @param {EditorState} state
 * @param {Line} line
 * @param {boolean} isLast
 */
function separated({ doc }, line, isLast) {
  const insert = `${lineStart(line.text).quote.trimEnd()}\n`;
  const hasText = (/** @type {number} */ number) => number >= 1 && number <= doc.lines && /[^>\s]/.test(doc.line(number).text);
  return [
    hasText(line.number - 1) ? { from: line.from, insert } : [],
    isLast && hasText(line.number + 1) ? { from: line.to + 1, insert } : [],
  ];
}

/**
 * The change that removes the line of dashes or equals signs under a heading that is written that way.
 * @param {EditorState} state
 * @param {Line} line
 */
function underlineOf(state, line) {
  const heading = nodeAt(state, line.to, ["SetextHeading1", "SetextHeading2"]);
  return heading && heading.to > line.to ? { from: line.to, to: heading.to } : [];
}

/** @param {EditorView} view */
export function toggleQuote(view) {
  const lines = selectedLines(view.state);
  const removing = lines.every((line) => lineStart(line.text).quote);
  const changes = lines.map(({ from, text }) => {
    if (removing) {
      return { from, to: from + (/^\s*> ?/.exec(text)?.[0].length ?? 0) };
    }
    return lineStart(text).quote ? [] : { from, insert: text || lines.length === 1 ? "> " : ">" };
  });
  return edit(view, changes);
}

/** @param {EditorView} view */
export function toggleCodeBlock(view) {
  const { state } = view;
  const fenced = nodeAt(state, state.selection.main.from, ["FencedCode"]);
  if (fenced) {
    const [open, close] = fenced.getChildren("CodeMark").map((mark) => state.doc.lineAt(mark.from));
    const opening = { from: open.from, to: Math.min(open.to + 1, state.doc.length) };
    return edit(view, [opening, close ? { from: close.from - 1, to: close.to } : []]);
  }
  const lines = selectedLines(state);
  const range = { from: lines[0].from, to: lines[lines.length - 1].to };
  const code = textOf(state, range);
  const fence = "`".repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const { before, after } = paddingFor(state, range);
  const start = range.from + before.length + fence.length + 1;
  return edit(view, { ...range, insert: `${before}${fence}\n${code}\n${fence}${after}` }, start, start + code.length);
}

/**
 * A formula stands within the line if the line has text, and otherwise by itself.
 * @param {EditorView} view
 */
export function insertFormula(view) {
  const { state } = view;
  const { from, to } = state.selection.main;
  const formula = state.sliceDoc(from, to) || EXAMPLE_FORMULA;
  if (state.doc.lineAt(from).text.trim()) {
    edit(view, { from, to, insert: `$\`${formula}\`$` }, from + 2, from + 2 + formula.length);
  } else {
    insertBlock(view, `$$\n${EXAMPLE_FORMULA}\n$$`, { from: 3, to: 3 + EXAMPLE_FORMULA.length });
  }
}

/** @param {EditorView} view */
export function insertCallout(view) {
  const source = "> [!NOTE]\n> ";
  insertBlock(view, source, { from: source.length, to: source.length });
}
