// Sets aside the rows of a table that are not items: totals, summaries and notes.
import {quoted} from "../reading.js";
import {type Draft, fault, isTidy, putAside, warn} from "./draft.js";
import type {Row} from "./found-table.js";
import {parseTime} from "./time.js";
import {isErrorCell, isNone, plainWords} from "./words.js";

const TOTAL =
  /^((grand|sub) ?)?(total|totals|totaal|sum|summe|suma|soma|somme|jumlah|(genel |ara )?toplam|gesamt|σ|합계|合计|总计)( |$)/;
const SUMMARY =
  /^(average|mean|rata rata|ortalama|promedio|cycle time|takt|takt time|waktu siklus|efficiency|work content|available time)( \w{1,7})?$|^demand( units| pcs)?$/;
const NOTE = /^(#|\/\/|\*|(notes?|source|sumber|catatan|page|generated|exported|printed|prepared)\b)/i;

export function isTotalLabel(cell: string): boolean {
  return cell === "∑" || (/^[^\d]/.test(cell) && TOTAL.test(plainWords(cell)));
}

/** Whether a key is a code, such as 7, B or OP10, rather than words. */
export function isCode(key: string): boolean {
  return key !== "" && (/\d/.test(key) || !/\p{L}{3}/u.test(key));
}

/** Sets aside the rows that are no items, with a warning for each but a total. */
export function setAsideRows(
  draft: Draft,
  keyColumn: number | undefined,
  isList: (column: number) => boolean = () => false
): void {
  if (isTidy(draft)) return;
  const keys = draft.rows.map(({cells}) => cells[keyColumn ?? 0] ?? "");
  const hasNumber = draft.rows.map(({cells}) => cells.some((cell) => parseTime(cell)));
  const itemKeys = keys.filter((_, index) => hasNumber[index]);
  const areKeysShort = itemKeys.filter((key) => !key.includes(" ")).length > itemKeys.length / 2;
  const areKeysCodes = itemKeys.filter(isCode).length >= itemKeys.length / 2 && itemKeys.length > 0;
  // Where the items have codes, a worded row below the last of them and below a summary is a summary too.
  const lastItem = areKeysCodes ? keys.findLastIndex((key, index) => isCode(key) && hasNumber[index]) : keys.length;
  const lastNumber = hasNumber.lastIndexOf(true);
  let [isFooter, isBelowTotal] = [false, false];
  draft.rows = draft.rows.filter((row, index) => {
    const key = row.cells[keyColumn ?? -1];
    const label = key || (row.cells.find((cell) => cell && !parseTime(cell)) ?? row.cells.find(Boolean) ?? "");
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
        /^\S+( (time|waktu|work|line|station|stasiun|smv|sam)\b.*)?$/.test(plainWords(label)));
    const isUnlikeKeys = (areKeysShort && label.includes(" ")) || (areKeysCodes && !isCode(label));
    const isTitle = isAlone && (NOTE.test(label) || (keyColumn !== undefined && (!key || isUnlikeKeys)));
    const isSignature =
      index > lastNumber && lastNumber >= 0 && (key === "" || (isBelowTotal && !isLinked && !isCode(label)));
    const isSummary = (!isLinked || !key) && (isFooter || SUMMARY.test(plainWords(label)));
    const isClosing = (isTotal || isSummary) && !/^(sub|ara )/i.test(label);
    isFooter ||= index > lastItem && isClosing;
    isBelowTotal ||= isClosing;
    if (isTotal) draft.aside.push({row, role: "total", reason: "a total"});
    else if ((isTitle && !parseTime(label)) || isSignature || isSummary) {
      draft.aside.push({row, role: "note", reason: isSummary ? "a summary" : "a note"});
      warn(draft, "note", `Row ${row.number}, ${quoted(label)}, was taken as a note and left out.`);
    } else return true;
    return false;
  });
}

/** Sets aside a template's unused rows. Their formulas show 0 or an error, and they have at most a running number. */
export function setAsideUnused(draft: Draft, keyColumn: number | undefined, timeColumns: readonly number[]): void {
  if (isTidy(draft)) return;
  const isNought = (cell: string): boolean => isNone(cell) || isErrorCell(cell) || /^[0.,: %]+$/.test(cell);
  const hasWords = ({cells}: Row): boolean => cells.some((cell) => /\p{L}/u.test(cell) && !isNought(cell));
  const isUnused = (row: Row): boolean =>
    row.cells.every((cell, column) => {
      const isNeeded =
        timeColumns.length === 0 ||
        !["", "ignore", "cycleTime", "rating", "allowance"].includes(draft.columns[column].role);
      return isNought(cell) || !isNeeded || (column === (keyColumn ?? 0) && /^\d+$/.test(cell));
    }) && !hasWords(row);
  const used = draft.rows.filter((row) => !isUnused(row));
  const areWorded = used.length > 0 && used.filter(hasWords).length > 0.8 * used.length;
  const lastUsed = used.findLast(({cells}) => /^\d+$/.test(cells[keyColumn ?? 0]))?.number ?? 0;
  const isSpare = (row: Row): boolean =>
    isNought(row.cells[keyColumn ?? 0]) && row.cells[keyColumn ?? 0] !== "0"
      ? keyColumn !== undefined || areWorded
      : areWorded && row.number > lastUsed;
  putAside(
    draft,
    draft.rows.filter((row) => isUnused(row) && isSpare(row)),
    "note",
    "unused rows of a template"
  );
}

/** In a comma-separated file, an unquoted 12,5 spills into a cell of its own and shifts the rest of its row. */
export function faultSpilledRows(
  draft: Draft,
  isSpillAllowed: (spilled: readonly string[]) => boolean = () => false
): void {
  const {headerWidth, sheet} = draft.table;
  if (headerWidth === 0 || sheet.separator !== "," || draft.rows.some(({origins}) => origins)) return;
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
