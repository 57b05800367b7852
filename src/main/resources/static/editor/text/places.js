// Follows places in the text while the author types on, for work that ends later, such as an upload.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";

/** @typedef {{id: object, from: number, to: number, marker?: Marker}} Held */

/** @type {import("@codemirror/state").StateEffectType<Held>} */
const hold = StateEffect.define();

/** @type {import("@codemirror/state").StateEffectType<object>} */
const release = StateEffect.define();

class Marker extends WidgetType {
  /** @param {HTMLElement} content */
  constructor(content) {
    super();
    this.content = content;
  }

  toDOM() {
    return this.content;
  }
}

export const places = StateField.define({
  create: () => /** @type {Held[]} */ ([]),
  update(held, { changes, effects }) {
    if (held.length === 0 && effects.length === 0) {
      return held;
    }
    const moved = held
      .filter(({ id }) => !effects.some((effect) => effect.is(release) && effect.value === id))
      .map((place) => {
        const from = changes.mapPos(place.from, 1);
        return { ...place, from, to: Math.max(from, changes.mapPos(place.to, -1)) };
      });
    return [...moved, ...effects.filter((effect) => effect.is(hold)).map((effect) => effect.value)];
  },
  provide: (field) =>
    EditorView.decorations.from(field, (held) =>
      Decoration.set(
        held.flatMap(({ from, marker }) => (marker ? Decoration.widget({ widget: marker, side: 1 }).range(from) : [])),
        true,
      ),
    ),
});

export class Place {
  #view;

  /**
   * @param {EditorView} view
   * @param {{from: number, to: number}} range
   * @param {HTMLElement} [marker] what to show there
   */
  constructor(view, { from, to }, marker) {
    this.#view = view;
    view.dispatch({ effects: hold.of({ id: this, from, to, marker: marker && new Marker(marker) }) });
  }

  /** Where it is now. */
  get range() {
    const { from, to } = /** @type {Held} */ (this.#view.state.field(places).find(({ id }) => id === this));
    return { from, to };
  }

  /** @returns {{from: number, to: number}} where it was last */
  release() {
    const { range } = this;
    this.#view.dispatch({ effects: release.of(this) });
    return range;
  }
}
