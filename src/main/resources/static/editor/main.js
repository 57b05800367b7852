// Turns the plain form into the editor. Without this module, the form does everything but autosave.
import { dropCursor } from "@codemirror/view";
import { blockClicks } from "./commands/clicks.js";
import { markdownKeys } from "./commands/keys.js";
import { blockMenu } from "./commands/menu.js";
import { acceptDroppedFiles, pasting } from "./commands/paste.js";
import { pressedTools, showToolbar } from "./commands/toolbar.js";
import { shortcuts } from "./commands/tools.js";
import { ask, dialog } from "./dialogs/dialog.js";
import { announceEdit, field, form, part } from "./page.js";
import { offerCover } from "./panel/cover.js";
import { offerDrawer } from "./panel/drawer.js";
import { showTagChips } from "./panel/tags.js";
import { followChangedAddress } from "./saving/address.js";
import { Autosave } from "./saving/autosave.js";
import { recover } from "./saving/backup.js";
import { labelMainButton, saveBeforeLeaving } from "./saving/leaving.js";
import { offerPreview, previewFollowsCaret } from "./text/preview.js";
import { openText } from "./text/view.js";
import { showWordCount, wordCount } from "./text/words.js";

followChangedAddress();

const title = field("title");
const typedEarly = [title, field("content")].some((area) => area.value !== area.defaultValue);
const recovered = form.dataset.unsaved === "true" ? undefined : recover();

const view = openText(
  [shortcuts, pasting, dropCursor(), pressedTools, previewFollowsCaret, wordCount],
  [blockMenu, markdownKeys, blockClicks],
);
showToolbar(view);
showWordCount(view);
offerPreview(view);
acceptDroppedFiles(view);
offerDrawer();
offerCover();
showTagChips(recovered);
labelMainButton();

const autosave = new Autosave(recovered !== undefined);
saveBeforeLeaving(autosave);
if (typedEarly) {
  announceEdit();
}

part("db-help").addEventListener("click", () => ask(dialog("db-help-dialog")));

document.addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey && event.key.toLowerCase() === "s") {
    event.preventDefault();
    autosave.save();
  } else if (event.target === title && event.key === "Enter" && !event.isComposing) {
    event.preventDefault();
    view.focus();
  }
});

if (!CSS.supports("field-sizing", "content")) {
  const fitTitle = () => {
    title.style.height = "auto";
    title.style.height = `${title.scrollHeight}px`;
  };
  title.addEventListener("input", fitTitle);
  window.addEventListener("resize", fitTitle);
  fitTitle();
}
