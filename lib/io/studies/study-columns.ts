// Settles what each column of a time study holds.
import {cellsOf, columnsWith, type Draft, keepOne, openColumns, setRole, warn} from "../tables/draft.js";
import {CODE_HEADING, WORKING_HEADING} from "../tables/headings.js";
import {parseTime} from "../tables/time.js";
import {isNone, plainWords} from "../tables/words.js";

export function settleStudyColumns(draft: Draft): void {
  correctHeadings(draft);
  settleId(draft);
  settleReadings(draft);
  dropCounters(draft);
  for (const role of ["name", "rating", "allowance", "frequency", "machine", "unit"]) keepOne(draft, role);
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
    if (basis === "heading" && WORKING_HEADING.test(heading)) setRole(draft, column, "ignore");
  });
  // Read sideways, the corner that said "Cycle" stands over the elements' names.
  const isWorded = cellsOf(draft, 0).every((cell) => /^\p{L}{2}/u.test(cell) && !isNone(cell));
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
    for (const column of named) if (column !== id) setRole(draft, column, isNumeric(draft, column) ? "ignore" : "name");
  } else if (first !== undefined && (!isNumeric(draft, first) || counts(draft, first)))
    setRole(draft, first, "id", draft.columns[first].role ? undefined : "cells");
  else if (draft.columns.length > 1)
    warn(draft, "id", "There is no id column, so the elements are numbered from 1 in table order.");
}

function settleReadings(draft: Draft): void {
  // Beside columns that are headed as readings, numbers under an unknown heading are something else.
  const headed = columnsWith(draft, "reading").length;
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
    if (counter !== undefined) setRole(draft, counter, "ignore");
  }
  // A numbered list of times is one element's readings.
  const isList = readings.length === 1 && id !== undefined && columnsWith(draft, "name").length === 0;
  if (isList && draft.columns[id].basis !== "choice" && isCode(draft, id) && counts(draft, id))
    setRole(draft, id, "ignore");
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

function counts(draft: Draft, column: number): boolean {
  return cellsOf(draft, column).every((cell, row) => cell === String(row + 1));
}
