// The ways in which a sheet could hold a table: under each row that could be a header, or under none.
import type {Cells, ReadOptions, Sheet} from "../reading.js";
import {type FoundTable, filled, filledRows, headerOf, NO_HEADER, type Row, tableOf} from "./found-table.js";
import {countsColumns, hasData, headerAt} from "./header-rows.js";
import {roleOf, rolesNamed, type Vocabulary} from "./headings.js";
import {parseNumeral} from "./numerals.js";
import {parseTime} from "./time.js";
import {isErrorCell, plainWords} from "./words.js";

const HEADER_DEPTH = 60;
const MOST_HEADERS = 4;

/** At least one table, the likeliest first. Weighing them by their cells is left to the caller. */
export function findTables(sheet: Sheet, vocabulary: Vocabulary, {header}: ReadOptions = {}): FoundTable[] {
  const rows = filledRows(sheet);
  if (sheet.roles) {
    const body = rows.slice(sheet.rows[0].some(Boolean) ? 1 : 0);
    return [tableOf(sheet, headerOf({number: sheet.rowNumbers?.[0] ?? 1, cells: sheet.rows[0]}), body, [])];
  }
  const widths = rows.map(({cells}) => filled(cells).length);
  const usual = widths.toSorted((a, b) => a - b)[widths.length >> 1] ?? 0;
  const isWide = (index: number): boolean => widths[index] >= Math.min(usual, 2);
  const start = Math.max(
    0,
    rows.findIndex((_, index) => isWide(index) && !isPreamble(rows, index, usual))
  );
  const headless = (): FoundTable => tableOf(sheet, NO_HEADER, rows.slice(start), rows.slice(0, start));
  const chosen = rows.findIndex(({number}) => number === header);
  if (chosen >= 0) return [tableUnder(sheet, rows, chosen, vocabulary, true)];
  if (header === 0 || rows.length === 0) return [headless()];

  const named = rows.slice(0, HEADER_DEPTH).map((_, index) => headingsIn(rows, index, vocabulary));
  const leadsData = (index: number): boolean =>
    headsNumbers(rows[index].cells, rows[index + 1]?.cells ?? [], named[index]) ||
    (isWide(index) &&
      (index === start ||
        (widths[index] >= usual &&
          hasData(rows.slice(index + 1, index + 4).find((_, at) => isWide(index + 1 + at))?.cells ?? []))));
  // A title block may name a role or two, but the header is as wide as the rows below it.
  const merit = (index: number): number =>
    named[index] < 2 ? Number(index === start) : named[index] + (widths[index] >= usual ? 2 : 0);
  const tops = [...named.keys()]
    .filter((index) => named[index] >= 2 || (leadsData(index) && !isDataRow(rows[index].cells, named[index])))
    .sort((a, b) => merit(b) - merit(a))
    .slice(0, MOST_HEADERS);
  const tables = tops.map((top) => tableUnder(sheet, rows, top, vocabulary));
  const isPartOfAnother = (top: number): boolean =>
    named[top] < 2 &&
    tables.some((table) => table.start < rows[top].number && table.rows[0]?.number > rows[top].number);
  const headed = tables.filter((_, at) => !isPartOfAnother(tops[at]));
  if (tops.includes(start) || !isDataRow(rows[start].cells, named[start]))
    return headed.length > 0 ? headed : [headless()];
  return tops.some((top) => named[top] >= 2) ? [...headed, headless()] : [headless(), ...headed];
}

function tableUnder(
  sheet: Sheet,
  rows: readonly Row[],
  top: number,
  vocabulary: Vocabulary,
  isChosen = false
): FoundTable {
  const header = headerAt(rows, top, vocabulary);
  const repeated = plainWords(rows[top].cells.join(" "));
  const isRepeat = ({cells}: Row): boolean =>
    cells[0] === rows[top].cells[0] && plainWords(cells.join(" ")) === repeated;
  const below = rows.slice(header.first + header.rows.length);
  const table = tableOf(
    sheet,
    header,
    below.filter((row) => !isRepeat(row)),
    rows.slice(0, header.first)
  );
  const least = Math.max(3, filled(table.rows[0]?.cells ?? []).length);
  const stray = table.above.find(({cells}) => filled(cells).length >= least && hasData(cells));
  const isUnknown = !isChosen && rolesNamed(header.cells, [vocabulary]) === 0;
  return {
    ...table,
    start: rows[top].number,
    aside: below.filter(isRepeat).map((row) => ({row, role: "note", reason: "a repeat of the header"})),
    warnings: [
      ...(isUnknown
        ? [`Row ${rows[top].number} was taken as the header, although none of its headings is known.`]
        : []),
      ...(stray ? [`Row ${stray.number} stands above the header and was left out.`] : [])
    ]
  };
}

/** How many roles a row names, or 0 if it holds data. */
function headingsIn(rows: readonly Row[], index: number, vocabulary: Vocabulary): number {
  const {cells} = rows[index];
  if (cells[0] === "" && countsColumns(cells.slice(1)) && rows[index + 1]?.cells[0]) return 2;
  if (!hasData(cells) || countsWithGaps(cells)) return rolesNamed(cells, [vocabulary]);
  // A study that has only begun has the single reading heading 1, after a heading that is no element's name.
  const [corner, ...rest] = filled(cells);
  const words = plainWords(corner).split(" ");
  const isCorner = /^elemen/.test(words[0]) || words.every((word) => roleOf(word, vocabulary));
  const isBegun = rest.filter((cell) => parseTime(cell)).join() === "1" && roleOf("1", vocabulary) && isCorner;
  const isLikeNext = plainWords(filled(rows[index + 1]?.cells ?? [])[0] ?? "").startsWith(words[0]) && words.length > 1;
  return isBegun && !isLikeNext ? 1 + rolesNamed(cells, [vocabulary]) : 0;
}

// As 1, 2, 4 do where one heading is missing. Only beside known headings does that make a header.
function countsWithGaps(cells: Cells): boolean {
  const numbers = cells.flatMap((cell) => parseNumeral(cell)?.value ?? []);
  return numbers.length > 1 && numbers.every((number, index) => [1, 2].includes(number - (numbers[index - 1] ?? 0)));
}

// A lone heading over the numbers of a table whose first column has none.
function headsNumbers(cells: Cells, next: Cells, named: number): boolean {
  const column = cells.findIndex(Boolean);
  return named === 1 && column > 0 && filled(cells).length === 1 && Boolean(parseTime(next[column] ?? ""));
}

function isDataRow(cells: Cells, named: number): boolean {
  return (
    hasData(cells) ||
    cells.some(isErrorCell) ||
    (named === 0 && cells.some((cell) => parseTime(cell)) && !isLongCount(cells))
  );
}

// No row of readings is 1, 2, 3, 4, whatever the word before it.
function isLongCount(cells: Cells): boolean {
  return cells.filter((cell) => parseTime(cell)).length >= 4 && cells.includes("4");
}

// A label with its value, such as "Shift, 8", above a wider table.
function isPreamble(rows: readonly Row[], index: number, usual: number): boolean {
  const {cells} = rows[index];
  const next = rows.slice(index + 1, index + 8).find((row) => filled(row.cells).length >= usual);
  return filled(cells).length < usual && next !== undefined && !next.cells.some((cell) => parseTime(cell));
}
