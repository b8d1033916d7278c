// Tables as files. Text stays text: a spreadsheet never runs a name such as =1+2.
import Papa from "papaparse";
import {largest} from "../../common/numbers.js";
import {numberCell} from "../tables/numerals.js";

export type OutputRows = readonly (readonly (string | number)[])[];

/** CSV with a byte-order mark, so that spreadsheets take it as UTF-8. The first row is the header. */
export function writeCsv(rows: OutputRows): string {
  const cells = rows.map((row) => row.map(guarded));
  // Quoted, a semicolon or a tab cannot start a new cell in a spreadsheet that splits on them.
  return `\ufeff${Papa.unparse(cells, {quotes: (cell: string) => /[;\t]/.test(cell)})}\r\n`;
}

/** Cells for the clipboard, as a spreadsheet takes them. A dash or a negative number is no formula. */
export function copiedText(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map((cell) => (/^-[\d.,]*$/.test(cell) ? cell : guarded(cell))));
  return Papa.unparse(cells, {delimiter: "\t"});
}

function guarded(cell: string | number): string {
  return typeof cell === "number" ? numberCell(cell) : cell.replace(/^(?='*[=+\-@\t\r])/, "'");
}

/** An .xlsx workbook with a sheet for each entry. The first row of each is its header. */
export async function writeWorkbook(sheets: Readonly<Record<string, OutputRows>>): Promise<Uint8Array<ArrayBuffer>> {
  const {default: writeXlsxFile} = await import("write-excel-file/universal");
  const content = Object.entries(sheets).map(([sheet, rows]) => ({
    sheet,
    stickyRowsCount: 1,
    columns: rows[0].map((_, column) => ({
      width: Math.min(60, 3 + largest(rows.map((row) => String(row[column] ?? "").length)))
    })),
    data: rows.map((row, index) =>
      row.map((value) => {
        if (value === "") return null;
        if (typeof value === "number") return {value, type: Number};
        return {value, type: String, format: "@", ...(index === 0 && {fontWeight: "bold" as const})};
      })
    )
  }));
  return new Uint8Array(await (await writeXlsxFile(content).toBlob()).arrayBuffer());
}
