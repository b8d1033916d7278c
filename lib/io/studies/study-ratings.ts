// The ways in which a study gives its ratings: one for each element, one for each reading, or Westinghouse grades.
import {sum} from "../../common/numbers.js";
import {type Grades, RATING_FACTORS, type RatingFactor, WESTINGHOUSE} from "../../study/rating.js";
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
  setRole,
  share
} from "../tables/draft.js";
import {parseNumeral} from "../tables/numerals.js";
import {DITTO, isNone, plainWords} from "../tables/words.js";

const RATING_ENDING =
  /(^| )(r|pr|rf|fr|fp|rating|rating factor|pace|performance|penyesuaian|valoracion|ritmo|allure)( \d+)?( %)?$/;
const INDONESIAN_GRADES: Readonly<Record<string, string>> = {
  "rata rata": "average",
  baik: "good",
  cukup: "fair",
  buruk: "poor"
};

export function isRatingHeading(heading: string): boolean {
  return RATING_ENDING.test(plainWords(heading)) || /^rating\b/i.test(heading);
}

/** Whether the cells could all be ratings. Observers rate in steps of five, which `isStrict` insists on. */
export function areRatings(cells: readonly string[], isStrict = false): boolean {
  const percents = cells
    .map((cell) => parseNumeral(cell.replace(/ ?%$/, ""))?.value ?? Number.NaN)
    .map((value) => (value < 10 ? Math.round(value * 1e4) / 100 : value));
  return cells.length > 0 && percents.every((value) => value >= 40 && value <= 200 && (!isStrict || value % 5 === 0));
}

export function settleRatings(draft: Draft): void {
  const own = (column: number): string[] => cellsOf(draft, column).filter((cell) => !isNone(cell) && cell !== DITTO);
  const isFree = (column: number): boolean =>
    !isChosen(draft, column) && ["", "rating", "reading"].includes(draft.columns[column].role);
  const marked = [...draft.columns.keys()].filter(
    (column) => isFree(column) && isRatingHeading(draft.columns[column].heading)
  );
  const isTimes = (column: number): boolean =>
    !marked.includes(column) && ["", "reading"].includes(draft.columns[column]?.role);
  const sound = marked.filter(
    (column) => own(column).length === 0 || areRatings(own(column)) || draft.columns[column].role === "rating"
  );
  const timed = [...draft.columns.keys()].filter(
    (column) => draft.columns[column].role === "reading" && !marked.includes(column)
  );
  const isBesideEach = sound.length > 1 && [-1, 1].some((side) => sound.every((column) => isTimes(column + side)));
  const isNumbered = (column: number): boolean =>
    /^rating \d+$/.test(draft.columns[column].heading) && isTimes(column - 1);
  const perReading =
    sound.length > 1 && (sound.length === timed.length || (isBesideEach && sound.length >= timed.length))
      ? sound
      : sound.filter(isNumbered);
  for (const column of perReading) {
    setRole(draft, column, "readingRating", "heading");
    const partner = [column - 1, column + 1].find((other) => isTimes(other) && share(draft, other, parseNumeral) > 0.5);
    if (isBesideEach && timed.length === 0 && partner !== undefined) setRole(draft, partner, "reading", "cells");
  }
  // Beside each T, an R that is no rating is the running clock.
  if (perReading.length === 0 && marked.length > 1 && marked.length === timed.length)
    for (const column of marked) leaveOut(draft, column, "the running clock, beside the times");

  settleGrades(draft);
  const merit = (column: number): number =>
    2 * Number(areRatings(own(column))) + Number(/rating|penyesuaian/.test(headingWords(draft, column)));
  keepOne(draft, "rating", columnsWith(draft, "rating").sort((a, b) => merit(b) - merit(a))[0]);
}

// A lone “Condition” or “Skill level” is something else. Beside the grades, their sum is only working.
function settleGrades(draft: Draft): void {
  const columns = RATING_FACTORS.flatMap((factor) => columnsWith(draft, factor).map((column) => ({factor, column})));
  for (const {factor, column} of columns.filter((own) => !isChosen(draft, own.column))) {
    const fit = share(
      draft,
      column,
      (cell) => isNone(cell) || cell === DITTO || adjustmentsNamed(factor, cell).length > 0
    );
    if (fit < (columns.length > 1 ? 0.5 : 1)) leaveOut(draft, column, "no Westinghouse grades");
  }
  const kept = RATING_FACTORS.flatMap((factor) => keepOne(draft, factor) ?? []);
  for (const column of kept.length > 0 ? columnsWith(draft, "rating") : [])
    if (
      !isChosen(draft, column) &&
      share(draft, column, (cell) => Math.abs(Number(parseNumeral(cell)?.value)) < 0.4) === 1
    )
      leaveOut(draft, column, "the sum of the grades", "check");
}

/** The adjustments that a cell could mean: "C1", "Good (C1)", "+0.06", or a name such as "Good", which may fit two. */
function adjustmentsNamed(factor: RatingFactor, cell: string): number[] {
  const value = parseNumeral(/[+−–-]? ?\d*[.,]\d+|^[+-]?0$/.exec(cell)?.[0].replace(" ", "") ?? "")?.value;
  if (value !== undefined) return Math.abs(value) <= 0.25 ? [value] : [];
  const code = /(?<!\p{L})([A-F]) ?([12])?(?![\p{L}\d])/iu.exec(cell)?.slice(1).join("").toUpperCase();
  const name = INDONESIAN_GRADES[plainWords(cell)] ?? plainWords(cell).replace("super skill", "superskill");
  const named = WESTINGHOUSE[factor].filter((grade) =>
    code ? grade.code.startsWith(code) : grade.name.toLowerCase() === name
  );
  return named.map(({adjustment}) => adjustment);
}

export function gradesOf(draft: Draft): (Grades | undefined)[] {
  const columns = RATING_FACTORS.flatMap((factor) => columnsWith(draft, factor).map((column) => ({factor, column})));
  const above: string[] = [];
  return draft.rows.map((row) => {
    const entries = columns.flatMap(({factor, column}) => {
      if (row.cells[column] !== DITTO) above[column] = row.cells[column];
      const cell = above[column] ?? "";
      const adjustments = isNone(cell) ? undefined : adjustmentsNamed(factor, cell);
      const codes = WESTINGHOUSE[factor].map(({code}) => code).join(", ");
      if (adjustments && adjustments.length !== 1)
        fault(
          draft,
          row,
          column,
          "bad-grade",
          `${quoted(cell)} is not one grade of ${factor}. Give its value, such as +0.03, or one of ${codes}.`
        );
      return adjustments?.length === 1 ? [[factor, adjustments[0]]] : [];
    });
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  });
}

/** The rating that one cell gives as four grades in the usual order, such as "B2 C1 D C". */
export function ratingOfCodes(cell: string): number | undefined {
  const codes = cell.split(/[ ,;/+\p{Pd}]+/u);
  const adjustments =
    codes.length === 4 ? RATING_FACTORS.map((factor, at) => adjustmentsNamed(factor, codes[at])) : [[]];
  return adjustments.every(({length}) => length === 1) ? Number((1 + sum(adjustments.flat())).toFixed(6)) : undefined;
}
