// Shows the post's tags as chips. Each holds its name in a hidden field, as the plain form does.
import { announceEdit, copyOf, field, form, part, within } from "../page.js";

const COMMAS = /[,，、،]/;

/** @param {URLSearchParams} [recovered] the form's values from the browser's copy */
export function showTagChips(recovered) {
  const input = field("tags");
  const chips = part("db-chips");
  const values = recovered ?? new FormData(form);
  const kept = values.getAll("kept_tags").filter((name) => !values.getAll("remove_tags").includes(name));

  /** @param {string} typed */
  function add(typed) {
    const name = typed.trim();
    const isSame = (/** @type {HTMLInputElement} */ other) => other.value.toLowerCase() === name.toLowerCase();
    if (name && ![...chips.querySelectorAll("input")].some(isSame)) {
      chips.append(chipOf(name, input));
    }
  }

  /** @param {boolean} all whether what follows the last comma is a tag too */
  function takeTyped(all) {
    const names = input.value.split(COMMAS);
    input.value = all ? "" : (names.pop()?.trimStart() ?? "");
    names.forEach(add);
  }

  part("db-plain-tags")?.remove();
  kept.map(String).forEach(add);
  input.addEventListener("input", (event) => {
    const { isComposing, inputType } = /** @type {InputEvent} */ (event);
    if (inputType === "insertReplacementText") {
      takeTyped(true);
    } else if (!isComposing && COMMAS.test(input.value)) {
      takeTyped(false);
    }
  });
  input.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.isComposing) {
      event.preventDefault();
      takeTyped(true);
    } else if (event.key === "Backspace" && !input.value && !event.repeat && chips.lastElementChild) {
      chips.lastElementChild.remove();
      announceEdit();
    }
  });
}

/**
 * @param {string} name
 * @param {HTMLElement} input gets the focus when the chip is removed
 */
function chipOf(name, input) {
  const chip = copyOf("db-chip");
  const remove = within(chip, "button");
  within(chip, "bdi").textContent = name;
  within(chip, "input").value = name;
  remove.ariaLabel = `${remove.ariaLabel}: ${name}`;
  remove.addEventListener("click", () => {
    chip.remove();
    input.focus();
    announceEdit();
  });
  return chip;
}
