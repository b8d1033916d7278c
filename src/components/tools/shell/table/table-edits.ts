// Changes to a table. Each gives a new table and shares the rows that it leaves alone.
import {range} from "../../../../lib/common/numbers.js";
import type {Cells, Reading, Table} from "../../../../lib/io/reading.js";

/** The row index of the header. */
export const HEADER = -1;

export interface Spot {
  readonly row: number;
  readonly column: number;
}

/** Both corners are inside. */
export interface Area {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export function areaBetween(a: Spot, b: Spot): Area {
  const [top, bottom] = [Math.min(a.row, b.row), Math.max(a.row, b.row)];
  return {top, bottom, left: Math.min(a.column, b.column), right: Math.max(a.column, b.column)};
}

export function cellAt({header, rows}: Table, {row, column}: Spot): string {
  return (row === HEADER ? header : rows[row])?.[column] ?? "";
}

export function cellsIn(table: Table, {top, bottom, left, right}: Area): string[][] {
  return range(bottom - top + 1).map((down) =>
    range(right - left + 1).map((across) => cellAt(table, {row: top + down, column: left + across}))
  );
}

/** Writes a block of cells from a spot, and grows the table to hold it. */
export function withCells(table: Table, {row, column}: Spot, block: readonly Cells[]): Table {
  const width = block.reduce((most, cells) => Math.max(most, column + cells.length), table.header.length);
  const written = (cells: Cells = [], index: number): Cells => {
    const part = block[index - row];
    return part || cells.length < width ? range(width).map((at) => part?.[at - column] ?? cells[at] ?? "") : cells;
  };
  const rows = range(Math.max(table.rows.length, row + block.length)).map((index) => written(table.rows[index], index));
  return {...table, header: written(table.header, HEADER), rows};
}

export function withRowBefore(table: Table, row: number): Table {
  return {
    ...table,
    rows: table.rows.toSpliced(
      Math.max(row, 0),
      0,
      table.header.map(() => "")
    )
  };
}

export function withoutRows(table: Table, {top, bottom}: Area): Table {
  return {...table, rows: table.rows.filter((_, row) => row < top || row > bottom)};
}

export function withColumn(table: Table, heading: string, role: string, at = table.header.length): Table {
  const insert = (cells: Cells = [], cell = ""): Cells =>
    table.header.map((_, column) => cells[column] ?? "").toSpliced(at, 0, cell);
  return {
    ...table,
    header: insert(table.header, heading),
    roles: insert(table.roles, role),
    rows: table.rows.map((cells) => insert(cells))
  };
}

export function withoutColumns(table: Table, {left, right}: Area): Table {
  const cut = (cells: Cells = []): Cells => cells.toSpliced(left, right - left + 1);
  return {...table, header: cut(table.header), roles: cut(table.roles), rows: table.rows.map((cells) => cut(cells))};
}

/** A role that one other column had moves here, and that column goes by its heading again. */
export function withRole(table: Table, column: number, role: string): Table {
  const roles = table.header.map((_, at) => table.roles?.[at] ?? "");
  const isMoved = role !== "ignore" && roles.filter((other) => other === role).length === 1;
  return {...table, roles: roles.map((other, at) => (at === column ? role : isMoved && other === role ? "" : other))};
}

/** Fixes each column's role as it was read, so that a new column cannot change how the others are understood. */
export function withRolesFixed(table: Table, {columns}: Reading<unknown>): Table {
  return {...table, roles: table.header.map((_, column) => columns[column]?.role ?? "ignore")};
}
