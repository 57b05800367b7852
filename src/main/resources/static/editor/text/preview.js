// The whole post as the server renders it, beside the text and scrolled to the caret.
import { syntaxTree } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { form, isMarkdown, part, within } from "../page.js";
import { Refused } from "../server.js";
import { render } from "./rendered.js";
import { blockAt } from "./syntax.js";

const PAUSE_MS = 300;

/** An invisible character that is sent in front of the caret's block, to find that block in the HTML. */
const SIGN = "\u2063";

const pane = part("db-preview");
let timer = 0;
let latest = 0;

export const previewFollowsCaret = EditorView.updateListener.of(({ docChanged, selectionSet, view }) => {
  if (!pane.hidden && (docChanged || selectionSet)) {
    clearTimeout(timer);
    timer = setTimeout(() => refresh(view.state), PAUSE_MS);
  }
});

/** @param {EditorView} view */
export function offerPreview(view) {
  const button = within(form, "[data-switch=preview]");
  button.addEventListener("click", () => {
    pane.hidden = !pane.hidden;
    button.ariaPressed = String(!pane.hidden);
    form.classList.toggle("previewing", !pane.hidden);
    view.dispatch({ scrollIntoView: true });
    if (!pane.hidden) {
      refresh(view.state);
    }
  });
}

/** @param {import("@codemirror/state").EditorState} state */
async function refresh(state) {
  const mine = ++latest;
  const at = startOfCaretsBlock(state);
  try {
    const html = await render(state.sliceDoc(0, at) + (isMarkdown() ? `\n${SIGN}\n\n` : SIGN) + state.sliceDoc(at));
    if (mine === latest) {
      pane.innerHTML = html;
      scrollToSign();
    }
  } catch (failure) {
    // Without a connection the last preview stays, and the save state says why.
    if (failure instanceof Refused) {
      pane.textContent = failure.message;
    }
  }
}

/** @param {import("@codemirror/state").EditorState} state */
function startOfCaretsBlock(state) {
  const { head } = state.selection.main;
  if (isMarkdown()) {
    return state.doc.lineAt(blockAt(state, head)?.from ?? head).from;
  }
  /** @type {import("@lezer/common").SyntaxNode | null} */
  let node = syntaxTree(state).resolve(head, -1);
  while (node && node.name !== "Element") {
    node = node.parent;
  }
  return node?.from ?? state.doc.lineAt(head).from;
}

function scrollToSign() {
  const texts = document.createTreeWalker(pane, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const text = /** @type {Text} */ (texts.currentNode);
    if (text.data.includes(SIGN)) {
      const range = new Range();
      range.selectNode(text);
      const top = range.getBoundingClientRect().top - pane.getBoundingClientRect().top + pane.scrollTop;
      text.data = text.data.replace(SIGN, "");
      if (text.parentElement?.matches("p") && !text.parentElement.innerHTML) {
        text.parentElement.remove();
      }
      pane.scrollTop = top - pane.clientHeight / 3;
      return;
    }
  }
}
