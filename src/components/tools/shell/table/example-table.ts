import type {Table} from "../../../../lib/io/reading.js";

/** A table from rows of values. What is `undefined` stays blank. */
export function exampleTable(
  header: readonly string[],
  rows: readonly (readonly (string | number | undefined)[])[]
): Table {
  return {header, rows: rows.map((row) => header.map((_, column) => String(row[column] ?? "")))};
}

/** Whether a table is one of the examples', unchanged, and so holds nothing of the user's. */
export function isExampleTable(table: Table, examples: readonly Table[]): boolean {
  return examples.some(({rows}) => JSON.stringify(rows) === JSON.stringify(table.rows));
}
