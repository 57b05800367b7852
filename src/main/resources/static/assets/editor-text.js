// Changing and measuring the text.
import { field } from "./editor-server.js";

/** @type {Record<string, Record<string, [string, string]>>} what stands before and after the selection, by format */
const MARKS = {
  MARKDOWN: {
    bold: ["**", "**"],
    italic: ["*", "*"],
    code: ["`", "`"],
    link: ["[", "](https://)"],
    heading: ["## ", ""],
    quote: ["> ", ""],
    list: ["- ", ""],
  },
  HTML: {
    bold: ["<strong>", "</strong>"],
    italic: ["<em>", "</em>"],
    code: ["<code>", "</code>"],
    link: ['<a href="https://">', "</a>"],
    heading: ["<h2>", "</h2>"],
    quote: ["<blockquote>", "</blockquote>"],
    list: ["<ul><li>", "</li></ul>"],
  },
};

/**
 * Replaces a range as typing would. Only execCommand keeps the browser's undo history.
 * @param {HTMLTextAreaElement} area
 * @param {number} start
 * @param {number} end
 * @param {string} text
 */
export function replace(area, start, end, text) {
  area.focus();
  area.setSelectionRange(start, end);
  if (!document.execCommand("insertText", false, text)) {
    area.setRangeText(text, start, end, "end");
    area.dispatchEvent(new Event("input", { bubbles: true }));
  }
}

/**
 * Puts a tool's marks around the selection, or takes them away if they are there.
 * @param {HTMLFormElement} form
 * @param {string} tool
 */
export function format(form, tool) {
  const area = field(form, "content");
  const [before, after] = MARKS[field(form, "format").value][tool];
  const { value, selectionStart: start } = area;
  const selected = value.slice(start, area.selectionEnd).trimEnd();
  const end = start + selected.length;
  if (!after) {
    markLines(area, value.slice(0, start).lastIndexOf("\n") + 1, end, before);
  } else if (isBetween(value.slice(0, start), value.slice(end), before, after)) {
    replace(area, start - before.length, end + after.length, selected);
    area.setSelectionRange(start - before.length, end - before.length);
  } else {
    const marked = before + selected + after;
    replace(area, start, end, marked);
    const address = start + marked.lastIndexOf("https://");
    if (tool === "link" && selected) {
      area.setSelectionRange(address, address + "https://".length);
    } else {
      area.setSelectionRange(start + before.length, end + before.length);
    }
  }
}

/**
 * Bold's two asterisks are not italic's one.
 * @param {string} left
 * @param {string} right
 * @param {string} before
 * @param {string} after
 */
function isBetween(left, right, before, after) {
  return left.endsWith(before) && right.startsWith(after) && !(before === "*" && /^\*\*(?!\*)/.test(right));
}

/**
 * @param {HTMLTextAreaElement} area
 * @param {number} start
 * @param {number} end
 * @param {string} mark
 */
function markLines(area, start, end, mark) {
  const lines = area.value.slice(start, end).split("\n");
  const marked = lines.every((line) => line.startsWith(mark));
  replace(area, start, end, lines.map((line) => (marked ? line.slice(mark.length) : mark + line)).join("\n"));
}

/**
 * Each Chinese or Japanese character counts as a word, as writers of those languages count. Addresses and tags do not.
 * @param {string} text
 */
export function countWords(text) {
  const spaced = text.replace(/\]\([^)\s]*\)|<[^<>]*>/g, " ").replace(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu, " $& ");
  return spaced.split(/\s+/).filter((word) => /[\p{L}\p{N}]/u.test(word)).length;
}

/**
 * A datalist matches the whole field, so each suggestion is given the tags that are typed already.
 * @param {HTMLTextAreaElement} input
 * @param {HTMLElement} list
 */
export function suggestTags(input, list) {
  const options = [...list.querySelectorAll("option")];
  const names = options.map((option) => option.value);
  input.addEventListener("input", () => {
    const typed = input.value.match(/^.*[,，、،]\s*/)?.[0] ?? "";
    options.forEach((option, index) => {
      option.value = typed + names[index];
    });
  });
}
