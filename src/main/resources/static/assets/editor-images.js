import { field, part, post, Refused } from "./editor-server.js";
import { replace } from "./editor-text.js";

/** @typedef {{path: string, alt: string, content_type: string}} Upload */

/**
 * Uploads what is pasted, dropped or chosen, and puts it into the text or makes it the cover.
 * @param {HTMLFormElement} form
 * @param {HTMLTextAreaElement} content
 * @param {import("./editor-autosave.js").Autosave} autosave
 * @returns {{choose: () => void}}
 */
export function acceptImages(form, content, autosave) {
  /**
   * @param {File[]} files
   * @param {(upload: Upload, name: string) => void} use
   */
  async function upload(files, use) {
    for (const file of files) {
      const body = new FormData();
      body.append("file", file);
      autosave.show("uploading");
      try {
        use(await post(form, "media.json", body), file.name);
      } catch (failure) {
        autosave.show("offline");
        part("db-content-note").className = "error";
        part("db-content-note").textContent = `${file.name}: ${failure instanceof Refused ? failure.message : part("db-state").textContent}`;
        autosave.show("");
      }
    }
  }

  /** @type {(upload: Upload, name: string) => void} */
  function insert(file, name) {
    const at = content.selectionEnd;
    const gap = /(^|\n\n)$/.test(content.value.slice(0, at)) ? "" : "\n\n";
    part("db-content-note").textContent = "";
    replace(content, at, at, `${gap}${markupOf(file, name, field(form, "format").value)}\n\n`);
  }

  /** @type {(upload: Upload) => void} */
  function cover(file) {
    field(form, "cover").value = file.path;
    form.dispatchEvent(new Event("input"));
  }

  /** @param {(upload: Upload, name: string) => void} use */
  function choose(use) {
    const picker = Object.assign(document.createElement("input"), { type: "file", multiple: use === insert });
    picker.addEventListener("change", () => autosave.waitFor(upload([...(picker.files ?? [])], use)));
    picker.click();
  }

  /**
   * @param {Event} event
   * @param {DataTransfer | null} data
   */
  function take(event, data) {
    // Word processors put a picture of copied text on the clipboard beside the text.
    if (data?.files.length && !(event.type === "paste" && data.types.includes("text/rtf"))) {
      event.preventDefault();
      autosave.waitFor(upload([...data.files], insert));
    }
  }

  content.addEventListener("paste", (event) => take(event, event.clipboardData));
  document.addEventListener("drop", (event) => take(event, event.dataTransfer));
  document.addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  part("db-upload-cover").hidden = false;
  part("db-upload-cover").addEventListener("click", () => choose(cover));
  return { choose: () => choose(insert) };
}

/**
 * @param {Upload} file
 * @param {string} name
 * @param {string} format
 */
function markupOf(file, name, format) {
  const [kind] = file.content_type.split("/");
  const text = kind === "image" ? file.alt : name;
  const label =
    format === "HTML" ? text.replace(/[<>"&]/g, (mark) => `&#${mark.charCodeAt(0)};`) : text.replace(/[\\[\]<>*_`&~]/g, "\\$&");
  if (kind === "audio" || kind === "video") {
    return `<${kind} controls src="${file.path}"></${kind}>`;
  }
  if (format === "HTML") {
    return kind === "image" ? `<img src="${file.path}" alt="${label}">` : `<a href="${file.path}">${label}</a>`;
  }
  return `${kind === "image" ? "!" : ""}[${label}](${file.path})`;
}
