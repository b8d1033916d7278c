// The columns that describe a task beyond its time and links: machine, today's operators, deviation and value.
import {largest, sum} from "../../common/numbers.js";
import type {Task} from "../../line/model.js";
import {quoted} from "../reading.js";
import {
  cellsOf,
  columnsWith,
  type Draft,
  fault,
  headingWords,
  isChosen,
  keepOne,
  leaveOut,
  nameOf,
  setRole,
  share,
  warn
} from "../tables/draft.js";
import {type CellReader, numberReader, timeReader} from "../tables/number-cells.js";
import {parseNumeral} from "../tables/numerals.js";
import {convertTime, parseTime, type TimeUnit} from "../tables/time.js";
import {anyOf, DITTO, isNone, plainWords} from "../tables/words.js";

const VALUES: readonly (readonly [NonNullable<Task["value"]>, RegExp])[] = [
  [
    "necessary",
    /^(nnva|nvan|rnva|enva|bva|bnva|sva|nva [nre]|semi va)$|^(necessary|required|essential|incidental|auxiliary|business|perlu|necesario)\b|\bbut (necessary|required)$/
  ],
  ["waste", /^(nva|waste|pure waste|muda|pemborosan|desperdicio|israf)$|^(non|no|not) value( add\w*)?$/],
  ["value-adding", /^(va|cva|value|value add\w*|useful|(ber)?nilai tambah|valor (agregado|anadido))$/]
];
const LEG = /^(out|outward|return|back)$/i;
const ACTUAL = anyOf("actual, allocat*, assigned, current, today, present, aktual");
const CALCULATED = anyOf("calc*, theor*, teori*, required, req, ideal");

function valueNamed(cell: string): Task["value"] {
  const words = plainWords(cell);
  return VALUES.find(([, pattern]) => pattern.test(words))?.[0];
}

/** A heading only proposes one of these roles. The cells must agree, or the column is open to other roles again. */
export function settleDetails(draft: Draft): void {
  const isSilent = (cell: string): boolean => isNone(cell) || cell === DITTO;
  const fits = (column: number, test: (cell: string) => unknown): boolean =>
    share(draft, column, (cell) => isSilent(cell) || test(cell)) > 0.6 ||
    cellsOf(draft, column).every((cell) => cell === "");
  draft.columns.forEach(({role, basis, heading}, column) => {
    if (basis === "choice") return;
    if (role === "value" && !fits(column, valueNamed)) setRole(draft, column, "");
    if (role === "leg" && !fits(column, (cell) => LEG.test(cell))) setRole(draft, column, "");
    if (role === "sd" && !fits(column, parseTime)) leaveOut(draft, column, "no numbers");
    if (role === "operators" && !cellsOf(draft, column).every((cell) => isSilent(cell) || !/\p{L}/u.test(cell)))
      if (share(draft, column, parseNumeral) < 0.8) leaveOut(draft, column, "names, not counts");
    if (
      role === "machine" &&
      heading !== "machine" &&
      share(draft, column, (cell) => isNone(cell) || parseTime(cell)) > 0.5 &&
      share(draft, column, parseTime) > 0
    )
      if (!/type|kind|class|jenis/i.test(heading)) setRole(draft, column, "");
  });
  if (columnsWith(draft, "value").length === 0) {
    const isValues = (column: number): boolean =>
      share(draft, column, valueNamed) === 1 && draft.table.headerWidth > 0 && column > 0;
    const column = columnsWith(draft, "").find(isValues);
    if (column !== undefined) setRole(draft, column, "value", "cells");
  }
  settleCrew(draft);
  for (const role of ["value", "leg"]) keepOne(draft, role);
}

function settleCrew(draft: Draft): void {
  // Under “Operator”, numbers that only rise, or that are large, say who does the task and not how many.
  for (const column of columnsWith(draft, "operators")) {
    const numbers = cellsOf(draft, column).flatMap((cell) => parseNumeral(cell)?.value ?? []);
    const isRising = numbers.every((number, row) => !(number < numbers[row - 1])) && new Set(numbers).size > 1;
    if (
      !isChosen(draft, column) &&
      /^(operator|worker|pekerja)$/.test(headingWords(draft, column)) &&
      (isRising || largest(numbers) > 6)
    )
      leaveOut(draft, column, "who does the task, not how many");
  }
  const all = columnsWith(draft, "operators");
  if (all.length === 0 || all.every((column) => isChosen(draft, column))) return;
  // A bulletin often has the operators that the arithmetic calls for beside those who really sit there.
  const merit = (column: number): number => {
    const words = headingWords(draft, column);
    return 2 * Number(ACTUAL.test(words)) - Number(CALCULATED.test(words)) + share(draft, column, isWhole);
  };
  const kept = Number(keepOne(draft, "operators", all.sort((a, b) => merit(b) - merit(a))[0]));
  // Helpers who are counted apart from the machines' operators are people on the line too.
  const helpers = columnsWith(draft, "ignore").find(
    (column) =>
      !isChosen(draft, column) &&
      /^helpers?$/.test(headingWords(draft, column)) &&
      share(draft, column, (cell) => isNone(cell) || parseNumeral(cell)) === 1
  );
  if (helpers === undefined || isChosen(draft, kept) || !/^operators?$/.test(headingWords(draft, kept))) return;
  setRole(draft, helpers, "operators");
  warn(draft, "operators", `Today's operators are the sum of ${nameOf(draft, kept)} and ${nameOf(draft, helpers)}.`);
}

function isWhole(cell: string): boolean {
  return /^\d+$/.test(cell);
}

export function valuesOf(draft: Draft, labels: readonly string[]): Task["value"][] {
  const [column] = columnsWith(draft, "value");
  return labels.map((label, index) => {
    const value = label ? valueNamed(label) : undefined;
    const text = `${quoted(label)} is no kind of value. Write value-adding (VA), necessary (NNVA) or waste (NVA).`;
    if (label && !value) fault(draft, draft.rows[index], column, "bad-value", text);
    return value;
  });
}

/** Whether each task is done on the return leg of today's U. */
export function returnLegOf(draft: Draft, labels: readonly string[]): boolean[] {
  const [column] = columnsWith(draft, "leg");
  return labels.map((label, index) => {
    const text = `${quoted(label)} is no leg of a U. Write “out” or “return”.`;
    if (label && !LEG.test(label)) fault(draft, draft.rows[index], column, "bad-leg", text);
    return /^(return|back)$/i.test(label);
  });
}

export function operatorsOf(draft: Draft): (number | null)[] {
  const columns = columnsWith(draft, "operators");
  const read = numberReader(draft, columns);
  const above: (number | null)[] = [];
  return draft.rows.map((row) => {
    for (const [at, column] of columns.entries())
      if (row.cells[column] !== DITTO) above[at] = notNegative(draft, read)(row, column);
    return above.some((count) => typeof count === "number") ? sum(above.map(Number)) : null;
  });
}

/** Each task's deviation in the unit of the times: one for all models, or one for each. */
export function deviationsOf(draft: Draft, unit?: TimeUnit, models?: readonly string[]): Task["sd"][] {
  if (!models) keepOne(draft, "sd");
  const columns = columnsWith(draft, "sd");
  if (columns.length === 0) return [];
  const {read, unit: own = unit} = timeReader(draft, columns, unit);
  const perModel = models && columnsByModel(draft, columns, models);
  return draft.rows.map((row) => {
    const values = (perModel ?? columns).map((column) => {
      const value = column === undefined ? null : notNegative(draft, read)(row, column);
      return value !== null && own && unit ? convertTime(value, own, unit) : value;
    });
    if (values.every((value) => value === null) || Number.isNaN(sum(values.map(Number)))) return undefined;
    return perModel ? values.map(Number) : Number(values[0]);
  });
}

// Several deviations go to the models that their headings name, or else in the models' order.
function columnsByModel(
  draft: Draft,
  columns: readonly number[],
  models: readonly string[]
): (number | undefined)[] | undefined {
  const wordsOf = (column: number): string =>
    ` ${plainWords(draft.columns[column].heading.replace(/\s*\([^()]*\)$/, "").replace(/^sd\b/i, ""))} `;
  const named = models.map(
    (model) =>
      columns.find((column) => wordsOf(column) === ` ${plainWords(model)} `) ??
      columns.find((column) => wordsOf(column).endsWith(` ${plainWords(model)} `))
  );
  if (columns.every((column) => named.includes(column))) return named;
  if (columns.length === 1) return undefined;
  if (columns.length === models.length && named.every((column) => column === undefined)) return [...columns];
  const stray = columns.find((column) => !named.includes(column)) ?? columns[0];
  const message = `${nameOf(draft, stray)} names none of the models. Head it as in “sd:${models[0]}”.`;
  draft.problems.push({code: "unknown-model", message, column: stray});
  return named;
}

function notNegative(draft: Draft, read: CellReader): CellReader {
  return (row, column) => {
    const value = read(row, column);
    if (value === null || !(value < 0)) return value;
    const text = `${quoted(row.cells[column])} under ${nameOf(draft, column)} is negative. Give 0 or more.`;
    fault(draft, row, column, "negative-number", text);
    return Number.NaN;
  };
}
