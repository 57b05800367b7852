// A piece of the text as the server renders it.
import { syntaxTree } from "@codemirror/language";
import { WidgetType } from "@codemirror/view";
import { element, field, phrase } from "../page.js";
import { post, Refused } from "../server.js";
import { textOf } from "./syntax.js";

/** @typedef {import("@codemirror/view").EditorView} EditorView */

const PAUSE_MS = 250;
const RETRY_MS = 5000;
const MOST_REMEMBERED = 500;

/** @type {Map<string, string>} */
const htmlBySource = new Map();

/** @type {Map<string, number>} */
const heightBySource = new Map();

/** @type {WeakMap<HTMLElement, Rendered>} */
const shownIn = new WeakMap();

/**
 * @param {string} content
 * @returns {Promise<string>} sanitised HTML
 */
export async function render(content) {
  const body = new URLSearchParams({ content, format: field("format").value, language: field("language").value });
  return (await post("admin/editor/preview", body)).html;
}

export class Rendered extends WidgetType {
  /**
   * @param {string} source
   * @param {string} kind "inline", or a kind of block
   * @param {boolean} [belowSource] whether the source shows too
   */
  constructor(source, kind, belowSource = false) {
    super();
    this.source = source;
    this.kind = kind;
    this.belowSource = belowSource;
  }

  /** @param {Rendered} other */
  eq(other) {
    return other.source === this.source && other.kind === this.kind && other.belowSource === this.belowSource;
  }

  get estimatedHeight() {
    return heightBySource.get(this.source) ?? (this.kind === "images" ? 400 : -1);
  }

  /** Clicks are left to the editor, which opens the block for editing. */
  ignoreEvent() {
    return false;
  }

  /** @param {EditorView} view */
  toDOM(view) {
    const box = element(this.kind === "inline" ? "span" : "div", { className: "rendered", dir: "auto" });
    box.dataset.kind = this.kind;
    box.dataset.noAlt = phrase("noAlt");
    this.#showSource(box);
    this.#show(box, view, 0);
    return box;
  }

  /**
   * While a block is being edited, its last rendering stays until the next one comes.
   * @param {HTMLElement} box
   * @param {EditorView} view
   */
  updateDOM(box, view) {
    const before = shownIn.get(box);
    if (before?.kind !== this.kind || this.kind === "inline") {
      return false;
    }
    if (box.querySelector(":scope > .source")) {
      this.#showSource(box);
    }
    this.#show(box, view, PAUSE_MS);
    return true;
  }

  /**
   * @param {HTMLElement} box
   * @param {EditorView} view
   * @param {number} delay
   */
  #show(box, view, delay) {
    shownIn.set(box, this);
    box.classList.toggle("below-source", this.belowSource);
    const html = htmlBySource.get(this.source);
    if (html === undefined) {
      setTimeout(() => this.#fetch(box, view), delay);
    } else {
      this.#fill(box, view, html);
    }
  }

  /**
   * @param {HTMLElement} box
   * @param {EditorView} view
   */
  async #fetch(box, view) {
    const isWanted = () => box.isConnected && shownIn.get(box) === this;
    try {
      if (isWanted()) {
        const html = await render(this.source + definitionsFor(this.source, view.state));
        if (htmlBySource.size >= MOST_REMEMBERED) {
          htmlBySource.clear();
          heightBySource.clear();
        }
        htmlBySource.set(this.source, html);
        if (isWanted()) {
          this.#fill(box, view, html);
        }
      }
    } catch (failure) {
      // The save state says what is wrong.
      if (isWanted()) {
        this.#showSource(box);
      }
      if (!(failure instanceof Refused) || failure.status >= 500) {
        setTimeout(() => this.#fetch(box, view), RETRY_MS);
      }
    }
  }

  /**
   * @param {HTMLElement} box
   * @param {EditorView} view
   * @param {string} html
   */
  #fill(box, view, html) {
    const content = element(this.kind === "inline" ? "span" : "div", { innerHTML: html.trim() });
    if (!content.textContent?.trim() && !content.querySelector("img, iframe, video, audio, hr")) {
      this.#showSource(box);
      return;
    }
    keepStyleSheets(content);
    content.className = this.kind === "inline" ? "" : "prose";
    // A wide table or formula stays reachable, because the keyboard must be able to scroll it.
    for (const focusable of content.querySelectorAll("a, iframe, summary, input, video, audio")) {
      focusable.setAttribute("tabindex", "-1");
    }
    content.addEventListener("click", (event) => event.preventDefault());
    box.replaceChildren(content);
    view.requestMeasure({ read: () => box.offsetHeight && heightBySource.set(this.source, box.offsetHeight) });
  }

  /** @param {HTMLElement} box */
  #showSource(box) {
    box.replaceChildren(element("span", { className: "source", textContent: this.source }));
  }
}

/**
 * The link definitions elsewhere in the text that this source refers to, as in `![Harbour][photo]`.
 * @param {string} source
 * @param {import("@codemirror/state").EditorState} state
 */
function definitionsFor(source, state) {
  return syntaxTree(state)
    .topNode.getChildren("LinkReference")
    .filter((node) => source.toLowerCase().includes(textOf(state, node.getChild("LinkLabel")).toLowerCase()))
    .map((node) => `\n\n${textOf(state, node)}`)
    .join("");
}

/**
 * Formulas come with a link to their style sheet. In the head it stays loaded while they are drawn again.
 * @param {HTMLElement} content
 */
function keepStyleSheets(content) {
  for (const link of content.querySelectorAll("link")) {
    link.remove();
    if (![...document.head.querySelectorAll("link")].some(({ href }) => href === link.href)) {
      document.head.append(link);
    }
  }
}
