// Reads and writes the source of links, images and uploaded files.
import { element, isMarkdown } from "../page.js";
import { textOf } from "./syntax.js";

/** @typedef {{label: string, address: string, title: string}} Link */
/** @typedef {{path: string, thumbnail: string, name: string, alt: string, kind: string}} MediaFile */

/** @param {string} text */
export function escaped(text) {
  return isMarkdown()
    ? text.replace(/[\\[\]<>*_`&~$]/g, "\\$&")
    : text.replace(/[<>"&]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** @param {string} source */
export function unescaped(source) {
  // A textarea's content is text, so this decodes an entity and can make no element.
  const decoded = (/** @type {string} */ entity) => element("textarea", { innerHTML: entity }).value;
  return source.replace(/\\([!-/:-@[-`{-~])|&#?\w+;/g, (found, mark) => mark ?? decoded(found));
}

/**
 * @param {import("@codemirror/state").EditorState} state
 * @param {import("@lezer/common").SyntaxNode} node a link or an image
 * @returns {Link} with the label as source, because it may hold emphasis
 */
export function readLink(state, node) {
  const [open, close] = node.getChildren("LinkMark");
  const address = node.getChildren("URL").find((url) => url.from > close.from);
  return {
    label: state.sliceDoc(open.to, close.from),
    address: unescaped(textOf(state, address).replace(/^<(.*)>$/, "$1")),
    title: unescaped(textOf(state, node.getChild("LinkTitle")).slice(1, -1)),
  };
}

/** @param {Link} link */
export function linkSource({ label, address, title }) {
  if (!isMarkdown()) {
    return `<a href="${escaped(address)}">${label}</a>`;
  }
  const target = address.replace(/[\s<>]/g, encodeURIComponent).replace(/[\\()]/g, "\\$&");
  return `[${label}](${target}${title ? ` "${title.replace(/[\\"]|&(?=#?\w+;)/g, "\\$&")}"` : ""})`;
}

/** @param {MediaFile} file */
export function fileSource({ kind, path, name, alt }) {
  if (kind === "audio" || kind === "video") {
    return `<${kind} controls src="${path}"></${kind}>`;
  }
  if (kind !== "image") {
    return linkSource({ label: escaped(name), address: path, title: "" });
  }
  return isMarkdown() ? `![${escaped(alt)}](${path})` : `<img src="${path}" alt="${escaped(alt)}">`;
}
