// Finds the table within a sheet: below any titles, under a header of one row, two rows or none.
import {largest, range} from "../../common/numbers.js";
import type {Cells, Sheet} from "../reading.js";
import {roleOf, rolesNamed, type Vocabulary} from "./headings.js";
import {parseNumeral} from "./numerals.js";
import {parseTime, unitNamed} from "./time.js";
import {DITTO, isErrorCell, plainWords} from "./words.js";

export interface Row {
  /** As the spreadsheet counts it. */
  readonly number: number;
  readonly cells: Cells;
}

export interface FoundTable {
  readonly sheet: Sheet;
  /** One heading for each column, blank where there is none. */
  readonly header: Cells;
  /** The cells that the header row had before it was padded, or 0 without a header. */
  readonly headerWidth: number;
  /** The rows below the header that hold anything. */
  readonly rows: readonly Row[];
  readonly above: readonly Row[];
  readonly warnings: readonly string[];
}

const HEADER_DEPTH = 60;

export function filledRows({rows, rowNumbers}: Sheet): Row[] {
  return rows.flatMap((cells, index) =>
    cells.some((cell) => cell && cell !== DITTO) ? {number: rowNumbers?.[index] ?? index + 1, cells} : []
  );
}

export function findTable(sheet: Sheet, vocabulary: Vocabulary): FoundTable {
  const rows = filledRows(sheet);
  if (sheet.roles) return tableOf(sheet, sheet.rows[0], rows.slice(sheet.rows[0].some(Boolean) ? 1 : 0), []);

  const scores = rows
    .slice(0, HEADER_DEPTH)
    .map(({cells}) => (hasData(cells) && !countsWithGaps(cells) ? 0 : rolesNamed(cells, [vocabulary])));
  const firstColumn = rows.slice(0, 12).map(({cells}) => (filled(cells).length > 2 ? cells.find(Boolean) : "") ?? "");
  if (
    largest(scores) < 2 &&
    rows.length <= 12 &&
    rolesNamed(firstColumn, [vocabulary]) >= 2 &&
    firstColumn.every((cell) => !cell || roleOf(cell, vocabulary))
  )
    return turned(
      tableOf(
        sheet,
        [],
        rows.filter(({cells}) => filled(cells).length > 2),
        []
      )
    );

  const widths = rows.map(({cells}) => filled(cells).length);
  const usual = widths.toSorted((a, b) => a - b)[widths.length >> 1] ?? 0;
  // A title block may name a role or two, but the header is as wide as the rows below it.
  const weights = scores.map((score, index) => (score < 2 ? 0 : score + (widths[index] >= usual ? 2 : 0)));
  const start = widths.findIndex((width, index) => width >= Math.min(usual, 2) && !isPreamble(rows, index, usual));
  const top = largest(weights) > 0 ? weights.indexOf(largest(weights)) : Math.max(start, 0);
  if (rows.length === 0 || (scores[top] < 2 && isDataRow(rows, top, scores[top])))
    return tableOf(sheet, [], rows.slice(top), rows.slice(0, top));

  const isLowerNext = rows[top + 1] && isLowerHeader(rows[top].cells, rows[top + 1].cells, vocabulary);
  const isUpperBefore =
    !isLowerNext &&
    rows[top - 1]?.number === rows[top].number - 1 &&
    isUpperHeader(rows[top - 1].cells, rows[top].cells, vocabulary);
  const [first, last] = [isUpperBefore ? top - 1 : top, isLowerNext ? top + 1 : top];
  const header = first === last ? rows[top].cells : joinHeaders(rows[first].cells, rows[last].cells);
  const repeated = plainWords(rows[top].cells.join(" "));
  const body = rows
    .slice(last + 1)
    .filter(({cells}) => cells[0] !== rows[top].cells[0] || plainWords(cells.join(" ")) !== repeated);
  const table = tableOf(sheet, header, body, rows.slice(0, first));
  const strays = table.above.filter(({cells}) => filled(cells).length >= Math.max(usual, 3) && hasData(cells));
  const warnings = [
    ...(scores[top] === 0
      ? [`Row ${rows[top].number} was taken as the header, although none of its headings is known.`]
      : []),
    ...strays.slice(0, 1).map(({number}) => `Row ${number} stands above the header and was left out.`)
  ];
  return {...table, warnings};
}

/** The table with its rows as columns. Its first column becomes the header. */
export function turned({sheet, header, headerWidth, rows, above}: FoundTable): FoundTable {
  const grid = [...(headerWidth > 0 ? [header] : []), ...rows.map(({cells}) => cells)];
  const [first, ...rest] = filledRows({
    rows: range(header.length).map((column) => grid.map((cells) => cells[column] ?? ""))
  });
  const warning = "The table was read sideways, with each column as a row. Row 2 in a message is column B.";
  return {
    ...tableOf({...sheet, separator: undefined, roles: undefined}, first.cells, rest, above),
    warnings: [warning]
  };
}

export function tableOf(sheet: Sheet, header: Cells, rows: readonly Row[], above: readonly Row[]): FoundTable {
  const used = (cells: Cells): number => cells.findLastIndex(Boolean) + 1;
  const width = largest([sheet.roles ? header.length : used(header), ...rows.map(({cells}) => used(cells))]);
  const padded = (cells: Cells): Cells =>
    cells.length === width ? cells : range(width).map((column) => cells[column] ?? "");
  return {
    sheet,
    header: padded(header),
    headerWidth: header.length,
    rows: rows.map(({number, cells}) => ({number, cells: padded(cells)})),
    above,
    warnings: []
  };
}

function filled(cells: Cells): Cells {
  return cells.filter((cell) => cell && cell !== DITTO);
}

// Numbers that only count columns, as 1, 2, 3 over a study's readings do, are no data.
function hasData(cells: Cells): boolean {
  const numbers = cells.flatMap((cell) => parseTime(cell)?.value ?? []);
  const isCounting =
    numbers.length > 1 &&
    numbers.every(
      (number, index) => number === index + 1 || (index > 0 && number === 1) || number === numbers[index - 1] + 1
    );
  return (
    numbers.length > 0 &&
    !(isCounting && numbers[0] === 1 && !parseNumeral(cells.find(Boolean) ?? "") && numbers.every(Number.isInteger))
  );
}

// As 1, 2, 4 do where one heading is missing. Only beside known headings does that make a header.
function countsWithGaps(cells: Cells): boolean {
  const numbers = cells.flatMap((cell) => parseNumeral(cell)?.value ?? []);
  return numbers.length > 1 && numbers.every((number, index) => [1, 2].includes(number - (numbers[index - 1] ?? 0)));
}

function isDataRow(rows: readonly Row[], top: number, score: number): boolean {
  const {cells} = rows[top];
  return hasData(cells) || cells.some(isErrorCell) || (score === 0 && cells.some((cell) => parseTime(cell)));
}

// A label with its value, such as "Shift, 8", above a wider table.
function isPreamble(rows: readonly Row[], index: number, usual: number): boolean {
  const {cells} = rows[index];
  const next = rows.slice(index + 1, index + 8).find((row) => filled(row.cells).length >= usual);
  return filled(cells).length < usual && next !== undefined && !next.cells.some((cell) => parseTime(cell));
}

function isLowerHeader(upper: Cells, lower: Cells, vocabulary: Vocabulary): boolean {
  const isUnit = (cell: string): boolean =>
    /^[([].*[)\]]$/.test(cell) || (cell.length > 1 && unitNamed(cell) !== undefined) || cell === "s";
  const first = lower[upper.findIndex(Boolean)];
  if (!first || first === DITTO) return !hasData(["label", ...lower]);
  return (
    !lower.some((cell) => parseTime(cell)) &&
    filled(lower).length > 1 &&
    filled(lower).every((cell) => isUnit(cell) || roleOf(cell, vocabulary))
  );
}

function isUpperHeader(upper: Cells, lower: Cells, vocabulary: Vocabulary): boolean {
  return (
    !hasData(upper) &&
    filled(upper).length > 1 &&
    upper.some(
      (cell, column) =>
        roleOf(cell, vocabulary) && (!lower[column] || lower[column] === DITTO || unitNamed(plainWords(lower[column])))
    )
  );
}

// A heading that spans several columns is written once, over the first of them.
function joinHeaders(upper: Cells, lower: Cells): Cells {
  let spanning = "";
  return range(Math.max(upper.length, lower.length)).map((column) => {
    const below = lower[column] === DITTO ? "" : (lower[column] ?? "");
    const group = upper[column] || (below ? spanning : "");
    spanning = below ? group : "";
    return `${group} ${unitNamed(below) && !/^[A-Z]$/.test(below) ? `(${below})` : below}`.trim();
  });
}
