// The sheet's own checks: a column that was worked out from others holds nothing new, whatever its heading says.
import {listed} from "../../common/format.js";
import {largest, mean, range, smallest, sum} from "../../common/numbers.js";
import {columnName} from "../reading.js";
import type {Row} from "./found-table.js";
import {parseTime} from "./time.js";

/** A column's numbers, with `NaN` where a cell has none, and the value of the last digit that its cells show. */
export interface Figures {
  readonly values: readonly number[];
  readonly step: number;
}

/** A draft, or any table. */
interface Checked {
  readonly rows: readonly Row[];
  readonly columns: readonly {readonly heading: string}[];
}

export interface Derivation {
  readonly kind: "sum" | "mean" | "other";
  readonly from: readonly number[];
  /** Why the column can be left out. */
  readonly reason: string;
}

const CHECKED_ROWS = 60;
/** Beyond this many columns, a column is compared only with its neighbour and with all the others together. */
const FEW_COLUMNS = 12;
const UNIT_FACTORS = [60, 100, 3600, 1 / 60, 1 / 100, 1 / 3600];

export function figuresIn(cells: readonly string[]): Figures {
  const values = cells.map((cell) => parseTime(cell)?.value ?? Number.NaN);
  const decimals = cells.map((cell, at) => (Number.isNaN(values[at]) ? 0 : (/[.,](\d+)/.exec(cell)?.[1].length ?? 0)));
  return {values, step: 10 ** -largest([0, ...decimals])};
}

export function figuresOf({rows}: Checked, column: number): Figures {
  return figuresIn(rows.slice(0, CHECKED_ROWS).map(({cells}) => cells[column]));
}

/** Whether every number shown is the one expected, rounded or cut to the digits shown, in at least `fewest` rows. */
export function agrees({values, step}: Figures, expected: readonly number[], fewest: number, slack = 0): boolean {
  const rows = values.flatMap((value, row) => (Number.isNaN(value) ? [] : row));
  const tolerance = (row: number): number => (slack || step * 0.999) + 1e-9 * Math.abs(values[row]);
  return rows.length >= fewest && rows.every((row) => Math.abs(values[row] - expected[row]) <= tolerance(row));
}

export function isSquareOf(own: Figures, other: Figures): boolean {
  const squares = other.values.map((value) => value * value);
  const isTelling = squares.some((square, row) => Math.abs(square - other.values[row]) > 2 * own.step);
  const slack =
    own.step +
    (other.step < 1 && own.step > other.step ** 2 ? other.step * largest(other.values.filter(Number.isFinite)) : 0);
  const isClose = own.values.every((value, row) => !(Math.abs(value - squares[row]) > 0.05 * value + own.step / 2));
  return isTelling && isClose && agrees(own, squares, 3, slack * 0.999);
}

/** How a column was worked out from some others, if it was. */
export function derivationOf(draft: Checked, column: number, others: readonly number[]): Derivation | undefined {
  const own = figuresOf(draft, column);
  const nameOf = (other: number): string => columnName(draft.columns[other].heading, other);
  const rest = others.filter((other) => other !== column);
  const isFew = rest.length <= FEW_COLUMNS;
  for (const other of isFew ? rest : rest.filter((at) => at === column - 1)) {
    const how = madeFromOne(own, figuresOf(draft, other), other < column);
    if (how) return {kind: "other", from: [other], reason: `${how} ${nameOf(other)}`};
  }
  const runs = isFew
    ? range(rest.length).flatMap((first) =>
        range(rest.length - first - 1).map((more) => rest.slice(first, first + more + 2))
      )
    : [rest];
  const figures = new Map(rest.map((other) => [other, figuresOf(draft, other)]));
  for (const from of runs.sort((a, b) => b.length - a.length)) {
    const parts = from.flatMap((other) => figures.get(other) ?? []);
    const kind = madeFromSeveral(own, parts);
    if (kind) return {kind, from, reason: `the ${kind} of ${listed(from.map(nameOf), 4)}`};
  }
}

function madeFromOne(own: Figures, other: Figures, isToTheRight: boolean): string | undefined {
  const known = other.values.filter(Number.isFinite);
  if (new Set(known).size < 2 || new Set(own.values.filter(Number.isFinite)).size < 2) return undefined;
  const fits = (work: (value: number) => number): boolean => agrees(own, other.values.map(work), 3);
  if (isSquareOf(own, other)) return "the square of";
  let total = 0;
  const running = other.values.map((value) => {
    total += value || 0;
    return total;
  });
  if (agrees(own, running, 3, own.step / 2)) return "the running total of";
  const centre = mean(known);
  if (own.values.some((value) => value < 0) && fits((value) => value - centre)) return "the deviation from the mean of";
  if (!isToTheRight) return undefined;
  if (own.step === 1 && other.step < 1 && smallest(known) > 5 && known.length > 3 && fits((value) => value))
    return "a rounding of";
  // Small whole numbers would fit almost anything.
  if (mean(own.values.filter(Number.isFinite)) < 10 * own.step) return undefined;
  if (UNIT_FACTORS.some((factor) => fits((value) => value * factor))) return "another unit for";
  const top = own.values.indexOf(largest(own.values.filter(Number.isFinite)));
  const isSpread = largest(known) > 1.5 * smallest(known);
  return isSpread && fits((value) => (own.values[top] * other.values[top]) / value)
    ? "a rate worked out from"
    : undefined;
}

function madeFromSeveral(own: Figures, parts: readonly Figures[]): "sum" | "mean" | undefined {
  const rows = own.values.map((_, row) => parts.map(({values}) => values[row]).filter(Number.isFinite));
  const finest = smallest(parts.map(({step}) => step));
  const isTelling = rows.some((values) => values.filter(Boolean).length > 1);
  const slack = own.step === 1 && finest === 1 ? 1e-9 : Math.max(own.step, (finest * parts.length) / 2);
  if (isTelling && agrees(own, rows.map(sum), parts.length > 2 ? 1 : 2, slack)) return "sum";
  // A reading often equals the mean of its neighbours to its own digits, so a mean must show more digits than they do.
  return isTelling && own.step < finest && agrees(own, rows.map(mean), 2) ? "mean" : undefined;
}

/** Whether a column counts 1, 2, 3… down the rows. */
export function isSerial({rows}: Checked, column: number): boolean {
  return rows.every(({cells}, row) => cells[column].replace(/\.0?$/, "") === String(row + 1));
}
