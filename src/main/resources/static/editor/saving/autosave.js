import { element, field, form, part, phrase } from "../page.js";
import { post, Refused, renewToken, SignedOut } from "../server.js";
import { changeAddress } from "./address.js";
import { fields, forget, keep } from "./backup.js";
import { unfinished } from "./unfinished.js";

const PAUSE_MS = 1500;
const LONGEST_WAIT_MS = 10_000;
const RETRY_MS = 4000;

/** Copying a long text on every key would slow typing down. */
const BACKUP_EVERY_MS = 1000;

/** These states stay on show while the author types on. */
const LASTING = ["offline", "conflict", "signedOut"];

/** Saves after each pause in typing, one request at a time, and says how that went. */
export class Autosave {
  #edits = 0;
  #savedEdits = 0;
  #savedAt = Date.now();
  #timer = 0;
  #backupTimer = 0;
  #backedUp = true;
  #leaving = false;
  #state = "";
  #queue = Promise.resolve(true);

  /** @param {boolean} recovered whether the form holds text from the browser's copy */
  constructor(recovered) {
    if (recovered) {
      this.#edited();
      this.#backUp();
      this.#show("recovered");
    }
    form.addEventListener("input", ({ target }) => {
      // The text announces its own changes, because not every one of them comes with this event.
      if (!(target instanceof HTMLElement && target.isContentEditable)) {
        this.#edited();
      }
    });
    form.addEventListener("submit", (event) => this.#submit(event));
    window.addEventListener("online", () => this.save());
    window.addEventListener("focus", () => this.#state === "signedOut" && this.save());
    window.addEventListener("pagehide", () => this.#backUpIfDue());
    document.addEventListener("visibilitychange", () => this.#backUpIfDue());
    window.addEventListener("beforeunload", (event) => {
      this.#backUpIfDue();
      const atRisk = unfinished.size > 0 || (!this.#backedUp && this.#edits > this.#savedEdits);
      if (atRisk && !this.#leaving) {
        event.preventDefault();
      }
    });
  }

  /** @returns {Promise<boolean>} whether the server could be reached, and knew the author */
  save() {
    clearTimeout(this.#timer);
    this.#queue = this.#queue.then(() => this.#edits === this.#savedEdits || this.#send());
    return this.#queue;
  }

  /** @returns {Promise<boolean>} whether the page can be left without losing anything */
  async finish() {
    while (unfinished.size > 0) {
      this.#show("uploading");
      await Promise.allSettled(unfinished);
    }
    return this.save();
  }

  /**
   * @param {string} state one that the page has a phrase for, or "refused"
   * @param {string} [text] the server's own words
   */
  #show(state, text = phrase(state)) {
    this.#state = state;
    if (part("db-state").textContent !== text) {
      part("db-state").dataset.is = state;
      part("db-state").textContent = text;
      part("db-sign-in").hidden = state !== "signedOut";
    }
  }

  #edited() {
    this.#savedAt = this.#edits === this.#savedEdits ? Date.now() : this.#savedAt;
    this.#edits++;
    this.#backupTimer ||= setTimeout(() => this.#backUp(), BACKUP_EVERY_MS);
    if (!LASTING.includes(this.#state)) {
      this.#show("unsaved");
    }
    this.#saveIn(Date.now() - this.#savedAt > LONGEST_WAIT_MS ? 0 : PAUSE_MS);
  }

  #backUp() {
    clearTimeout(this.#backupTimer);
    this.#backupTimer = 0;
    this.#backedUp = keep();
  }

  #backUpIfDue() {
    if (this.#backupTimer) {
      this.#backUp();
    }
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
    this.#backUp();
    const body = new URLSearchParams([...fields(), ["id", form.dataset.id ?? ""]]);
    try {
      if (this.#state === "signedOut") {
        await renewToken();
      }
      this.#show("saving");
      this.#confirmed(await post("admin/editor/autosave", body), edits);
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
    forget();
    this.#savedEdits = edits;
    field("version").value = String(saved.version);
    if (!form.dataset.id) {
      becomeEditorOf(saved.id);
    }
    if (saved.mistake) {
      this.#backUp();
      this.#show("refused", saved.mistake);
    } else if (this.#edits === edits) {
      this.#show("saved");
    } else {
      this.#backUp();
      this.#show("unsaved");
    }
  }

  /**
   * @param {unknown} failure
   * @param {number} edits
   */
  #failed(failure, edits) {
    if (failure instanceof SignedOut || (failure instanceof Refused && failure.status === 403)) {
      this.#show("signedOut");
      return false;
    }
    if (!(failure instanceof Refused) || failure.status >= 500) {
      this.#show("offline", failure instanceof Refused ? failure.message : undefined);
      this.#saveIn(RETRY_MS);
      return false;
    }
    if (failure.status !== 409) {
      this.#show("refused", failure.message);
      return true;
    }
    // The server has kept this text as a revision.
    if (this.#edits === edits) {
      forget();
    }
    this.#savedEdits = edits;
    this.#show("conflict");
    return true;
  }

  #countSave() {
    field("sequence").value = String(Number(field("sequence").value) + 1);
  }

  /**
   * Leaves the page only once the server has the text, so that a dead connection costs nothing.
   * @param {SubmitEvent} event
   */
  async #submit(event) {
    // The button that Enter presses has the method "dialog", with which the browser sends nothing.
    if (this.#leaving || event.submitter?.getAttribute("formmethod") === "dialog") {
      return;
    }
    event.preventDefault();
    if ((await this.finish()) && (await this.#isSignedIn())) {
      this.#countSave();
      this.#leaving = true;
      clearTimeout(this.#backupTimer);
      this.#backupTimer = 0;
      forget(); // Whatever the server says to this, its page shows the text.
      form.requestSubmit(event.submitter);
      this.#leaving = false;
    }
  }

  /** The sign-in may have ended since the last save. */
  async #isSignedIn() {
    try {
      await renewToken();
      return true;
    } catch (failure) {
      // Counting an edit makes the next save a real one, which takes the message away again.
      this.#failed(failure, ++this.#edits);
      return false;
    }
  }
}

/**
 * The first save has made the post, so the page for a new post turns into the page that edits it.
 * @param {number} id
 */
function becomeEditorOf(id) {
  const { root } = form.dataset;
  form.dataset.id = String(id);
  form.action = `${root}posts/${id}`;
  form.append(element("input", { type: "hidden", name: "_method", value: "put" }));
  changeAddress(`${root}posts/${id}/edit`);
  part("db-more").hidden = false;
  for (const link of /** @type {NodeListOf<HTMLAnchorElement>} */ (form.querySelectorAll("a[data-path]"))) {
    link.hidden = false;
    link.href = `${root}admin/posts/${id}${link.dataset.path}`;
  }
}
