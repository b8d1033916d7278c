// Settles what each column of a time study holds.
import {mean as average, denoise} from "../../common/numbers.js";
import {derivationOf, figuresOf, isSerial} from "../tables/column-checks.js";
import {
  addColumn,
  cellsOf,
  columnsWith,
  type Draft,
  headingWords,
  isChosen,
  keepOne,
  leaveOut,
  nameOf,
  openColumns,
  setRole,
  warn
} from "../tables/draft.js";
import {CODE_HEADING, isMeanSign, WORKING_HEADING} from "../tables/headings.js";
import {numberCell} from "../tables/numerals.js";
import {headingUnit, parseTime} from "../tables/time.js";
import {anyOf, isNone, plainWords} from "../tables/words.js";
import {findSubgroups} from "./study-groups.js";
import {settleRatings} from "./study-ratings.js";

export const MEAN_AGAIN = "the mean, which is worked out again";
const [START, END] = [
  "start, started, begin, mulai, awal, inicio",
  "end, ended, stop, finish, finished, selesai, akhir, fin"
].map(anyOf);

export function settleStudyColumns(draft: Draft): void {
  correctHeadings(draft);
  settleRatings(draft);
  findSubgroups(draft);
  settleId(draft);
  dropWorking(draft);
  timeFromStartAndEnd(draft);
  settleReadings(draft);
  dropCounters(draft);
  settleMean(draft);
  for (const role of ["name", "subgroup", "subgroupSize", "allowance", "frequency", "machine", "unit"])
    keepOne(draft, role);
}

// A heading with a number is a reading's, unless it is the 2 of a square whose superscript was lost.
function dropWorking(draft: Draft): void {
  const candidates = (): number[] =>
    [...columnsWith(draft, "reading"), ...openColumns(draft)]
      .filter((column) => isNumeric(draft, column))
      .sort((a, b) => a - b);
  let rest = candidates();
  for (const column of rest.slice(-6).reverse()) {
    const isNumbered = /\d/.test(draft.columns[column].heading);
    if (isChosen(draft, column) || (isNumbered && !/2/.test(draft.columns[column].heading))) continue;
    const check = derivationOf(draft, column, rest);
    const isTelling = isNumbered ? check?.reason.includes("square") : check && !/rounding|rate/.test(check.reason);
    if (!check || !(isTelling || (!isNumbered && draft.table.headerWidth > 0 && draft.columns[column].heading)))
      continue;
    leaveOut(draft, column, check.reason, "check");
    rest = rest.filter((other) => other !== column);
  }
}

function timeFromStartAndEnd(draft: Draft): void {
  const headed = (pattern: RegExp): number[] =>
    [...draft.columns.keys()].filter(
      (column) => !isChosen(draft, column) && pattern.test(headingWords(draft, column)) && isNumeric(draft, column)
    );
  const [starts, ends] = [headed(START), headed(END)];
  if (starts.length !== 1 || ends.length !== 1) return;
  for (const column of [...starts, ...ends]) leaveOut(draft, column, "the clock at the start and the end");
  if (columnsWith(draft, "reading").length > 0 || openColumns(draft).some((column) => isNumeric(draft, column))) return;
  const spans = draft.rows.map(({cells}) => [starts[0], ends[0]].map((column) => parseTime(cells[column])));
  const unit = spans.flat().find((time) => time?.unit)?.unit ?? headingUnit(draft.columns[starts[0]].heading);
  const cells = spans.map(([start, end]) => (start && end ? numberCell(denoise(end.value - start.value)) : ""));
  addColumn(draft, unit ? `time (${unit})` : "time", "reading", cells);
  for (const column of [...starts, ...ends]) draft.columns[column] = {...draft.columns[column], feeds: "reading"};
  warn(
    draft,
    "span",
    `Each reading is ${nameOf(draft, ends[0])} less ${nameOf(draft, starts[0])}. Times such as 8:05 count as minutes and seconds.`
  );
}

// A mean stands in for readings only in a row that has none.
function settleMean(draft: Draft): void {
  const readings = columnsWith(draft, "reading");
  for (const column of columnsWith(draft, "mean").filter((own) => !isChosen(draft, own))) {
    const isNeeded = draft.rows.some(
      ({cells}) => parseTime(cells[column]) && readings.every((own) => isNone(cells[own]))
    );
    if (!isNeeded) leaveOut(draft, column, readings.length > 0 ? MEAN_AGAIN : "no numbers");
  }
  keepOne(draft, "mean");
}

function correctHeadings(draft: Draft): void {
  // To the right of a reading, N and N′ count the readings, and “n/a” heads one that has lost its number.
  const [firstReading] = columnsWith(draft, "reading");
  for (const column of columnsWith(draft, "id")) {
    const words = draft.columns[column].basis === "heading" ? plainWords(draft.columns[column].heading) : "";
    if (words === "n a") setRole(draft, column, "");
    else if (words === "n" && column > firstReading) setRole(draft, column, "ignore");
  }
  draft.columns.forEach(({heading, basis}, column) => {
    if (basis === "heading" && WORKING_HEADING.test(heading))
      leaveOut(draft, column, "sums or squares of the readings");
    else if (basis === "heading" && isMeanSign(heading))
      setRole(draft, column, /[-−–]/.test(heading) ? "ignore" : "mean");
  });
  // Read sideways, the corner that said "Cycle" stands over the elements' names.
  const isWorded = cellsOf(draft, 0).every((cell) => /^\p{L}/u.test(cell) && !isNone(cell));
  if (firstReading === 0 && draft.columns[0].basis === "heading" && isWorded) setRole(draft, 0, "id");
}

function settleId(draft: Draft): void {
  const named = columnsWith(draft, "id");
  const [first] = [...openColumns(draft), ...columnsWith(draft, "name")].sort((a, b) => a - b);
  // With one reading a row, "No." counts the rows and the column that repeats itself names the elements.
  const repeats = (column: number): boolean =>
    columnsWith(draft, "reading").length === 1 && new Set(cellsOf(draft, column)).size <= draft.rows.length / 2;
  if (named.length > 0) {
    const id =
      named.find((column) => draft.columns[column].basis === "choice") ??
      named.find(repeats) ??
      named.find((column) => isCode(draft, column)) ??
      named[0];
    for (const column of named.filter((other) => other !== id))
      if (isNumeric(draft, column)) leaveOut(draft, column, "another column gives the id");
      else setRole(draft, column, "name");
  } else if (columnsWith(draft, "subgroup").length > 0) {
    if (first !== undefined && first < columnsWith(draft, "subgroup")[0] && !isNumeric(draft, first))
      setRole(draft, first, "id", "cells");
  } else if (first !== undefined && (!isNumeric(draft, first) || isSerial(draft, first)))
    setRole(draft, first, "id", draft.columns[first].role ? undefined : "cells");
  else if (draft.columns.length > 1)
    warn(draft, "id", "There is no id column, so the elements are numbered from 1 in table order.");
}

function settleReadings(draft: Draft): void {
  // Beside columns that are headed as readings, numbers under an unknown heading are something else.
  // Beside a mean, a run of such columns is readings only if the mean is theirs.
  const [mean] = columnsWith(draft, "mean");
  const unknown = openColumns(draft).filter((column) => isNumeric(draft, column));
  const isMeanOfOthers = mean === undefined || (unknown.length > 1 && isMeanOf(draft, mean, unknown));
  const headed = columnsWith(draft, "reading").length + Number(!isMeanOfOthers);
  for (const column of openColumns(draft)) {
    const isBlank = isNone(draft.columns[column].heading);
    const isAmongReadings =
      draft.columns[column - 1]?.role === "reading" ||
      (draft.columns[column + 1]?.role === "reading" && isNumeric(draft, column));
    const continues = (isBlank || parseTime(draft.columns[column].heading)) && isAmongReadings;
    if (continues || (isNumeric(draft, column) && headed === 0)) setRole(draft, column, "reading", "cells");
    else if (isBlank && !isNumeric(draft, column) && columnsWith(draft, "name").length === 0)
      setRole(draft, column, "name", "cells");
  }
  if (headed === 0 && draft.table.headerWidth > 0 && columnsWith(draft, "reading").length > 0)
    warn(
      draft,
      "readings",
      "No heading says which columns are readings, so every other column of numbers was read as one."
    );

  // Beside "Time 1" and "Time 2", an "Observed time" is their mean.
  const isNumbered = (column: number): boolean => /\d/.test(draft.columns[column].heading);
  if (columnsWith(draft, "reading").filter(isNumbered).length > 1)
    for (const column of columnsWith(draft, "reading"))
      if (!isNumbered(column) && draft.columns[column].basis === "heading") setRole(draft, column, "");
}

function dropCounters(draft: Draft): void {
  // In a list with one reading a row, the cycle number is not a reading.
  const readings = columnsWith(draft, "reading");
  const [id] = columnsWith(draft, "id");
  if (readings.length === 2 && id !== undefined && new Set(cellsOf(draft, id)).size <= draft.rows.length / 2) {
    const counter = readings.find(
      (column) =>
        draft.columns[column].basis !== "choice" &&
        cellsOf(draft, column)[0] === "1" &&
        cellsOf(draft, column).every((cell) => /^\d+$/.test(cell))
    );
    if (counter !== undefined) leaveOut(draft, counter, "the number of the cycle", "check");
  }
  // A numbered list of times is one element's readings.
  const isList = readings.length === 1 && id !== undefined && columnsWith(draft, "name").length === 0;
  if (isList && draft.columns[id].basis !== "choice" && isCode(draft, id) && isSerial(draft, id))
    leaveOut(draft, id, "a running number", "check");
}

/** The columns of readings by the cycle numbers in their headings, if each has its own, and otherwise as they stand. */
export function readingColumns(draft: Draft): number[] {
  const columns = columnsWith(draft, "reading");
  const cycleOf = (column: number): number => Number(/(\d+)\D*$/.exec(draft.columns[column].heading)?.[1]);
  const cycles = new Set(columns.map(cycleOf));
  return cycles.size < columns.length || cycles.has(Number.NaN)
    ? columns
    : columns.sort((a, b) => cycleOf(a) - cycleOf(b));
}

function isNumeric(draft: Draft, column: number): boolean {
  const cells = cellsOf(draft, column).filter((cell) => !isNone(cell));
  return cells.filter((cell) => parseTime(cell)).length >= cells.length / 2 && cells.length > 0;
}

function isCode(draft: Draft, column: number): boolean {
  return CODE_HEADING.test(plainWords(draft.columns[column].heading));
}

function isMeanOf(draft: Draft, column: number, others: readonly number[]): boolean {
  const parts = others.map((other) => figuresOf(draft, other).values);
  const {values, step} = figuresOf(draft, column);
  const isNear = (value: number, row: number): boolean =>
    Math.abs(value - average(parts.map((part) => part[row]).filter(Number.isFinite))) <= step + 0.01 * value;
  return values.filter(isNear).length >= values.length / 2;
}
