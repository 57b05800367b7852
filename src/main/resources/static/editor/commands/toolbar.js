// The toolbar's buttons, and which of them are pressed where the caret is.
import { EditorView } from "@codemirror/view";
import { part } from "../page.js";
import { CODE_BLOCKS, lineStart, nodeAt } from "../text/syntax.js";
import { isLineOfKind } from "./blocks.js";
import { openBlockMenu } from "./menu.js";
import { useTool } from "./tools.js";

/** @type {Record<string, string[]>} the parser's nodes within which a tool is on */
const NODES = { bold: ["StrongEmphasis"], italic: ["Emphasis"], strike: ["Strikethrough"], code: ["InlineCode", ...CODE_BLOCKS] };

const toolbar = part("db-tools");
const buttons = [...toolbar.querySelectorAll("button")];

export const pressedTools = EditorView.updateListener.of(({ state, docChanged, selectionSet }) => {
  if (docChanged || selectionSet) {
    for (const button of buttons.filter((each) => each.dataset.tool && each.ariaPressed)) {
      const pressed = String(isOn(state, button.dataset.tool ?? ""));
      if (button.ariaPressed !== pressed) {
        button.ariaPressed = pressed;
      }
    }
  }
});

/**
 * @param {import("@codemirror/state").EditorState} state
 * @param {string} tool
 */
function isOn(state, tool) {
  const { from, empty } = state.selection.main;
  if (tool in NODES) {
    const node = nodeAt(state, from, NODES[tool]);
    return node !== undefined && from < node.to && (!empty || from > node.from);
  }
  const { text } = state.doc.lineAt(from);
  return tool === "quote" ? lineStart(text).quote !== "" : isLineOfKind(text, tool);
}

/** @param {EditorView} view */
export function showToolbar(view) {
  toolbar.hidden = false;
  // The text keeps the focus, and a phone keeps its keyboard open.
  toolbar.addEventListener("mousedown", (event) => event.preventDefault());
  toolbar.addEventListener("keydown", moveFocus);
  for (const button of buttons) {
    const { tool } = button.dataset;
    button.tabIndex = button.dataset.tool === "bold" ? 0 : -1;
    if (tool) {
      button.addEventListener("click", () => (tool === "blocks" ? openBlockMenu(view) : useTool(view, tool)));
    }
  }
  keepInSight(part("db-head"));
}

/**
 * The toolbar is one stop for Tab, and the arrow keys move within it.
 * @param {KeyboardEvent} event
 */
function moveFocus(event) {
  const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  if (step) {
    event.preventDefault();
    const shown = buttons.filter((button) => button.offsetParent);
    const current = shown.indexOf(/** @type {HTMLButtonElement} */ (event.target));
    shown.at((current + (document.dir === "rtl" ? -step : step)) % shown.length)?.focus();
  }
}

/**
 * Tells the style sheet how tall the bars are, and how far a phone's keyboard has pushed the page out of sight.
 * @param {HTMLElement} head
 */
function keepInSight(head) {
  const { style } = document.documentElement;
  new ResizeObserver(() => style.setProperty("--head", `${head.offsetHeight}px`)).observe(head);
  visualViewport?.addEventListener("scroll", () => {
    head.style.top = visualViewport?.scale === 1 ? `${visualViewport.offsetTop}px` : "";
  });
}
