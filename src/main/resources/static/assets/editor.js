// The editor's comforts. Without this module the page is a plain form that does everything but autosave.
import { Autosave } from "./editor-autosave.js";
import { acceptImages } from "./editor-images.js";
import { livePreview } from "./editor-preview.js";
import { field, part } from "./editor-server.js";
import { countWords, format, suggestTags } from "./editor-text.js";

const form = /** @type {HTMLFormElement} */ (part("db-editor"));
const title = field(form, "title");
const content = field(form, "content");
const tools = part("db-tools");

const autosave = new Autosave(form, part("db-state"));
const images = acceptImages(form, content, autosave);
const togglePreview = livePreview(form, part("db-preview"));

/** @type {Record<string, () => void>} */
const shortcuts = {
  b: () => format(form, "bold"),
  i: () => format(form, "italic"),
  k: () => format(form, "link"),
};

tools.hidden = false;
tools.addEventListener("click", ({ target }) => {
  const button = /** @type {HTMLElement} */ (target).closest("button");
  const tool = button?.dataset.tool;
  if (tool === "preview") {
    button?.setAttribute("aria-pressed", String(togglePreview()));
    fitToText();
  } else if (tool === "image") {
    images.choose();
  } else if (tool) {
    format(form, tool);
  }
});

document.addEventListener("keydown", (event) => {
  const key = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey ? event.key.toLowerCase() : "";
  if (key === "s") {
    event.preventDefault();
    autosave.save();
  } else if (event.target === content && Object.hasOwn(shortcuts, key)) {
    event.preventDefault();
    shortcuts[key]();
  } else if (event.target === title && event.key === "Enter" && !event.isComposing) {
    event.preventDefault();
    content.focus();
  }
});

/** For browsers that cannot yet size a field to its text by CSS. */
function fitToText() {
  if (CSS.supports("field-sizing", "content")) {
    return;
  }
  const scrolled = window.scrollY;
  for (const area of [title, content]) {
    area.style.height = "auto";
    area.style.height = `${area.scrollHeight}px`;
  }
  window.scrollTo(0, scrolled);
}

function refresh() {
  const words = part("db-words");
  words.textContent = `${words.dataset.label} ${countWords(content.value)}`;
  fitToText();
}

form.addEventListener("input", refresh);
suggestTags(field(form, "tags"), part("db-known-tags"));
refresh();
