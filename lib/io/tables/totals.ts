// Totals are checksums. A row without the label of one is a total too if it is the sum of the rows above.
import {short} from "../../common/format.js";
import {largest, sum} from "../../common/numbers.js";
import {type Draft, nameOf, putAside, warn} from "./draft.js";
import type {Row} from "./found-table.js";
import type {CellReader} from "./number-cells.js";

const MOST_TOTALS = 200;

/** `mayBeTotal` says of a row that bears no known label whether it could be one. */
export function checkTotals(
  draft: Draft,
  columns: readonly number[],
  read: CellReader,
  mayBeTotal: (row: Row, isLast: boolean) => boolean
): void {
  // A faulty cell is reported when its row is read, not here.
  const problemCount = draft.problems.length;
  const labelled = draft.aside.flatMap(({row, role}) => (role === "total" ? row : [])).slice(0, MOST_TOTALS);
  const suspects = draft.table.sheet.roles
    ? []
    : draft.rows.filter((row, index) => index > 1 && mayBeTotal(row, index === draft.rows.length - 1));
  if (labelled.length + suspects.length === 0 || suspects.length > MOST_TOTALS) return;
  const valuesOf = new Map(draft.rows.map((row) => [row, columns.map((column) => read(row, column) ?? 0)]));
  const partsOf = (which: number, after: number, before: number): number[] =>
    draft.rows.flatMap((row) => (row.number > after && row.number < before ? (valuesOf.get(row)?.[which] ?? 0) : []));

  let previous = 0;
  for (const row of [...labelled, ...suspects].sort((a, b) => a.number - b.number)) {
    const closes = (which: number): boolean =>
      [0, previous].some((after) => addsUp(read(row, columns[which]) ?? 0, partsOf(which, after, row.number)));
    if (suspects.includes(row)) {
      if (!valuesOf.get(row)?.some(Boolean) || !columns.every((_, which) => closes(which))) continue;
      putAside(draft, [row], "total", "the sum of the rows above");
      if (
        row.cells.some((cell, column) => cell && !columns.includes(column)) ||
        !draft.columns.some(({role}) => role === "id")
      )
        warn(draft, "total", `Row ${row.number} is the sum of the rows above and was taken as their total.`);
    } else
      columns.forEach((column, which) => {
        const total = read(row, column);
        const above = partsOf(which, 0, row.number);
        const parts = above.length > 0 ? above : partsOf(which, 0, Infinity);
        if (total === null || Number.isNaN(total + sum(parts)) || addsUp(total, parts) || closes(which)) return;
        if (addsUp(total, partsOf(which, 0, Infinity))) return;
        const figures = `a total of ${short(total)} under ${nameOf(draft, column)}, but the rows add up to ${short(sum(parts))}`;
        warn(
          draft,
          "checksum",
          `Row ${row.number} was left out as a total. It has ${figures}. Look for a missing row or a wrong time.`
        );
      });
    previous = row.number;
  }
  draft.problems.length = problemCount;
}

// Each figure shown may be off by half its last digit.
function addsUp(total: number, parts: readonly number[]): boolean {
  const decimals = largest([total, ...parts].map((value) => String(value).split(".")[1]?.length ?? 0));
  const step = decimals === 0 ? 0 : 10 ** -decimals;
  return parts.length > 0 && Math.abs(sum(parts) - total) <= (step * Math.sqrt(parts.length + 1)) / 2 + 1e-9 * total;
}
