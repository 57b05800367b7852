// Shows the cover image, and picks one from the library or the author's device.
import { upload } from "../commands/files.js";
import { pickFiles } from "../dialogs/library.js";
import { announceEdit, field, local, part, within } from "../page.js";
import { awaitBeforeLeaving } from "../saving/unfinished.js";

export function offerCover() {
  const box = part("db-cover-picker");
  const address = field("cover");

  function show() {
    const picture = within(box, "img");
    picture.hidden = !address.value;
    part("db-cover-remove").hidden = !address.value;
    if (address.value) {
      picture.src = local(address.value);
    }
  }

  /** @param {string} path */
  function set(path) {
    address.value = path;
    show();
    announceEdit();
  }

  /** @param {File | import("../text/links.js").MediaFile} picked */
  async function use(picked) {
    within(box, "progress").hidden = false;
    const file = picked instanceof File ? await upload(picked, box) : picked;
    within(box, "progress").hidden = true;
    if (file) {
      set(file.path);
    }
  }

  part("db-cover-choose").addEventListener("click", async () => {
    const [picked] = await pickFiles("cover");
    if (picked) {
      awaitBeforeLeaving(use(picked));
    }
  });
  part("db-cover-remove").addEventListener("click", () => {
    set("");
    part("db-cover-choose").focus();
  });
  address.addEventListener("change", show);
  box.hidden = false;
  show();
}
