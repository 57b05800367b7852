// Sets the visible text in the reading type, and hides Markdown's marks except where the caret is.
import { syntaxTree } from "@codemirror/language";
import { Decoration, ViewPlugin } from "@codemirror/view";
import { phrase } from "../page.js";
import { hasCaret, linesOf, onlyChangedBlock, renderedKind } from "./blocks.js";
import { Rendered } from "./rendered.js";
import { lineStart, textOf } from "./syntax.js";
import { Checkbox, Label } from "./widgets.js";

/** @typedef {import("@lezer/common").SyntaxNode} SyntaxNode */
/** @typedef {{from: number, to: number}} Range */

const HIDDEN = Decoration.replace({});
const MARK = Decoration.mark({ class: "md-mark" });
const LINK = Decoration.mark({ class: "md-link" });
const SOURCE = Decoration.mark({ class: "md-literal", attributes: { spellcheck: "false" } });
const LINE = Decoration.line({ attributes: { dir: "auto" } });
const GAP = Decoration.line({ class: "md-gap" });
const CALLOUT = /^> ?(\[!(note|tip|important|warning|caution)\])\s*$/i;

/** @type {Record<string, Decoration>} */
const SPANS = {
  Emphasis: Decoration.mark({ tagName: "em" }),
  StrongEmphasis: Decoration.mark({ tagName: "strong" }),
  Strikethrough: Decoration.mark({ tagName: "s" }),
  InlineCode: Decoration.mark({ tagName: "code", attributes: { spellcheck: "false" } }),
};

/** Collects the decorations of one visible range. */
class Styles {
  /** @type {import("@codemirror/state").Range<Decoration>[]} */
  found = [];

  /**
   * @param {import("@codemirror/state").EditorState} state
   * @param {Range} visible
   */
  constructor(state, visible) {
    this.state = state;
    this.visible = visible;
    for (const line of this.#linesOf(visible)) {
      this.found.push(LINE.range(line.from));
      if (line.length === 0 && line.number > 1 && state.doc.line(line.number - 1).length > 0) {
        this.found.push(GAP.range(line.from));
      }
    }
    syntaxTree(state).iterate({ ...visible, enter: ({ node }) => this.#enter(node) });
  }

  /**
   * @param {SyntaxNode} node
   * @returns {boolean} whether its children are styled too
   */
  #enter(node) {
    if (node.parent?.type.isTop && renderedKind(this.state, node)) {
      if (hasCaret(this.state, node)) {
        this.#styleLines(node, "md-source", { spellcheck: "false" });
      }
      return false;
    }
    const heading = /^(?:ATX|Setext)Heading(\d)$/.exec(node.name);
    if (heading) {
      this.#styleLines(node, `md-heading md-h${heading[1]}`);
    } else if (node.name in SPANS) {
      this.found.push(SPANS[node.name].range(node.from, node.to));
      this.#marks(node, [node.firstChild, node.lastChild]);
    } else {
      return this.#enterOther(node) ?? true;
    }
    return true;
  }

  /**
   * @param {SyntaxNode} node
   * @returns {false | void}
   */
  #enterOther(node) {
    switch (node.name) {
      case "HeaderMark":
      case "QuoteMark":
        return this.#lineMark(node);
      case "Blockquote":
        return this.#quote(node);
      case "ListMark":
        return this.#listMark(node);
      case "FencedCode":
      case "CodeBlock":
        return this.#code(node);
      case "HorizontalRule":
        this.#styleLines(node, hasCaret(this.state, node) ? "" : "md-rule");
        return this.#marks(node, [node]);
      case "Link":
      case "Autolink":
        return this.#link(node);
      case "URL":
        return this.#address(node);
      case "Image":
      case "InlineFormula":
      case "Entity":
        return this.#renderInline(node);
      case "Escape":
        return this.#marks(node, [{ from: node.from, to: node.from + 1 }]);
      case "HardBreak":
        return this.#marks(node, [{ from: node.from, to: node.to - 1 }]);
      case "HTMLTag":
      case "Comment":
        this.found.push(SOURCE.range(node.from, node.to));
        return false;
      case "CommentBlock":
      case "HTMLBlock":
      case "Formula":
      case "Table":
      case "LinkReference":
        return this.#styleLines(node, "md-source");
    }
  }

  /**
   * Hides marks, or greys them if the caret is in their owner.
   * @param {Range} owner
   * @param {(Range | null)[]} marks
   */
  #marks(owner, marks) {
    for (const mark of marks) {
      if (mark && mark.from < mark.to) {
        const shown = hasCaret(this.state, owner) || this.#spansLines(mark);
        this.found.push((shown ? MARK : HIDDEN).range(mark.from, mark.to));
      }
    }
  }

  /** @param {SyntaxNode} mark of a heading or a quote */
  #lineMark({ from, to }) {
    const end = this.state.sliceDoc(to, to + 1) === " " ? to + 1 : to;
    this.#marks(this.state.doc.lineAt(from), [{ from, to: end }]);
  }

  /** @param {SyntaxNode} quote */
  #quote(quote) {
    const first = this.state.doc.lineAt(quote.from);
    const [, mark, kind] = CALLOUT.exec(first.text) ?? [];
    this.#styleLines(quote, kind ? `md-quote md-callout md-${kind.toLowerCase()}` : "md-quote");
    if (kind && !hasCaret(this.state, first)) {
      const widget = new Label(phrase(kind.toLowerCase()), "md-callout-title");
      this.found.push(Decoration.replace({ widget }).range(first.from + first.text.indexOf(mark), first.to));
    }
  }

  /** @param {SyntaxNode} node */
  #listMark(node) {
    const line = this.state.doc.lineAt(node.from);
    const { quote, indent, mark, length } = lineStart(line.text);
    if (!mark || line.from + quote.length + indent.length !== node.from) {
      return;
    }
    let depth = 0;
    for (let above = node.parent; above; above = above.parent) {
      depth += above.name === "ListItem" ? 1 : 0;
    }
    this.found.push(Decoration.line({ class: "md-item", attributes: { style: `--depth: ${depth}` } }).range(line.from));
    const [from, to] = [line.from + quote.length, line.from + length];
    const text = /\d/.test(mark) ? mark.trim() : depth > 1 ? "◦" : "•";
    const widget = mark.includes("[") ? new Checkbox(/x/i.test(mark)) : new Label(text, "md-marker");
    const shown = hasCaret(this.state, { from, to: to - 1 });
    this.found.push((shown ? MARK : Decoration.replace({ widget })).range(from, to));
  }

  /** @param {SyntaxNode} block */
  #code(block) {
    this.#styleLines(block, "md-code", { spellcheck: "false", dir: "ltr" });
    this.#marks(block, [...block.getChildren("CodeMark"), block.getChild("CodeInfo")]);
  }

  /** @param {SyntaxNode} link */
  #link(link) {
    const [open, close] = link.getChildren("LinkMark");
    // The parser takes any words in brackets for a link.
    if (close && open.to < close.from && (link.getChild("URL") || link.getChild("LinkLabel"))) {
      this.found.push(LINK.range(open.to, close.from));
      this.#marks(link, [open, { from: close.from, to: link.to }]);
    }
  }

  /** @param {SyntaxNode} address */
  #address(address) {
    if (!["Link", "Image", "Autolink"].includes(address.parent?.name ?? "")) {
      this.found.push(LINK.range(address.from, address.to));
    }
  }

  /**
   * @param {SyntaxNode} node
   * @returns {false}
   */
  #renderInline(node) {
    const shown = hasCaret(this.state, node) || this.#spansLines(node);
    const widget = new Rendered(textOf(this.state, node), "inline");
    this.found.push((shown ? SOURCE : Decoration.replace({ widget })).range(node.from, node.to));
    return false;
  }

  /**
   * @param {Range} range
   * @param {string} className
   * @param {Record<string, string>} [attributes]
   */
  #styleLines(range, className, attributes) {
    for (const line of this.#linesOf(range)) {
      const edges = (line.from <= range.from ? " md-first" : "") + (line.to >= range.to ? " md-last" : "");
      this.found.push(Decoration.line({ class: className + edges, attributes }).range(line.from));
    }
  }

  /**
   * CodeMirror does not let a plugin hide a line break.
   * @param {Range} range
   */
  #spansLines({ from, to }) {
    return this.state.doc.lineAt(from).to < to;
  }

  /** @param {Range} range */
  *#linesOf({ from, to }) {
    for (let at = Math.max(from, this.visible.from); at <= Math.min(to, this.visible.to); ) {
      const line = this.state.doc.lineAt(at);
      yield line;
      at = line.to + 1;
    }
  }
}

/** @param {import("@codemirror/view").EditorView} view */
function decorate({ state, visibleRanges }) {
  return Decoration.set(
    visibleRanges.flatMap((range) => new Styles(state, range).found),
    true,
  );
}

/**
 * The visible lines of the one block that has been typed in, if nothing else can look different now.
 * @param {import("@codemirror/view").ViewUpdate} update
 */
function typedIn({ docChanged, viewportMoved, transactions, startState, state, view }) {
  const block = docChanged && !viewportMoved && transactions.length === 1 && onlyChangedBlock(transactions[0]);
  if (!block || !startState.selection.main.empty || !state.selection.main.empty) {
    return undefined;
  }
  const { from, to } = linesOf(state, block);
  const carets = [transactions[0].changes.mapPos(startState.selection.main.head), state.selection.main.head];
  const isVisible = view.visibleRanges.some((range) => range.from <= from && to <= range.to);
  return isVisible && carets.every((at) => at >= from && at <= to) ? { from, to } : undefined;
}

export const readingStyles = ViewPlugin.define(
  (view) => ({
    decorations: decorate(view),
    /** @param {import("@codemirror/view").ViewUpdate} update */
    update(update) {
      const lines = typedIn(update);
      if (update.view.composing && update.docChanged) {
        // Changing the elements around a word that an input method is composing would end the composition.
        this.decorations = this.decorations.map(update.changes);
      } else if (lines) {
        const add = new Styles(update.state, lines).found;
        const replacement = { filterFrom: lines.from, filterTo: lines.to, filter: () => false, add, sort: true };
        this.decorations = this.decorations.map(update.changes).update(replacement);
      } else if (update.transactions.length > 0 || update.viewportChanged) {
        this.decorations = decorate(update.view);
      }
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);
