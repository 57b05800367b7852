// A click on a rendered block opens it for editing.
import { EditorView } from "@codemirror/view";
import { describePhotos } from "../dialogs/photos.js";
import { editTable } from "../dialogs/table.js";
import { renderedKind } from "../text/blocks.js";
import { blockAt } from "../text/syntax.js";
import { edit } from "./edit.js";

export const blockClicks = EditorView.domEventHandlers({
  mousedown({ target, button, clientY }, view) {
    const box = target instanceof Element && button === 0 ? target.closest(".rendered") : null;
    if (!(box instanceof HTMLElement)) {
      return button === 0 && writeBelowLastBlock(view, clientY);
    }
    const at = view.posAtDOM(box);
    const block = blockAt(view.state, at);
    const { kind } = box.dataset;
    if (block && kind === "table") {
      editTable(view, block);
    } else if (!(block && kind === "images" && describePhotos(view, block, true))) {
      // In a formula, the caret goes to the end of the last line before the closing mark.
      const last = block && view.state.doc.lineAt(block.to);
      const end = kind === "formula" && last && last.from > block.from ? last.from - 1 : block?.to;
      view.dispatch({ selection: { anchor: kind === "inline" ? at + 2 : (end ?? at) } });
      view.focus();
    }
    return true;
  },
});

/**
 * A click below a photo, a table or code that ends the post starts a paragraph, which would otherwise be out of reach.
 * @param {EditorView} view
 * @param {number} y
 */
function writeBelowLastBlock(view, y) {
  const end = view.state.doc.length;
  const last = blockAt(view.state, end);
  const isBelow = y > view.documentTop + view.lineBlockAt(end).bottom;
  if (!isBelow || !last || !(last.name === "FencedCode" || renderedKind(view.state, last))) {
    return false;
  }
  view.focus();
  return edit(view, { from: end, insert: "\n\n" }, end + 2);
}
