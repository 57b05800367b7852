// The dialog that edits a table as a grid of fields.
import { edit, insertBlock } from "../commands/edit.js";
import { copyOf, element, phrase, within } from "../page.js";
import { Place } from "../text/places.js";
import { blockAt, textOf } from "../text/syntax.js";
import { ask, dialog } from "./dialog.js";

const NEW_TABLE = "| | | |\n| --- | --- | --- |\n| | | |\n| | | |";

const box = dialog("db-table-dialog");
const grid = within(box, "tbody");

/** @type {string[][]} the source of each cell, with the heading row first */
let rows = [];

/** @type {string[]} the cells of the line under the heading row, which say how each column is aligned */
let alignments = [];

within(box, "[data-adds=row]").addEventListener("click", () => addRow());
within(box, "[data-adds=column]").addEventListener("click", () => {
  alignments.push("---");
  rows = rows.map((row) => [...row, ""]);
  draw();
  focusCell(0, alignments.length - 1);
});

function addRow(column = 0) {
  rows.push(alignments.map(() => ""));
  draw();
  focusCell(rows.length - 1, column);
}

/**
 * @param {number} row
 * @param {number} column
 */
function focusCell(row, column) {
  grid.querySelectorAll("input")[row * alignments.length + column].focus();
}

function draw() {
  const lines = rows.map((row, index) => {
    const line = element("tr");
    line.append(...row.map((_, column) => cellOf(index, column)));
    line.append(removerOf("removeRow", index > 0, () => rows.splice(index, 1)));
    return line;
  });
  const removers = element("tr");
  for (const column of alignments.keys()) {
    const remove = () => [alignments, ...rows].map((row) => row.splice(column, 1));
    removers.append(removerOf("removeColumn", alignments.length > 1, remove));
  }
  grid.replaceChildren(...lines, removers);
}

/**
 * @param {number} row
 * @param {number} column
 */
function cellOf(row, column) {
  const cell = element("td");
  const ariaLabel = `${phrase("row")} ${row + 1}, ${phrase("column")} ${column + 1}`;
  const input = element("input", { value: rows[row][column], dir: "auto", ariaLabel, placeholder: row ? "" : phrase("column") });
  input.addEventListener("input", () => {
    rows[row][column] = input.value;
  });
  input.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.isComposing) {
      event.preventDefault();
      row + 1 < rows.length ? focusCell(row + 1, column) : addRow(column);
    }
  });
  cell.append(input);
  return cell;
}

/**
 * @param {string} label the name of a phrase
 * @param {boolean} possible
 * @param {() => void} remove
 */
function removerOf(label, possible, remove) {
  const cell = element("td");
  if (possible) {
    const button = Object.assign(copyOf("db-remove"), { ariaLabel: phrase(label), title: phrase(label) });
    button.addEventListener("click", () => {
      remove();
      draw();
      focusCell(0, 0);
    });
    cell.append(button);
  }
  return cell;
}

/** @param {string} line */
function cellsOf(line) {
  const inner = line.trim().replace(/^\||(?<!\\)\|$/g, "");
  return inner.split(/(?<!\\)\|/).map((cell) => cell.trim().replaceAll("\\|", "|"));
}

function source() {
  const [head, ...body] = rows.map((row) => row.map((cell) => cell.trim().replaceAll("|", "\\|")));
  return [head, alignments, ...body].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

/**
 * Edits this table or the one at the caret, or else makes a new one.
 * @param {import("@codemirror/view").EditorView} view
 * @param {import("@lezer/common").SyntaxNode} [block]
 */
export async function editTable(view, block = blockAt(view.state, view.state.selection.main.head)) {
  const table = block?.name === "Table" ? block : undefined;
  const [head, line, ...body] = (table ? textOf(view.state, table) : NEW_TABLE).split("\n").map(cellsOf);
  alignments = line;
  rows = [head, ...body].map((row) => alignments.map((_, column) => row[column] ?? ""));
  const unchanged = source();
  const place = table && new Place(view, table);
  within(box, "[value=remove]").hidden = !table;
  draw();

  const choice = await ask(box);
  const range = place?.release();
  view.focus();
  if (!range) {
    return choice && insertBlock(view, source());
  }
  const insert = choice === "remove" ? "" : source();
  const after = Math.min(range.to + 1, view.state.doc.length) - range.to + range.from + insert.length;
  return choice && insert !== unchanged && edit(view, { ...range, insert }, after);
}
