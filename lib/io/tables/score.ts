// How much of a sheet one reading of it explains. Numbers count most, because a misread number is a wrong result.
import {sum} from "../../common/numbers.js";
import type {ColumnReading} from "../reading.js";
import type {Draft} from "./draft.js";
import {filled, type Row} from "./found-table.js";
import {hasData} from "./header-rows.js";
import {roleOf, rolesNamed} from "./headings.js";
import {parseTime} from "./time.js";

const WORTH = {
  /** A number that is used as its heading says, or that one of the sheet's own checks confirms. */
  number: 1,
  guessedNumber: 0.7,
  /** A number that is left out for a reason. */
  excusedNumber: 0.6,
  text: 0.3,
  unusedText: 0.1,
  heading: 1.5,
  excusedHeading: 0.8,
  fault: -0.5,
  /** A row of headings among the items means that the real header was missed. */
  strayHeader: -4,
  /** An item that is called “Time” is a heading that was missed. */
  strayHeading: -2,
  /** A number that a cut at spaces left at the edge of a name. One with decimals is hardly part of it. */
  gluedNumber: -0.5,
  gluedDecimal: -2
} as const;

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
      const lost = column.role === "id" && isTimeHeading(row.cells[at], draft) ? WORTH.strayHeading : 0;
      return glue + lost + (faulty.has(`${row.number} ${at}`) ? WORTH.fault : cellWorth(row.cells[at], column));
    });
    return (
      sum(worths) + (!hasData(row.cells) && rolesNamed(row.cells, [draft.vocabulary]) >= 2 ? WORTH.strayHeader : 0)
    );
  });
  const aside = draft.aside
    .filter(({role}) => role !== "label")
    .map(({row, role}) => rowWorth(row, role === "note" ? WORTH.text : WORTH.excusedNumber));
  const taken = new Set(draft.aside.map(({row}) => row));
  const above = table.above
    .filter((row) => !taken.has(row))
    .map((row) => rowWorth(row, filled(row.cells).length <= 2 ? WORTH.text : 0));
  const total = sum([...headings, ...body, ...aside, ...above]);
  const isAbandoned = problems.some(({row, choices}) => row === undefined && !choices);
  return isAbandoned ? total - Math.abs(total) / 2 : total;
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
  return !word.includes(" ") && roleOf(word, vocabulary) === "time";
}

function glueWorth(cell: string): number {
  const words = cell.split(" ");
  // “Step 7” is a whole id.
  const edges =
    words.length < 2 || /^\p{L}+ \d+$/u.test(cell)
      ? []
      : [words[0], ...words.slice(words.findLastIndex((word) => !parseTime(word)) + 1)];
  return sum(
    edges.map((word) => (!parseTime(word) ? 0 : /[.,]\d/.test(word) ? WORTH.gluedDecimal : WORTH.gluedNumber))
  );
}

function rowWorth({cells}: Row, ofNumber: number): number {
  return sum(filled(cells).map((cell) => (parseTime(cell) ? ofNumber : WORTH.unusedText)));
}
