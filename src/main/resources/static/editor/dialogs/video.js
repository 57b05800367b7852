// The dialog that asks for a video's address. Alone on a line, the address becomes a player.
import { insertBlock } from "../commands/edit.js";
import { within } from "../page.js";
import { ask, dialog } from "./dialog.js";

/** @param {import("@codemirror/view").EditorView} view */
export async function insertVideo(view) {
  const box = dialog("db-video-dialog");
  const address = within(box, "input");
  address.value = "";
  if (await ask(box)) {
    view.focus();
    insertBlock(view, address.value.trim());
  }
}
