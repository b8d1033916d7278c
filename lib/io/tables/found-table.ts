// One way to see a table in a sheet. Each of its cells remembers where in the sheet it stands.
import {largest, range} from "../../common/numbers.js";
import type {Cells, Direction, Sheet} from "../reading.js";
import {cellKey} from "../sheets/sheet-limits.js";
import {DITTO} from "./words.js";

export interface Row {
  /** As the spreadsheet counts it. */
  readonly number: number;
  readonly cells: Cells;
  /** The `cellKey` of each cell, for a row that was put together from other parts of the sheet. */
  readonly origins?: readonly number[];
}

/** A row that is no item of the table. It is left out for a reason, or serves in a role of its own. */
export interface Aside {
  readonly row: Row;
  readonly role: "title" | "note" | "total" | "setting" | "label" | "predecessors";
  readonly reason: string;
}

export interface FoundTable {
  readonly sheet: Sheet;
  /** One heading for each column, blank where there is none. */
  readonly header: Cells;
  /** The cells that the header row had before it was padded, or 0 without a header. */
  readonly headerWidth: number;
  /** The rows that the headings were joined from. The last has a cell for each column. */
  readonly headerRows: readonly Row[];
  /** The number of the row at which the header was looked for, or 0 without one. */
  readonly start: number;
  readonly direction: Direction;
  /** The rows below the header that hold anything. */
  readonly rows: readonly Row[];
  readonly above: readonly Row[];
  readonly aside: readonly Aside[];
  readonly warnings: readonly string[];
}

export interface Header {
  readonly cells: Cells;
  readonly rows: readonly Row[];
}

export const NO_HEADER: Header = {cells: [], rows: []};

export function headerOf(row: Row): Header {
  return {cells: row.cells, rows: [row]};
}

export function originOf({number, origins}: Row, column: number): number {
  return origins ? (origins[column] ?? -1) : cellKey(number, column);
}

/** Some of a row's cells, in a new order. A column of −1 gives a blank. */
export function picked(row: Row, columns: readonly number[]): Row {
  return {
    number: row.number,
    cells: columns.map((column) => row.cells[column] ?? ""),
    origins: columns.map((column) => (column < 0 ? -1 : originOf(row, column)))
  };
}

export function filledRows({rows, rowNumbers}: Sheet): Row[] {
  return rows.flatMap((cells, index) =>
    cells.some((cell) => cell && cell !== DITTO) ? {number: rowNumbers?.[index] ?? index + 1, cells} : []
  );
}

export function filled(cells: Cells): Cells {
  return cells.filter((cell) => cell && cell !== DITTO);
}

/** The cells up to the last that holds anything. */
export function usedWidth(cells: Cells): number {
  return cells.findLastIndex(Boolean) + 1;
}

export function tableOf(sheet: Sheet, header: Header, rows: readonly Row[], above: readonly Row[]): FoundTable {
  const least = sheet.roles ? header.cells.length : usedWidth(header.cells);
  const width = largest([least, ...rows.map(({cells}) => usedWidth(cells))]);
  const padded = (cells: Cells): Cells =>
    cells.length === width ? cells : range(width).map((column) => cells[column] ?? "");
  return {
    sheet,
    header: padded(header.cells),
    headerWidth: header.cells.length,
    headerRows: header.rows,
    start: header.rows[0]?.number ?? 0,
    direction: "down",
    rows: rows.map((row) => (row.cells.length === width ? row : {...row, cells: padded(row.cells)})),
    above,
    aside: [],
    warnings: []
  };
}
