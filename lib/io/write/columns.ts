// Items as rows, and rows as the table that a tool keeps.
import type {Table} from "../reading.js";
import {timeCell} from "./write-study.js";
import type {OutputRows} from "./write-table.js";

export type Column<Item> = readonly [heading: string, cell: (item: Item) => string | number | undefined];

/** A header, then a row for each item. A column that no item fills is left out. */
export function rowsOf<Item>(items: readonly Item[], columns: readonly Column<Item>[]): OutputRows {
  const used = columns.filter(([, cell]) => items.length === 0 || items.some((item) => cell(item) !== undefined));
  return [used.map(([heading]) => heading), ...items.map((item) => used.map(([, cell]) => cell(item) ?? ""))];
}

export function tableOfRows([header, ...rows]: OutputRows): Table {
  const text = (cell: string | number): string => (typeof cell === "number" ? timeCell(cell) : cell);
  return {header: header.map(String), rows: rows.map((cells) => cells.map(text)), decimal: "."};
}
