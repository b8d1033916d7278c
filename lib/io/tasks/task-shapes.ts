// Task tables that are not one task a row with its time in a cell and its precedence in a list.

import {quoted, type Source} from "../reading.js";
import {cellsOf, columnsWith, type Draft, nameOf, setRole} from "../tables/draft.js";
import {type FoundTable, findTable, tableOf} from "../tables/find-table.js";
import {TASK_HEADINGS} from "../tables/headings.js";
import {headingUnit} from "../tables/time.js";
import {isNone, isYes, plainWords} from "../tables/words.js";
import {listColumns} from "./task-ids.js";

/** A long table is often printed in blocks side by side, each under the same headings. This puts them in one. */
export function stacked(table: FoundTable): FoundTable {
  const {sheet, header, above} = table;
  const first = header.findIndex(Boolean);
  const starts = header.flatMap((heading, column) => (heading && heading === header[first] ? column : []));
  if (sheet.roles || starts.length < 2) return table;
  const block = (cells: readonly string[], index: number): string[] => cells.slice(starts[index], starts[index + 1]);
  const headings = starts.map((_, index) => block(header, index).filter(Boolean));
  if (headings[0].length < 2 || headings.some((other) => other.join() !== headings[0].join())) return table;
  const rows = starts
    .flatMap((_, index) => table.rows.map(({number, cells}) => ({number, cells: block(cells, index)})))
    .filter(({cells}) => cells.some(Boolean));
  return {
    ...tableOf({...sheet, separator: undefined}, block(header, 0), rows, above),
    warnings: [...table.warnings, `The headings repeat, so ${starts.length} blocks of columns were read as one table.`]
  };
}

/**
 * The refusal for precedence that comes only as a matrix. A mark may mean that its row comes before its column or
 * after it, and books use both.
 */
export function matrixRefusal(draft: Draft, source: Source): string | undefined {
  const own = matrixColumns({...draft.table, rows: draft.rows}).filter((at) => draft.columns[at].role !== "time");
  for (const column of own) setRole(draft, column, "ignore");
  if (listColumns(draft).length > 0) return undefined;
  const other = source.sheets.find(
    (sheet) => sheet !== draft.table.sheet && matrixColumns(findTable(sheet, TASK_HEADINGS)).length > 0
  );
  if (own.length === 0 && (!other || draft.options.sheet !== undefined)) return undefined;
  const where = own.length > 0 ? "The table" : `Sheet ${quoted(other?.name ?? "")}`;
  return `${where} gives the precedence as a matrix, which could be read in either direction. Add a “predecessors” column that lists the ids.`;
}

// Nearly every row has a column that is named after it and holds only marks.
function matrixColumns({header, headerWidth, rows}: FoundTable): number[] {
  const [top = [], ...body] = [...(headerWidth > 0 ? [header] : []), ...rows.map(({cells}) => cells)];
  const least = Math.max(3, 0.8 * body.length);
  if (top.length < least) return [];
  const lastWord = (cell: string): string => plainWords(cell).split(" ").at(-1) ?? "";
  const keys = new Set(body.flatMap((cells) => cells.slice(0, 3).map(lastWord)));
  const isMark = (cell: string): boolean => isNone(cell) || isYes(cell) || /^(0|[+-]1)$/.test(cell);
  const columns = top.flatMap((heading, column) =>
    heading && keys.has(lastWord(heading)) && body.every((cells) => isMark(cells[column])) ? column : []
  );
  // Under "Predecessor 1, 2, 3", a 1 in the first column alone is task 1.
  const marked = columns.filter((column) => body.some((cells) => !isNone(cells[column])));
  return columns.length >= least && marked.length > 1 ? columns : [];
}

/** The refusal for whole minutes in one column and the remaining seconds in the next. */
export function splitTimeRefusal(draft: Draft): string | undefined {
  const [minutes, otherModel] = columnsWith(draft, "time");
  const next = draft.columns[minutes + 1];
  if (!next || otherModel !== undefined || (next.basis === "choice" && !draft.table.sheet.roles)) return undefined;
  const isSplit =
    headingUnit(draft.columns[minutes].heading) === "min" &&
    headingUnit(next.heading) === "s" &&
    /^(\S+|.*\btime\b.*)$/i.test(next.heading) &&
    cellsOf(draft, minutes).every((cell) => /^\d*$/.test(cell)) &&
    cellsOf(draft, minutes + 1).every((cell) => /^([0-5]?\d([.,]\d+)?)?$/.test(cell));
  return isSplit
    ? `The times seem split between ${nameOf(draft, minutes)} and ${nameOf(draft, minutes + 1)}. Write each in one cell, as 1:30, and remove the other column.`
    : undefined;
}
