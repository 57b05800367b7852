// What stands in for the marks of lists and callouts.
import { WidgetType } from "@codemirror/view";
import { element, phrase } from "../page.js";

export class Label extends WidgetType {
  /**
   * @param {string} text
   * @param {string} className
   */
  constructor(text, className) {
    super();
    this.text = text;
    this.className = className;
  }

  /** @param {Label} other */
  eq(other) {
    return other.text === this.text && other.className === this.className;
  }

  toDOM() {
    return element("span", { className: this.className, textContent: this.text });
  }

  ignoreEvent() {
    return false;
  }
}

export class Checkbox extends WidgetType {
  /** @param {boolean} checked */
  constructor(checked) {
    super();
    this.checked = checked;
  }

  /** @param {Checkbox} other */
  eq(other) {
    return other.checked === this.checked;
  }

  /** @param {import("@codemirror/view").EditorView} view */
  toDOM(view) {
    const marker = element("span", { className: "md-marker" });
    const box = element("input", { type: "checkbox", checked: this.checked, tabIndex: -1, ariaLabel: phrase("done") });
    box.addEventListener("mousedown", (event) => event.preventDefault());
    box.addEventListener("click", () => {
      const start = view.posAtDOM(marker);
      const from = start + view.state.sliceDoc(start, view.state.doc.lineAt(start).to).indexOf("[") + 1;
      view.dispatch({ changes: { from, to: from + 1, insert: this.checked ? " " : "x" } });
    });
    marker.append(box);
    return marker;
  }
}
