// The ways to take a tool's results away, the same in every tool.
import {html} from "htl";
import {type OutputRows, writeCsv, writeWorkbook} from "../../../../lib/io/write/write-table.js";
import {button} from "../../../ui/controls.js";
import {download} from "../../../ui/files.js";

export interface Writers {
  xlsx(): Promise<BlobPart>;
  csv(): string;
}

export function takeAway(name: () => string, {xlsx, csv}: Writers): HTMLElement {
  return html`<span class="buttons">
    ${button("Print report", () => window.print(), "primary")}
    ${button("Save as Excel", async () => download(name(), "xlsx", await xlsx()))}
    ${button("Save as CSV", () => download(name(), "csv", csv()))}
  </span>`;
}

/** Writes sheets as a workbook, or the first of them as CSV. */
export function sheetWriters(sheets: () => Readonly<Record<string, OutputRows>>): Writers {
  // Ten digits hide what converting units leaves behind, as in 12672.0000000005.
  const tidy = (rows: OutputRows): OutputRows =>
    rows.map((cells) =>
      cells.map((cell) => (typeof cell === "number" && !Number.isInteger(cell) ? Number(cell.toPrecision(10)) : cell))
    );
  return {
    xlsx: () => writeWorkbook(Object.fromEntries(Object.entries(sheets()).map(([name, rows]) => [name, tidy(rows)]))),
    csv: () => writeCsv(tidy(Object.values(sheets())[0]))
  };
}
