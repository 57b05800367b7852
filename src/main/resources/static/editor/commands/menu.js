// The menu of blocks that a slash on an empty line opens.
import { autocompletion, startCompletion } from "@codemirror/autocomplete";
import { EditorState } from "@codemirror/state";
import { tooltips } from "@codemirror/view";
import { copyOf, part, phrase, within } from "../page.js";
import { LITERAL_BLOCKS, nodeAt } from "../text/syntax.js";
import { insertBlock } from "./edit.js";
import { useTool } from "./tools.js";

/** @typedef {import("@codemirror/autocomplete").Completion} Completion */

const entries = [...copyOf("db-blocks").querySelectorAll("li")].map((entry) => ({
  tool: entry.dataset.tool ?? "",
  label: entry.textContent?.trim() ?? "",
  icon: within(entry, "svg"),
}));

/** @param {import("@codemirror/autocomplete").CompletionContext} context */
function matchingBlocks({ state, pos }) {
  const line = state.doc.lineAt(pos);
  if (!/^[/／]/.test(line.text) || pos !== line.to || nodeAt(state, pos, LITERAL_BLOCKS)) {
    return null;
  }
  const typed = line.text.slice(1).toLowerCase();
  const options = entries
    .filter(({ tool, label }) => tool.startsWith(typed) || label.toLowerCase().includes(typed))
    .map(({ tool, label }) => /** @type {Completion} */ ({
      label,
      type: tool,
      apply(view, _completion, from) {
        view.dispatch({ changes: { from, to: view.state.doc.lineAt(from).to }, userEvent: "delete" });
        useTool(view, tool);
      },
    }));
  return { from: line.from, options, filter: false };
}

/** @param {Completion} completion */
function iconOf({ type }) {
  return entries.find(({ tool }) => tool === type)?.icon.cloneNode(true) ?? null;
}

export const blockMenu = [
  autocompletion({
    override: [matchingBlocks],
    activateOnTypingDelay: 0,
    interactionDelay: 0,
    icons: false,
    addToOptions: [{ render: iconOf, position: 20 }],
  }),
  EditorState.phrases.of({ Completions: phrase("blocks") }),
  tooltips({
    tooltipSpace: () => ({
      top: part("db-head").getBoundingClientRect().bottom,
      bottom: visualViewport ? visualViewport.offsetTop + visualViewport.height : innerHeight,
      left: 0,
      right: innerWidth,
    }),
  }),
];

/** @param {import("@codemirror/view").EditorView} view */
export function openBlockMenu(view) {
  view.focus();
  if (!/^\/$/.test(view.state.doc.lineAt(view.state.selection.main.head).text)) {
    insertBlock(view, "/", { from: 1, to: 1 });
  }
  startCompletion(view);
}
