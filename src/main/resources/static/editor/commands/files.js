// Puts files into the text: those of the library at once, and new ones when they have been uploaded.
import { isolateHistory } from "@codemirror/commands";
import { describePhotos } from "../dialogs/photos.js";
import { alertOf, copyOf, element, isMarkdown, within } from "../page.js";
import { awaitBeforeLeaving } from "../saving/unfinished.js";
import { post, reasonOf } from "../server.js";
import { fileSource } from "../text/links.js";
import { Place } from "../text/places.js";
import { insertBlock, paddingFor, placeForBlock } from "./edit.js";

/** @typedef {import("@codemirror/view").EditorView} EditorView */
/** @typedef {import("../text/links.js").MediaFile} MediaFile */

/**
 * @typedef {object} Options
 * @property {number} [droppedAt] where the files go, while the caret stays where it is
 * @property {boolean} [inRow] whether they share a paragraph
 * @property {boolean} [asks] whether the form for their alt text may take the focus
 */

/**
 * @param {EditorView} view
 * @param {(File | MediaFile)[]} files
 * @param {Options} options
 */
export function insertFiles(view, files, { droppedAt, inRow, asks }) {
  if (files.length === 0) {
    return;
  }
  const marker = element("span", { className: "uploads" });
  const rows = files.map((file) => (file instanceof File ? marker.appendChild(progressOf(file)) : undefined));
  const at = droppedAt === undefined ? insertBlock(view, "") : makeRoom(view, droppedAt);
  const place = new Place(view, { from: at, to: at }, marker);
  const { doc } = view.state;

  async function finish() {
    const stored = [];
    for (const [index, file] of files.entries()) {
      stored.push(file instanceof File ? await upload(file, rows[index]) : file);
    }
    const sources = stored.filter((file) => file !== undefined).map(fileSource);
    const hasTypedOn = view.state.doc !== doc;
    const range = fill(view, place.release().from, sources.join(inRow ? "\n" : "\n\n"));
    if (isMarkdown()) {
      describePhotos(view, range, Boolean(asks) && view.hasFocus && !hasTypedOn);
    }
  }
  awaitBeforeLeaving(finish());
}

/**
 * @param {File} file
 * @param {HTMLElement} [row] shows the progress
 * @returns {Promise<MediaFile | undefined>} nothing if it failed, which the author is told
 */
export async function upload(file, row) {
  const body = new FormData();
  body.append("file", file);
  try {
    return await post("admin/media/uploads", body, (share) => row?.querySelector("progress")?.setAttribute("value", String(share)));
  } catch (failure) {
    alertOf(`${file.name}: ${reasonOf(failure)}`);
    return undefined;
  }
}

/** @param {File} file */
function progressOf(file) {
  const row = copyOf("db-upload");
  within(row, "bdi").textContent = file.name;
  // The Content-Security-Policy allows no blob: addresses, so the thumbnail is drawn. What cannot be decoded has none.
  const canvas = /** @type {HTMLCanvasElement} */ (row.querySelector("canvas"));
  createImageBitmap(file, { resizeWidth: canvas.width }).then(
    (picture) => canvas.getContext("2d")?.drawImage(picture, 0, (canvas.height - picture.height) / 2),
    () => canvas.remove(),
  );
  return row;
}

/**
 * Makes an empty paragraph for what was dropped.
 * @param {EditorView} view
 * @param {number} droppedAt
 * @returns {number} where it is
 */
function makeRoom(view, droppedAt) {
  const { state } = view;
  const at = placeForBlock(state, droppedAt);
  const { before, after } = paddingFor(state, { from: at, to: at });
  const changes = state.changes({ from: at, insert: before + after });
  // A caret at the end of a sentence stays there. One on the empty line that the files take moves past them.
  const isInTheWay = state.selection.main.head === at && state.doc.lineAt(at).from === at;
  if (isInTheWay) {
    return insertBlock(view, "");
  }
  view.dispatch({ changes, selection: state.selection.map(changes, -1) });
  return at + before.length;
}

/**
 * Inserts the source without moving the caret or the page, because the author may be typing elsewhere.
 * @param {EditorView} view
 * @param {number} held
 * @param {string} source
 */
function fill(view, held, source) {
  const { state } = view;
  const at = placeForBlock(state, held);
  const { before, after } = paddingFor(state, { from: at, to: at });
  if (source) {
    const changes = state.changes({ from: at, insert: before + source + after });
    const selection = state.selection.map(changes, before ? -1 : 1);
    view.dispatch({ changes, selection, annotations: isolateHistory.of("full") });
  }
  return { from: at + before.length, to: at + before.length + source.length };
}
