// Keeps the caret in sight when a block above it grows, as a video does once the server has rendered it.
import { EditorView, ViewPlugin } from "@codemirror/view";

/** An author who has turned to another part of the page is left there, until they type again. */
const LOOKING_AWAY = ["wheel", "touchmove", "mousedown"];

export const caretInSight = ViewPlugin.define((view) => {
  let isFollowing = false;
  const listeners = new AbortController();
  const stopFollowing = () => {
    isFollowing = false;
  };
  for (const type of LOOKING_AWAY) {
    addEventListener(type, stopFollowing, { capture: true, passive: true, signal: listeners.signal });
  }
  const growth = new ResizeObserver(() => {
    if (isFollowing && view.hasFocus && !view.composing) {
      view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head) });
    }
  });
  growth.observe(view.contentDOM);
  return {
    update({ transactions }) {
      isFollowing ||= transactions.some(({ scrollIntoView }) => scrollIntoView);
    },
    destroy() {
      listeners.abort();
      growth.disconnect();
    },
  };
});
