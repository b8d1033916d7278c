// Settles the shape of a time study and what each of its columns holds.
import {cellsOf, columnsWith, type Draft, keepOne, openColumns, setRole, warn} from "./draft.js";
import {type FoundTable, turned} from "./find-table.js";
import {CODE_HEADING, READING_HEADING, roleOf, STUDY_HEADINGS} from "./headings.js";
import {parseTime} from "./time.js";
import {isNone, plainWords} from "./words.js";

/** Turns a study that has a row for each cycle and a column for each element. */
export function elementsAsRows(table: FoundTable): FoundTable {
  const [corner, ...others] = table.header.filter(Boolean);
  const first = table.header.indexOf(corner);
  const counts = table.rows.slice(0, 2).map(({cells}) => plainWords(cells[first] ?? "").replace(/^\D+/, ""));
  const isCycleHeading = READING_HEADING.test(plainWords(corner ?? "")) && counts.join() === "1,2";
  const roles = others.map((heading) => roleOf(heading, STUDY_HEADINGS));
  const isOneReadingARow = others.some(
    (_, index) =>
      roles[index] === "id" &&
      table.rows.some(({cells}) => /\p{L}{2}/u.test(cells[table.header.indexOf(others[index])]))
  );
  if (table.sheet.roles || !isCycleHeading || isOneReadingARow) return table;
  const sideways = turned(table);
  return {
    ...sideways,
    header: sideways.header.map((heading, column) =>
      column === 0 ? corner.replace(/^[^([]*/, "element ").trim() : heading
    )
  };
}

export function settleStudyColumns(draft: Draft): void {
  const isNumeric = (column: number): boolean => {
    const cells = cellsOf(draft, column).filter((cell) => !isNone(cell));
    return cells.filter((cell) => parseTime(cell)).length >= cells.length / 2 && cells.length > 0;
  };
  const named = columnsWith(draft, "id");
  const isCode = (column: number): boolean => CODE_HEADING.test(plainWords(draft.columns[column].heading));
  const [first] = [...openColumns(draft), ...columnsWith(draft, "name")].sort((a, b) => a - b);
  const counts = (column: number): boolean => cellsOf(draft, column).every((cell, row) => cell === String(row + 1));
  if (named.length > 0) {
    const id = named.find((column) => draft.columns[column].basis === "choice") ?? named.find(isCode) ?? named[0];
    for (const column of named) if (column !== id) setRole(draft, column, isNumeric(column) ? "ignore" : "name");
  } else if (first !== undefined && (!isNumeric(first) || counts(first)))
    setRole(draft, first, "id", draft.columns[first].role ? undefined : "cells");
  else if (draft.columns.length > 1)
    warn(draft, "id", "There is no id column, so the elements are numbered from 1 in table order.");

  // Beside columns that are headed as readings, numbers under an unknown heading are something else.
  const headed = columnsWith(draft, "reading").length;
  for (const column of openColumns(draft)) {
    const isBlank = isNone(draft.columns[column].heading);
    const isAmongReadings =
      draft.columns[column - 1]?.role === "reading" ||
      (draft.columns[column + 1]?.role === "reading" && isNumeric(column));
    const continues = (isBlank || parseTime(draft.columns[column].heading)) && isAmongReadings;
    if (continues || (isNumeric(column) && headed === 0)) setRole(draft, column, "reading", "cells");
    else if (isBlank && !isNumeric(column) && columnsWith(draft, "name").length === 0)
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
  for (const role of ["name", "rating", "allowance", "frequency", "machine", "unit"]) keepOne(draft, role);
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
