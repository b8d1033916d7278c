// How much of a sheet one reading of it explains. Numbers count most, because a misread number is a wrong result.
import {sum} from "../../common/numbers.js";
import type {Cells, ColumnReading} from "../reading.js";
import type {Draft} from "./draft.js";
import {filled, type Row} from "./found-table.js";
import {hasData} from "./header-rows.js";
import {roleOf, rolesNamed} from "./headings.js";
import {headingUnit, parseTime} from "./time.js";

const WORTH = {
  /** A number that is used as its heading says, or that one of the sheet's own checks confirms. */
  number: 1,
  guessedNumber: 0.7,
  /** A number that is left out for a reason. */
  excusedNumber: 0.9,
  text: 0.3,
  unusedText: 0.1,
  heading: 1.5,
  excusedHeading: 0.8,
  fault: -0.5,
  /** A row of headings among the items means that the real header was missed. */
  strayHeader: -4,
  /** An item that is called “Time” is a heading that was missed, so no cell of its row is explained. */
  strayHeading: -1,
  /** A number that a cut at spaces left at the edge of a name. One with decimals is hardly part of it. */
  gluedNumber: -0.5,
  gluedDecimal: -2
} as const;

/** Columns that line up are better evidence than any cut at single spaces. */
const LOOSE_SHARE = 0.9;
const LABELS = ["id", "name", "from", "to", "place"];
const LISTS = ["predecessors", "followers"];

export function explained(draft: Draft): number {
  const {columns, rows, table, problems} = draft;
  const faulty = new Set(problems.map(({row, column}) => `${row} ${column}`));
  const headings = columns.map((column, at) => (rows.some(({cells}) => cells[at]) ? headingWorth(column) : 0));
  const body = rows.map((row) => {
    const worths = columns.map((column, at) => {
      if (!row.cells[at]) return 0;
      const glue = table.sheet.isLoose && LABELS.includes(column.role) ? glueWorth(row.cells[at]) : 0;
      const lost =
        column.role === "id" && isTimeHeading(row.cells[at], draft) ? WORTH.strayHeading * columns.length : 0;
      return glue + lost + (faulty.has(`${row.number} ${at}`) ? WORTH.fault : cellWorth(row.cells[at], column));
    });
    return (
      sum(worths) + (!hasData(row.cells) && rolesNamed(row.cells, [draft.vocabulary]) >= 2 ? WORTH.strayHeader : 0)
    );
  });
  const aside = draft.aside
    .filter(({role}) => role !== "label")
    .map(({row, role}) => rowWorth(row, role === "note" ? WORTH.text : WORTH.guessedNumber));
  const taken = new Set(draft.aside.map(({row}) => row));
  const above = table.above
    .filter((row) => !taken.has(row))
    .map((row) => rowWorth(row, filled(row.cells).length <= 2 ? WORTH.text : 0));
  const total = sum([...headings, ...body, ...aside, ...above]) * (table.sheet.isLoose ? LOOSE_SHARE : 1);
  const isAbandoned = problems.some(({row, choices}) => row === undefined && !choices);
  return isAbandoned ? total - Math.abs(total) / 2 : total;
}

/** Why even the best reading cannot be trusted: the sheet's numbers ended up in names, or outside the table. */
export function unexplained({table, rows, aside, columns, options}: Draft): string | undefined {
  const labels = columns.flatMap(({role}, column) => (LABELS.includes(role) ? column : []));
  const isGlued = (cell: string): boolean => glueWorth(cell) <= 2 * WORTH.gluedNumber;
  const glued = table.sheet.isLoose ? rows.filter(({cells}) => labels.some((column) => isGlued(cells[column]))) : [];
  if (glued.length > rows.length / 2)
    return `The headings could not be matched to the cells: numbers were put in a name, as in row ${glued[0].number}. Put tabs, commas or semicolons between the cells.`;
  const time = columns.findIndex(({role, basis}) => role === "time" && basis === "heading");
  const isSteady = (column: number): boolean => new Set(rows.map(({cells}) => cells[column])).size === 1;
  const isOtherTime = (column: number): boolean =>
    !isSteady(column) && rows.every(({cells}) => parseTime(cells[column])?.mark);
  if (
    table.sheet.isLoose &&
    time >= 0 &&
    rows.length > 3 &&
    isSteady(time) &&
    columns.some((_, column) => isOtherTime(column))
  )
    return `The headings could not be matched to the cells: every task would take ${rows[0].cells[time]}. Say which column holds the time, or put tabs between the cells.`;
  const isSetting = (cells: Cells): boolean => cells.length === 2 && !/\d/.test(cells[0]);
  const isItem = ({cells}: Row): boolean =>
    !isSetting(filled(cells)) && /\d/.test(cells.join()) && cells.join(" ").split(" ").filter(Boolean).length > 2;
  const strays = [
    ...table.above,
    ...aside.flatMap(({row, role}) => (role === "note" && filled(row.cells).length < 3 ? row : []))
  ].filter(isItem);
  if (options.header === undefined && strays.length > Math.max(3, 2 * rows.length))
    return `Most of the sheet's numbers stand outside the table that was found, from row ${strays[0].number}. Say which row holds the headings, or what separates the cells.`;
}

function headingWorth({heading, role, basis}: ColumnReading): number {
  if (!heading) return 0;
  if (role && basis === "heading") return role === "ignore" ? WORTH.excusedHeading : WORTH.heading;
  return parseTime(heading) ? 0 : WORTH.text;
}

function cellWorth(cell: string, {role, basis, feeds}: ColumnReading): number {
  if (feeds) return WORTH.number;
  if (!parseTime(cell) && !LISTS.includes(role)) return role && role !== "ignore" ? WORTH.text : WORTH.unusedText;
  if (role === "" || role === "name") return 0;
  if (role === "ignore") return basis === "check" ? WORTH.number : WORTH.excusedNumber;
  return basis === "cells" ? WORTH.guessedNumber : WORTH.number;
}

function isTimeHeading(cell: string, {vocabulary}: Draft): boolean {
  const word = cell.replace(/ ?\(.*\)$/, "");
  return (!word.includes(" ") || headingUnit(cell) !== undefined) && roleOf(word, vocabulary) === "time";
}

function glueWorth(cell: string): number {
  const words = cell.split(" ");
  // “Step 7” is a whole id.
  if (words.length < 2 || /^\p{L}+ \d+$/u.test(cell)) return 0;
  const lastWord = words.findLastIndex((word) => !parseTime(word));
  const worths = words.map((word, at) => {
    if (!parseTime(word)) return 0;
    if (/[.,]\d/.test(word)) return at > lastWord ? WORTH.gluedDecimal : WORTH.gluedNumber;
    return at === 0 ? 2 * WORTH.gluedNumber : at > lastWord ? WORTH.gluedNumber : 0;
  });
  return sum(worths);
}

function rowWorth({cells}: Row, ofNumber: number): number {
  return sum(filled(cells).map((cell) => (parseTime(cell) ? ofNumber : WORTH.unusedText)));
}
