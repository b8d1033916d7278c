// When a sheet can be read in several ways, each is shown as the table that it would give.
import {html} from "htl";
import {capitalised, count} from "../../../../lib/common/format.js";
import type {Choice, Reading} from "../../../../lib/io/reading.js";
import {button} from "../../../ui/controls.js";
import {tintOf} from "./sheet-view.js";

const SHOWN = {rows: 3, columns: 6};

export function rivalReadings(
  choices: readonly Choice[],
  labels: Readonly<Record<string, string>>,
  readAs: (choice: Choice) => Reading<unknown>,
  onChoose: (choice: Choice) => void
): HTMLElement {
  const card = (choice: Choice): Node => {
    const {header, rows, roles = []} = readAs(choice).table;
    const used = header.flatMap((_, column) => (roles[column] === "ignore" ? [] : column)).slice(0, SHOWN.columns);
    const cell = (text: string, column: number): Node => {
      const {className, style} = tintOf(roles[column]);
      return html`<td class=${className} style=${style}>${text}</td>`;
    };
    const heading = (column: number): Node => {
      const label = labels[roles[column]] ?? roles[column];
      return html`<th scope="col">${header[column]}${header[column].toLowerCase() === label ? null : html`<small>${label}</small>`}</th>`;
    };
    const use = button("Use this reading", () => onChoose(choice));
    use.ariaLabel = `Use this reading: ${choice.label}`;
    return html`<div class="rival-reading">
      <p><b>${capitalised(choice.label)}</b> <span>${count(rows.length, "row")}</span></p>
      <div class="sheet-view" role="group" tabindex="0" aria-label=${choice.label}><table>
        <thead><tr>${used.map(heading)}</tr></thead>
        <tbody>${rows.slice(0, SHOWN.rows).map((cells) => html`<tr>${used.map((column) => cell(cells[column], column))}</tr>`)}</tbody>
      </table></div>
      ${use}
    </div>`;
  };
  return html`<div class="rival-readings">${choices.map(card)}</div>`;
}
