// Tables that are not one item a row: those that run across the page, and long ones printed in blocks side by side.
import {range} from "../../common/numbers.js";
import {
  type Aside,
  type FoundTable,
  filled,
  headerOf,
  NO_HEADER,
  originOf,
  picked,
  type Row,
  tableOf
} from "./found-table.js";
import {DITTO} from "./words.js";

/** The table with its columns as rows. Its first column becomes the header, if `isHeader` accepts that column's cells. */
export function turned(table: FoundTable, isHeader: (cells: readonly string[]) => boolean = () => true): FoundTable {
  const {sheet, header, headerRows} = table;
  const isNote = ({cells}: Row): boolean => header.length > 2 && filled(cells).length === 1 && cells[0] !== "";
  const lines = table.rows.filter((row) => !isNote(row));
  const headingAt = (column: number): number =>
    originOf(headerRows.findLast(({cells}) => cells[column]) ?? {number: 0, cells: [], origins: []}, column);
  const top = table.headerWidth > 0 ? [{number: 0, cells: header, origins: header.map((_, at) => headingAt(at))}] : [];
  const columns = range(header.length)
    .map((column): Row => {
      const origins = [...top, ...lines].map((row) => originOf(row, column));
      // What was merged across the page is now merged down the table.
      const cells = [...top, ...lines].map(
        (row, at) => row.cells[column] || (sheet.spans?.has(origins[at]) ? DITTO : "")
      );
      return {number: column + 1, cells, origins};
    })
    .filter(({cells}) => filled(cells).length > 0);
  const hasHeader = columns.length > 0 && isHeader(columns[0].cells);
  const rows = columns.slice(hasHeader ? 1 : 0);
  const notes = table.rows.filter(isNote).map((row): Aside => ({row, role: "note", reason: "a note"}));
  return {
    ...tableOf(sheet, hasHeader ? headerOf(columns[0]) : NO_HEADER, rows, table.above),
    headerRows: [...headerRows, ...(hasHeader ? [columns[0]] : [])],
    start: table.start || (lines[0]?.number ?? 0),
    direction: "across",
    aside: [...table.aside, ...notes],
    warnings: ["The table was read sideways, with each column as a row. Row 2 in a message is column B."]
  };
}

/** Puts blocks that stand side by side, each under the same headings, in one. Any other table stays as it is. */
export function stacked(table: FoundTable): FoundTable {
  const {header} = table;
  const first = header.findIndex(Boolean);
  const starts = header.flatMap((heading, column) => (heading && heading === header[first] ? column : []));
  if (table.sheet.roles || starts.length < 2) return table;
  const blocks = blocksAt(table, starts);
  const headings = blocks.map((block) => block.flatMap((column) => header[column] || []).join("\n"));
  if (!headings[0].includes("\n") || headings.some((other) => other !== headings[0])) return table;
  const rows = blocks
    .flatMap((block) => table.rows.map((row) => picked(row, block)))
    .filter(({cells}) => cells.some(Boolean));
  const own = table.headerRows.slice(-1).map((row) => picked(row, blocks[0]));
  const cells = blocks[0].map((column) => header[column]);
  return {
    ...tableOf(table.sheet, {cells, rows: [...table.headerRows, ...own]}, rows, table.above),
    start: table.start,
    direction: table.direction,
    aside: table.aside,
    warnings: [...table.warnings, `The headings repeat, so ${starts.length} blocks of columns were read as one table.`]
  };
}

/**
 * The columns of each block, given where its headings start. Columns without a heading, such as row numbers, may stand
 * before the first block and after the last. Each block gets as many. Where there is no room for both between two
 * blocks, the earlier one keeps its own, and the later one begins with blanks.
 */
function blocksAt({header, rows}: FoundTable, starts: readonly number[]): number[][] {
  const used = range(header.length).filter((column) => header[column] || rows.some(({cells}) => cells[column]));
  const lead = starts[0] - used[0];
  const trail = used[used.length - 1] - header.findLastIndex(Boolean);
  const hasRoom = (start: number): boolean => !header.slice(Math.max(0, start - lead - trail), start).some(Boolean);
  const firsts = starts.map((start) => (hasRoom(start) ? start - lead : start));
  return firsts.map((first, index) => [
    ...range(first - starts[index] + lead).map(() => -1),
    ...range((firsts[index + 1] ?? header.length) - first).map((at) => first + at)
  ]);
}
