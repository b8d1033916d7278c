import {short} from "../../common/format.js";

/** Room for the largest table within the limits, or a long list of arcs. Anything larger is not parsed at all. */
export const SHEET_LIMITS = {rows: 25_000, columns: 5100, cells: 1_000_000} as const;

export const TOO_LARGE_SHEET = `has more than ${short(SHEET_LIMITS.rows)} rows, ${short(SHEET_LIMITS.columns)} columns or ${short(SHEET_LIMITS.cells)} cells, which is past the limits`;

export function isTooLarge(rows: number, columns: number): boolean {
  return rows > SHEET_LIMITS.rows || columns > SHEET_LIMITS.columns || rows * columns > SHEET_LIMITS.cells;
}

/** One number for a cell of a sheet, from its row's number and its column's index. */
export function cellKey(row: number, column: number): number {
  return row * 2 ** 15 + column;
}
