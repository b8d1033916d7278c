// Sets aside the rows of a table that are not items: totals, summaries and notes.
import {short} from "../../common/format.js";
import {sum} from "../../common/numbers.js";
import {quoted} from "../reading.js";
import {type Draft, fault, nameOf, warn} from "./draft.js";
import type {Row} from "./find-table.js";
import type {CellReader} from "./number-cells.js";
import {parseTime} from "./time.js";
import {isNone, plainWords} from "./words.js";

const TOTAL =
  /^((grand|sub) ?)?(total|totals|totaal|sum|summe|suma|soma|somme|jumlah|(genel |ara )?toplam|gesamt|σ|합계|合计|总计)( |$)/;
const SUMMARY =
  /^(average|mean|rata rata|ortalama|promedio|cycle time|takt|takt time|waktu siklus|efficiency|work content|available time)( \w{1,7})?$|^demand( units| pcs)?$/;
const NOTE = /^(#|\/\/|\*|(notes?|source|sumber|catatan|page|generated|exported|printed|prepared)\b)/i;

export function isTotalLabel(cell: string): boolean {
  return cell === "∑" || (/^[^\d]/.test(cell) && TOTAL.test(plainWords(cell)));
}

/** Removes the rows that are no items, with a warning for each but a total. Returns the totals. */
export function setAsideRows(
  draft: Draft,
  keyColumn: number | undefined,
  isList: (column: number) => boolean = () => false
): Row[] {
  // In a tool's grid every row is meant, whatever it is called.
  if (draft.table.sheet.roles) return [];
  const totals: Row[] = [];
  const keys = draft.rows.map(({cells}) => cells[keyColumn ?? 0] ?? "");
  const areKeysShort = keys.filter((key) => !key.includes(" ")).length > keys.length / 2;
  // Where the items have codes, a worded row below the last of them and below a summary is a summary too.
  const isCode = (key: string): boolean => key !== "" && (/\d/.test(key) || !/\p{L}{3}/u.test(key));
  const lastItem = keys.filter(isCode).length >= keys.length / 2 ? keys.findLastIndex(isCode) : keys.length;
  let isFooter = false;
  draft.rows = draft.rows.filter((row, index) => {
    const label =
      row.cells[keyColumn ?? -1] ||
      (row.cells.find((cell) => cell && !parseTime(cell)) ?? row.cells.find(Boolean) ?? "");
    const first = row.cells.indexOf(label);
    const isLinked = row.cells.some((cell, column) => column !== first && isList(column) && !isNone(cell));
    const isAlone = draft.columns.length > 1 && !row.cells.some((cell, column) => cell && column !== first);
    // "Total check" may be a task's name; "Total time" is not.
    const isTotal =
      (first === keyColumn ||
        !row.cells[keyColumn ?? row.cells.findIndex((cell, column) => column < first && /^\d+$/.test(cell))]) &&
      isTotalLabel(label) &&
      !isLinked &&
      ((areKeysShort && !/^sum /i.test(label)) ||
        /^\S+( (time|waktu|work|line|station|stasiun)\b.*)?$/.test(plainWords(label)));
    const isNote =
      isAlone &&
      !parseTime(label) &&
      (NOTE.test(label) ||
        (keyColumn !== undefined && (first !== keyColumn ? first < keyColumn : areKeysShort && label.includes(" "))));
    const isSummary = !isLinked && (isFooter || SUMMARY.test(plainWords(label)));
    isFooter ||= index > lastItem && (isTotal || isSummary) && !/^(sub|ara )/i.test(label);
    if (isTotal) totals.push(row);
    else if (isNote || isSummary)
      warn(draft, "note", `Row ${row.number}, ${quoted(label)}, was taken as a note and left out.`);
    else return true;
    return false;
  });
  return totals;
}

/**
 * Uses totals as checksums. A last row without a label is a total too, and is removed, if it is the sum of the others.
 */
export function checkTotals(
  draft: Draft,
  totals: readonly Row[],
  columns: readonly number[],
  keyColumn: number | undefined,
  read: CellReader
): void {
  // A faulty cell is reported when its row is read, not here.
  const problemCount = draft.problems.length;
  const last = draft.rows.at(-1);
  const mayBeTotal =
    last &&
    draft.rows.length > 2 &&
    !draft.table.sheet.roles &&
    (keyColumn === undefined
      ? last.cells.every((cell, column) => !cell || columns.includes(column))
      : !last.cells[keyColumn]);
  if (totals.length === 0 && !mayBeTotal) return;
  const values = columns.map((column) => draft.rows.map((row) => read(row, column) ?? 0));
  // Each figure shown may be off by half its last digit.
  const agrees = (total: number, parts: readonly number[]): boolean => {
    const step =
      Number.isInteger(total) && parts.every(Number.isInteger)
        ? 0
        : 10 ** -Math.max(...[total, ...parts].map((value) => String(value).split(".")[1]?.length ?? 0));
    return Math.abs(sum(parts) - total) <= (step * Math.sqrt(parts.length + 1)) / 2 + 1e-9 * total;
  };
  if (mayBeTotal && values.every((parts) => agrees(parts[parts.length - 1], parts.slice(0, -1)))) {
    draft.rows = draft.rows.slice(0, -1);
    if (keyColumn === undefined)
      warn(draft, "total", `Row ${last.number} is the sum of the rows above and was taken as their total.`);
  }
  totals.slice(0, 200).forEach((row, index) => {
    columns.forEach((column, which) => {
      const total = read(row, column);
      const between = (start: number): number[] =>
        values[which].filter((_, at) => draft.rows[at]?.number > start && draft.rows[at].number < row.number);
      const parts = between(0).length > 0 ? between(0) : values[which];
      if (
        total === null ||
        Number.isNaN(total + sum(parts)) ||
        agrees(total, parts) ||
        agrees(total, between(totals[index - 1]?.number ?? 0))
      )
        return;
      warn(
        draft,
        "checksum",
        `Row ${row.number} was left out as a total. It has a total of ${short(total)} under ${nameOf(draft, column)}, but the rows add up to ${short(sum(parts))}. Look for a missing row or a wrong time.`
      );
    });
  });
  draft.problems.length = problemCount;
}

/** In a comma-separated file, an unquoted 12,5 spills into a cell of its own and shifts the rest of its row. */
export function faultSpilledRows(
  draft: Draft,
  isSpillAllowed: (spilled: readonly string[]) => boolean = () => false
): void {
  const {headerWidth, sheet} = draft.table;
  if (headerWidth === 0 || sheet.separator !== ",") return;
  const spilledIn = ({number}: Row): string[] => sheet.rows[number - 1].slice(headerWidth);
  const isRagged = new Set(draft.rows.map((row) => spilledIn(row).length)).size > 1;
  for (const row of draft.rows) {
    const spilled = spilledIn(row);
    if (spilled.some(Boolean) && !isSpillAllowed(row.cells.slice(headerWidth - 1)))
      fault(
        draft,
        row,
        undefined,
        "extra-cells",
        'there are more cells than headings. Put quotation marks around any cell that holds a comma, such as "12,5".'
      );
    else if (isRagged && spilled.length > 0 && /(^|,)\d+,\d+(,|$)/.test(row.cells.slice(1).join()))
      warn(
        draft,
        "spilled",
        `Row ${row.number} has more cells than headings. If a comma in it is a decimal mark, write the number as 12.5.`
      );
  }
}
