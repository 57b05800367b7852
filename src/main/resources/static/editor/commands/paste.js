// What pasting and dropping do.
import { isolateHistory } from "@codemirror/commands";
import { EditorView } from "@codemirror/view";
import { alertOf, isMarkdown, phrase } from "../page.js";
import { awaitBeforeLeaving } from "../saving/unfinished.js";
import { post, reasonOf } from "../server.js";
import { linkSource } from "../text/links.js";
import { Place } from "../text/places.js";
import { LITERALS, nodeAt, textOf } from "../text/syntax.js";
import { edit, paddingFor } from "./edit.js";
import { insertFiles } from "./files.js";

const ADDRESS = /^(?:https?:\/\/|mailto:)\S+$/;
const FORMATTING =
  "p, a[href], b, strong, i, em, s, del, code, pre, h1, h2, h3, h4, h5, h6, li, table, blockquote, img, hr, " +
  "[style*='italic'], [style*='bold'], [style*='font-weight:700'], [style*='font-weight: 700']";

export const pasting = EditorView.domEventHandlers({
  paste: ({ clipboardData }, view) => clipboardData !== null && paste(view, clipboardData),
  // CodeMirror would insert a dropped file as text.
  drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
});

/**
 * Files can be dropped anywhere on the page, because a near miss would make the browser leave it for the file.
 * @param {EditorView} view
 */
export function acceptDroppedFiles(view) {
  document.addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (event.dataTransfer?.files.length) {
      event.preventDefault();
      const droppedAt = view.posAtCoords({ x: event.clientX, y: event.clientY }, false);
      insertFiles(view, [...event.dataTransfer.files], { droppedAt });
    }
  });
}

/**
 * @param {EditorView} view
 * @param {DataTransfer} data
 * @returns {boolean} false if it is to be pasted as plain text
 */
function paste(view, data) {
  const { state } = view;
  const { main } = state.selection;
  const [text, html] = [data.getData("text/plain"), data.getData("text/html")];
  const page = new DOMParser().parseFromString(html, "text/html").body;
  const files = [...data.files];
  // A word processor adds a picture of the copied text, and a file manager adds the names of the copied files.
  const hasText = html ? page.textContent?.trim() : text.trim() && !files.some((file) => text.includes(file.name));
  if (files.length > 0 && !hasText) {
    insertFiles(view, files, {});
    return true;
  }
  const literal = nodeAt(state, main.from, [...LITERALS, "Link", "Image", "URL"]);
  if (literal && literal.from < main.to && main.from < literal.to) {
    return false;
  }
  const label = textOf(state, main);
  if (ADDRESS.test(text.trim())) {
    const source = linkSource({ label, address: text.trim(), title: "" });
    const isOverWords = label.trim() !== "" && !label.includes("\n");
    return isOverWords && edit(view, { from: main.from, to: main.to, insert: source }, main.from + source.length);
  }
  if (!isMarkdown() || !page.querySelector(FORMATTING) || data.types.includes("vscode-editor-data")) {
    return false;
  }
  awaitBeforeLeaving(pasteAsMarkdown(view, text || (page.textContent ?? ""), html));
  return true;
}

/**
 * The plain text holds the place until the server has converted the HTML, and stays if that fails.
 * @param {EditorView} view
 * @param {string} text
 * @param {string} html
 */
async function pasteAsMarkdown(view, text, html) {
  const { from, to } = view.state.selection.main;
  const plain = view.state.toText(text).toString();
  edit(view, { from, to, insert: plain }, from + plain.length);
  const place = new Place(view, { from, to: from + plain.length });
  try {
    const markdown = (await post("admin/editor/markdown", new URLSearchParams({ html }))).trim();
    const { range } = place;
    if (markdown && textOf(view.state, range) === plain) {
      const changes = view.state.changes({ ...range, insert: fitted(view.state, range, markdown) });
      view.dispatch({ changes, selection: view.state.selection.map(changes, 1), annotations: isolateHistory.of("full") });
    }
  } catch (failure) {
    alertOf(`${phrase("pastedPlain")} ${reasonOf(failure)}`);
  } finally {
    place.release();
  }
}

/**
 * Blocks get empty lines around them, and a few words keep the spaces that they were copied with.
 * @param {import("@codemirror/state").EditorState} state
 * @param {{from: number, to: number}} range of the plain text
 * @param {string} markdown
 */
function fitted(state, range, markdown) {
  if (/\n|^(?:#+ |[-*+>] |\d+\. |!\[)/.test(markdown)) {
    const { before, after } = paddingFor(state, range);
    return before + markdown + after;
  }
  const plain = textOf(state, range);
  return (plain.startsWith(" ") ? " " : "") + markdown + (plain.endsWith(" ") ? " " : "");
}
