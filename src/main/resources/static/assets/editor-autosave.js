import { fieldsOf, forget, keep, recover } from "./editor-backup.js";
import { field, part, post, Refused } from "./editor-server.js";

const PAUSE_MS = 1500;
const LONGEST_WAIT_MS = 10_000;
const RETRY_MS = 4000;

/** Saves after each pause in typing, one request at a time, and says how that went. */
export class Autosave {
  #form;
  #state;
  #edits = 0;
  #savedEdits = 0;
  #savedAt = Date.now();
  #timer = 0;
  #backedUp = true;
  #leaving = false;
  #queue = Promise.resolve(true);

  /**
   * @param {HTMLFormElement} form
   * @param {HTMLElement} state
   */
  constructor(form, state) {
    this.#form = form;
    this.#state = state;
    if (form.dataset.unsaved !== "true" && recover(form)) {
      this.#edited();
      this.show("recovered");
    }
    form.addEventListener("input", () => this.#edited());
    form.addEventListener("submit", (event) => this.#submit(event));
    window.addEventListener("online", () => this.save());
    window.addEventListener("beforeunload", (event) => {
      if (!this.#backedUp && !this.#leaving && this.#edits > this.#savedEdits) {
        event.preventDefault();
      }
    });
  }

  /**
   * @param {string} name one of the states that the page has words for, or "refused"
   * @param {string} [text] the server's own words
   */
  show(name, text) {
    this.#state.dataset.is = name;
    this.#state.textContent = text ?? this.#state.dataset[name] ?? "";
  }

  /**
   * Holds back any submit until this work, such as an upload, is done.
   * @param {Promise<void>} work
   */
  waitFor(work) {
    this.#queue = this.#queue.then((reached) => work.then(() => reached));
  }

  /** @returns {Promise<boolean>} whether the server could be reached */
  save() {
    clearTimeout(this.#timer);
    this.#queue = this.#queue.then(() => this.#edits === this.#savedEdits || this.#send());
    return this.#queue;
  }

  #edited() {
    this.#savedAt = this.#edits === this.#savedEdits ? Date.now() : this.#savedAt;
    this.#edits++;
    this.#backedUp = keep(this.#form);
    if (!["offline", "conflict"].includes(this.#state.dataset.is ?? "")) {
      this.show("unsaved");
    }
    this.#saveIn(Date.now() - this.#savedAt > LONGEST_WAIT_MS ? 0 : PAUSE_MS);
  }

  /** @param {number} delay */
  #saveIn(delay) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(), delay);
  }

  async #send() {
    const edits = this.#edits;
    this.#savedAt = Date.now();
    this.#countSave();
    this.#backedUp = keep(this.#form);
    const body = new URLSearchParams([...fieldsOf(this.#form), ["id", this.#form.dataset.id ?? ""]]);
    this.show("saving");
    try {
      this.#confirmed(await post(this.#form, "admin/editor/autosave", body), edits);
      return true;
    } catch (failure) {
      return this.#failed(failure, edits);
    }
  }

  /**
   * @param {{id: number, version: number, mistake: string}} saved
   * @param {number} edits
   */
  #confirmed(saved, edits) {
    forget(this.#form);
    this.#savedEdits = edits;
    field(this.#form, "version").value = String(saved.version);
    if (!this.#form.dataset.id) {
      this.#becomeEditorOf(saved.id);
    }
    if (saved.mistake) {
      this.#backedUp = keep(this.#form);
      this.show("refused", saved.mistake);
    } else if (this.#edits === edits) {
      this.show("saved");
    } else {
      this.#backedUp = keep(this.#form);
      this.show("unsaved");
    }
  }

  /**
   * @param {unknown} failure
   * @param {number} edits
   */
  #failed(failure, edits) {
    if (!(failure instanceof Refused) || failure.status >= 500) {
      this.show("offline", failure instanceof Refused ? failure.message : undefined);
      this.#saveIn(RETRY_MS);
      return false;
    }
    if (failure.status !== 409) {
      this.show("refused", failure.message);
      return true;
    }
    // The server has kept this text as a revision.
    if (this.#edits === edits) {
      forget(this.#form);
    }
    this.#savedEdits = edits;
    this.show("conflict");
    return true;
  }

  /** @param {number} id */
  #becomeEditorOf(id) {
    const { root } = this.#form.dataset;
    this.#form.dataset.id = String(id);
    this.#form.action = `${root}posts/${id}`;
    this.#form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "_method", value: "put" }));
    history.replaceState(null, "", `${root}posts/${id}/edit`);
    part("db-more").hidden = false;
    for (const link of part("db-more").querySelectorAll("a")) {
      link.href = `${root}admin/posts/${id}${link.dataset.path}`;
    }
  }

  #countSave() {
    const sequence = field(this.#form, "sequence");
    sequence.value = String(Number(sequence.value) + 1);
  }

  /**
   * Leaves the page only once the server has the text, so that a dead connection costs nothing.
   * @param {SubmitEvent} event
   */
  async #submit(event) {
    if (this.#leaving) {
      return;
    }
    event.preventDefault();
    if (await this.save()) {
      // A form cannot be submitted again while its first submit event is still being dispatched.
      setTimeout(() => {
        this.#countSave();
        this.#leaving = true;
        forget(this.#form); // Whatever the server says to this, its page shows the text.
        this.#form.requestSubmit(event.submitter);
        this.#leaving = false;
      });
    }
  }
}
