// The blog's Markdown, as CodeMirror parses it.
import { markdown } from "@codemirror/lang-markdown";
import { GFM } from "@lezer/markdown";
import { form } from "../page.js";

const takesDollars = form.dataset.dollarFormulas === "true";

const INLINE_FORMULA = /^(?:\$`[^`\n]+`\$|\$\$[^$\n]+\$\$)/;

/** A blog can switch this form on. It has no space inside its signs and no digit after them, unlike two prices. */
const DOLLAR_FORMULA = /^\$(?!\s)[^$\n]+(?<![\s\\])\$(?!\d)/;

/** CommonMark does not end bold text between a punctuation mark and a letter, where Chinese and Japanese have no space. */
const CJK_BOLD = /^\*\*(?:[（「『《【“][^*\n]+|[^*\s][^*\n]*[。，、：；！？）」』》】”])\*\*(?!\*)/;

/** @param {{text: string, pos: number}} line */
const opensFormula = (line) => /^\$\$(?:(?!\$\$).)*(?:\$\$\s*)?$/.test(line.text.slice(line.pos));

/** @type {import("@lezer/markdown").MarkdownConfig} */
const formulas = {
  defineNodes: [{ name: "Formula", block: true }, "InlineFormula"],
  parseBlock: [
    {
      name: "Formula",
      parse(context, line) {
        if (!opensFormula(line)) {
          return false;
        }
        const from = context.lineStart + line.pos;
        let to;
        let closed;
        do {
          to = context.lineStart + line.text.length;
          closed = line.text.trimEnd().endsWith("$$") && to - from > 3;
        } while (context.nextLine() && !closed && (line.pos < line.text.length || closesNext(context)));
        context.addElement(context.elt("Formula", from, to));
        return true;
      },
    },
  ],
  parseInline: [
    {
      name: "InlineFormula",
      parse(context, next, at) {
        const rest = next === "$".charCodeAt(0) ? context.slice(at, context.end) : "";
        const found = rest && (INLINE_FORMULA.exec(rest) ?? (takesDollars && DOLLAR_FORMULA.exec(rest)));
        return found ? context.addElement(context.elt("InlineFormula", at, at + found[0].length)) : -1;
      },
    },
  ],
};

/**
 * An empty line ends a formula that was never closed, unless it is the formula's last line.
 * @param {import("@lezer/markdown").BlockContext} context
 */
function closesNext(context) {
  return context.peekLine().trim() === "$$";
}

/** @type {import("@lezer/markdown").MarkdownConfig} */
const cjkBold = {
  parseInline: [
    {
      name: "CjkBold",
      before: "Emphasis",
      parse(context, next, at) {
        const found = next === "*".charCodeAt(0) && CJK_BOLD.exec(context.slice(at, context.end));
        if (!found || context.slice(context.offset, at).split("**").length % 2 === 0) {
          return -1;
        }
        const to = at + found[0].length;
        const inner = context.parser.parseInline(context.slice(at + 2, to - 2), at + 2);
        const children = [context.elt("EmphasisMark", at, at + 2), ...inner, context.elt("EmphasisMark", to - 2, to)];
        return context.addElement(context.elt("StrongEmphasis", at, to, children));
      },
    },
  ],
};

export const blogMarkdown = markdown({ extensions: [GFM, formulas, cjkBold], addKeymap: false, completeHTMLTags: false });
