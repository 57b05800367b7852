// Puts CodeMirror in the place of the plain form's textarea.
import { history, historyKeymap, standardKeymap } from "@codemirror/commands";
import { html } from "@codemirror/lang-html";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { Compartment } from "@codemirror/state";
import { EditorView, keymap, placeholder } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { announceEdit, field, form, isMarkdown, part, phrase, remember, remembered, within } from "../page.js";
import { focusTracking, renderedBlocks } from "./blocks.js";
import { caretInSight } from "./caret.js";
import { blogMarkdown } from "./markdown.js";
import { places } from "./places.js";
import { readingStyles } from "./styles.js";
import { finishParsing } from "./syntax.js";

/** @typedef {import("@codemirror/state").Extension} Extension */

const PHRASE_PAUSE_MS = 2000;
const CARET_MARGIN = 40;

const mode = new Compartment();

const sourceColours = syntaxHighlighting(
  HighlightStyle.define([
    { tag: [tags.processingInstruction, tags.comment, tags.angleBracket], color: "var(--soft)" },
    { tag: [tags.heading, tags.strong], fontWeight: "700" },
    { tag: tags.emphasis, fontStyle: "italic" },
    { tag: [tags.url, tags.tagName], color: "var(--link)" },
    { tag: tags.attributeName, color: "var(--blue)" },
    { tag: [tags.string, tags.monospace], color: "var(--green)" },
  ]),
);

/** One undo takes back what was typed since the last pause or punctuation mark. */
const undoByPhrases = history({
  newGroupDelay: PHRASE_PAUSE_MS,
  joinToEvent({ startState }, isAdjacent) {
    const { head } = startState.selection.main;
    return isAdjacent && !/[.,;:!?] $|[。，；：！？]$/.test(startState.sliceDoc(Math.max(0, head - 2), head));
  },
});

/**
 * @param {Extension} common what both formats have
 * @param {Extension} markdownOnly
 */
export function openText(common, markdownOnly) {
  const area = field("content");
  const sourceSwitch = within(form, "[data-switch=source]");
  let showsSource = remembered("source");

  function currentMode() {
    const live = isMarkdown() && !showsSource;
    sourceSwitch.ariaPressed = String(showsSource);
    form.dataset.format = field("format").value;
    return [
      isMarkdown() ? [blogMarkdown, markdownOnly, placeholder(phrase("placeholder"))] : html({ autoCloseTags: false }),
      live ? [renderedBlocks, readingStyles] : sourceColours,
      EditorView.editorAttributes.of({ class: live ? "live" : "plain" }),
      EditorView.contentAttributes.of({ lang: field("language").value || (form.dataset.language ?? "") }),
    ];
  }

  const view = new EditorView({
    parent: part("db-text"),
    doc: area.value,
    extensions: [focusTracking, places, mode.of(currentMode()), common, basics(area)],
  });
  const refresh = () => view.dispatch({ effects: mode.reconfigure(currentMode()), scrollIntoView: view.hasFocus });
  field("format").addEventListener("change", refresh);
  field("language").addEventListener("change", refresh);
  sourceSwitch.addEventListener("click", () => {
    showsSource = !showsSource;
    remember("source", showsSource);
    refresh();
  });
  takeOver(area, view);
  return view;
}

/** @param {HTMLInputElement} area */
function basics(area) {
  return [
    undoByPhrases,
    caretInSight,
    EditorView.domEventObservers({ keydown: (_event, view) => finishParsing(view) }),
    keymap.of([...standardKeymap, ...historyKeymap]),
    EditorView.lineWrapping,
    EditorView.perLineTextDirection.of(true),
    EditorView.scrollMargins.of(() => ({ top: part("db-head").offsetHeight + CARET_MARGIN, bottom: CARET_MARGIN })),
    EditorView.updateListener.of(({ docChanged }) => docChanged && announceEdit()),
    EditorView.contentAttributes.of({
      id: area.id,
      spellcheck: "true",
      autocorrect: "on",
      autocapitalize: "sentences",
      "aria-label": phrase("content"),
      "aria-describedby": area.getAttribute("aria-describedby") ?? "",
      "aria-invalid": area.getAttribute("aria-invalid") ?? "false",
    }),
  ];
}

/**
 * The author may have begun to type while the scripts were loading.
 * @param {HTMLInputElement} area
 * @param {EditorView} view
 */
function takeOver(area, view) {
  if (document.activeElement === area) {
    view.dispatch({ selection: { anchor: area.selectionStart ?? 0, head: area.selectionEnd ?? 0 } });
    view.focus();
  }
  area.removeAttribute("id");
  area.hidden = true;
  within(form, "label[for=db-content]").remove();
  // The text is copied only when the form is read, because that takes too long to do on every key.
  form.addEventListener("formdata", ({ formData }) => formData.set("content", view.state.doc.toString()));
}
