// Counts the words of the text.
import { EditorView } from "@codemirror/view";
import { part, phrase } from "../page.js";

const PAUSE_MS = 500;

let timer = 0;

export const wordCount = EditorView.updateListener.of(({ docChanged, view }) => {
  if (docChanged) {
    clearTimeout(timer);
    timer = setTimeout(() => showWordCount(view), PAUSE_MS);
  }
});

/**
 * Each Chinese or Japanese character counts as a word, as writers of those languages count. Addresses and tags do not.
 * @param {EditorView} view
 */
export function showWordCount(view) {
  const words = view.state.doc
    .toString()
    .replace(/\]\([^)\s]*\)|<[^<>]*>/g, " ")
    .replace(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu, " $& ")
    .split(/\s+/)
    .filter((word) => /[\p{L}\p{N}]/u.test(word));
  part("db-words").textContent = `${phrase("words")} ${words.length}`;
}
