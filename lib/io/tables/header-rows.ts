// What a header looks like, and how one of several rows is joined.
import {largest, range} from "../../common/numbers.js";
import type {Cells} from "../reading.js";
import {filled, type Header, picked, type Row, usedWidth} from "./found-table.js";
import {roleOf, type Vocabulary} from "./headings.js";
import {parseNumeral} from "./numerals.js";
import {parseTime, unitNamed} from "./time.js";
import {DITTO, plainWords} from "./words.js";

const MOST_HEADER_ROWS = 3;

/** Numbers that only count columns, as 1, 2, 3 over a study's readings do, are no data. */
export function hasData(cells: Cells): boolean {
  const numbers = cells.flatMap((cell) => parseTime(cell)?.value ?? []);
  const isCounting =
    numbers.length > 1 &&
    numbers.every((number, index) => number === 1 || number === index + 1 || number === numbers[index - 1] + 1);
  return numbers.length > 0 && !(isCounting && numbers[0] === 1 && !parseNumeral(cells.find(Boolean) ?? ""));
}

/** Whether the cells are 1, 2, 3… and nothing else. */
export function countsColumns(cells: Cells): boolean {
  const used = cells.slice(0, usedWidth(cells));
  return used.length > 1 && used.every((cell, index) => cell.replace(/^\((\d+)\)$/, "$1") === String(index + 1));
}

/** The header at `rows[top]`, with the rows above and below that belong to it, and the index of its first row. */
export function headerAt(rows: readonly Row[], top: number, vocabulary: Vocabulary): Header & {first: number} {
  let [cells, own] = [rows[top].cells, [rows[top]]];
  for (let next = top + 1; next < rows.length - 1 && own.length < MOST_HEADER_ROWS; next++) {
    const [lower, body] = [rows[next], rows.slice(next + 1, next + 20)];
    const indented = indentedUnder({...rows[top], cells}, lower, body, vocabulary);
    if (indented) {
      own = [...own.slice(0, -1), indented[0], indented[1]];
      cells = joined(indented[0].cells, indented[1].cells);
    } else if (isLowerHeader(cells, lower.cells, body, vocabulary)) {
      own.push(lower);
      cells = joined(cells, lower.cells);
    } else if (numbersTheColumns(cells, lower.cells, body[0].cells)) own.push(lower);
    else break;
  }
  const upper = rows[top - 1];
  return own.length === 1 && upper?.number === rows[top].number - 1 && isUpperHeader(upper.cells, cells, vocabulary)
    ? {cells: joined(upper.cells, cells), rows: [upper, ...own], first: top - 1}
    : {cells, rows: own, first: top};
}

function isLowerHeader(upper: Cells, lower: Cells, body: readonly Row[], vocabulary: Vocabulary): boolean {
  const isUnit = (cell: string): boolean =>
    /^[([].*[)\]]$/.test(cell) || (cell.length > 1 && unitNamed(cell) !== undefined) || cell === "s";
  const isHeading = (cell: string): boolean => !parseTime(cell) && (isUnit(cell) || Boolean(roleOf(cell, vocabulary)));
  const corner = upper.findIndex(Boolean);
  const own = filled(lower);
  if (lower[corner] && lower[corner] !== DITTO) return own.length > 1 && own.every(isHeading);
  // A lone word below the header is more likely the title of a section.
  if (own.length === 1) return isUnit(own[0]) || (isHeading(own[0]) && own[0].split(" ").length < 3) || own[0] === "1";
  if (!hasData(["label", ...lower])) return true;
  // Products may be called 100 and 250: they stand under a spanning heading, beside nothing that a task would have.
  const spans = (column: number): boolean => !upper[column] || (!upper[column + 1] && Boolean(lower[column + 1]));
  return lower.every((cell, column) => !cell || cell === DITTO || spans(column)) && body[0].cells[corner] !== "";
}

function isUpperHeader(upper: Cells, lower: Cells, vocabulary: Vocabulary): boolean {
  const completes = (cell: string, column: number): boolean =>
    Boolean(roleOf(cell, vocabulary)) &&
    (!lower[column] || lower[column] === DITTO || Boolean(unitNamed(plainWords(lower[column]))));
  // A single heading over the first of several unknown ones, such as “Time” over the names of models.
  const [only, ...others] = upper.flatMap((cell, column) => (cell && cell !== DITTO ? column : []));
  const spansUnknown =
    others.length === 0 &&
    only > lower.findIndex(Boolean) &&
    roleOf(upper[only], vocabulary) === "time" &&
    upper[only].split(" ").length <= 4 &&
    !lower.some((cell) => roleOf(cell, vocabulary) === "time");
  return !hasData(upper) && (spansUnknown || (others.length > 0 && upper.some(completes)));
}

// Formal reports number their columns (1), (2), (3) below the headings.
function numbersTheColumns(upper: Cells, lower: Cells, next: Cells): boolean {
  const isWhole = countsColumns(lower) && usedWidth(lower) === usedWidth(upper) && usedWidth(lower) > 2;
  return isWhole && (lower[0].startsWith("(") || (next[0] !== "" && !(Number(next[0]) > 1)));
}

/**
 * A copy from a browser loses the blanks before a header's second row and after a heading that spans columns. This
 * gives both rows with their blanks back, if that makes them as wide as the body.
 */
function indentedUnder(upper: Row, lower: Row, body: readonly Row[], vocabulary: Vocabulary): Row[] | undefined {
  const [headings, count] = [upper.cells.flatMap((cell, column) => (cell ? column : [])), usedWidth(lower.cells)];
  const width = largest(body.map(({cells}) => usedWidth(cells)));
  const spanCount = headings.length + count - width;
  const isCounting = countsColumns(lower.cells) && body[0].cells[0] !== "2";
  const isWorded = count > 1 && !lower.cells.some((cell) => parseTime(cell)) && filled(lower.cells).length === count;
  if (!(isCounting || isWorded) || headings[0] !== 0 || count >= width || headings.length >= width) return undefined;

  const isTimed = (column: number): boolean =>
    ["time", "reading"].includes(roleOf(upper.cells[column], vocabulary) ?? "");
  const unknown = headings.findLast((column) => column > 0 && !roleOf(upper.cells[column], vocabulary));
  const single = headings.slice(1).find(isTimed) ?? (isCounting ? unknown : undefined);
  const period = count / spanCount;
  const repeats = spanCount > 1 && lower.cells.slice(0, count).every((cell, at) => cell === lower.cells[at % period]);
  const isSingle = single !== undefined && (spanCount === 1 || isCounting);
  const spanning = repeats ? headings.slice(1, 1 + spanCount) : isSingle ? [single] : [];
  if (spanning.length === 0) return undefined;

  const each = count / spanning.length;
  const below = (column: number): number[] => range(each).map((at) => spanning.indexOf(column) * each + at);
  const columns = headings.flatMap((column) =>
    spanning.includes(column) ? below(column).map((own, at) => [at === 0 ? column : -1, own]) : [[column, -1]]
  );
  return [upper, lower].map((row, level) =>
    picked(
      row,
      columns.map((pair) => pair[level])
    )
  );
}

// A heading that spans several columns is written once, over the first of them.
function joined(upper: Cells, lower: Cells): Cells {
  let spanning = "";
  return range(Math.max(upper.length, lower.length)).map((column) => {
    const below = lower[column] === DITTO ? "" : (lower[column] ?? "");
    const group = upper[column] || (below ? spanning : "");
    spanning = below ? group : "";
    return `${group} ${unitNamed(below) && !/^[A-Z]$/.test(below) ? `(${below})` : below}`.trim();
  });
}
