// Times that come in parts, such as machine + manual, or whole minutes beside the remaining seconds.
import {listed} from "../../common/format.js";
import {derivationOf} from "../tables/column-checks.js";
import {ask, cellsOf, type Draft, headingWords, leaveOut, nameOf, roleChoice, setRole, warn} from "../tables/draft.js";
import {STANDARD_TIME_HEADING} from "../tables/headings.js";
import {headingUnit} from "../tables/time.js";
import {HAND_PART, isBare, PART, TOTAL} from "./time-headings.js";

/**
 * Settles the time if the table has it in parts, and says whether it did. `timed` are the columns that are headed as
 * times, and `numeric` all those that could be.
 */
export function settleParts(draft: Draft, timed: readonly number[], numeric: readonly number[]): boolean {
  if (timed.length === 2 && isSplit(draft, timed[0], timed[1])) return addUp(draft, timed);
  const says =
    (pattern: RegExp) =>
    (column: number): boolean =>
      pattern.test(headingWords(draft, column));
  const named = numeric.filter((column) => says(PART)(column) && !says(TOTAL)(column));
  const headed = named.filter((column) => timed.includes(column));
  const parts = headed.length > 0 || !named.some(says(HAND_PART)) ? headed : named;
  const others = timed.filter((column) => !parts.includes(column));
  if (parts.length < 2) return false;

  const isSum = (column: number): boolean => derivationOf(draft, column, parts)?.kind === "sum";
  const whole = others.find(
    (column) =>
      isSum(column) || isBare(draft, column) || (says(STANDARD_TIME_HEADING)(column) && !says(/\b(sam|smv)\b/)(column))
  );
  if (whole !== undefined) {
    for (const column of parts)
      leaveOut(draft, column, `a part of ${nameOf(draft, whole)}`, isSum(whole) ? "check" : "heading");
    return false;
  }
  const total = numeric.find((column) => says(TOTAL)(column) || says(/\bcycle\b/)(column));
  const check =
    total === undefined
      ? undefined
      : derivationOf(
          draft,
          total,
          [...parts, ...others].sort((a, b) => a - b)
        );
  if (total !== undefined && check?.kind === "sum") {
    leaveOut(draft, total, check.reason, "check");
    for (const column of others) leaveOut(draft, column, `no part of ${nameOf(draft, total)}`);
    return addUp(draft, check.from);
  }
  if (others.length > 0) return false;
  if (total !== undefined && new Set(cellsOf(draft, total)).size > 1 && !says(/cumul|kumul|station/)(total))
    ask(
      draft,
      `${nameOf(draft, total)} is not the sum of ${namesOf(draft, parts)}, and either could be the task's time.`,
      [
        roleChoice("the sum of the parts", "part", parts, [total]),
        roleChoice(nameOf(draft, total), "time", [total], parts)
      ]
    );
  return addUp(draft, parts);
}

export function namesOf(draft: Draft, columns: readonly number[]): string {
  return listed(columns.map((column) => nameOf(draft, column)));
}

function addUp(draft: Draft, parts: readonly number[]): true {
  for (const column of parts) setRole(draft, column, "part", "heading");
  warn(draft, "parts", `Each task's time is the sum of ${namesOf(draft, parts)}.`);
  return true;
}

function isSplit(draft: Draft, minutes: number, seconds: number): boolean {
  return (
    headingUnit(draft.columns[minutes].heading) === "min" &&
    headingUnit(draft.columns[seconds].heading) === "s" &&
    isBare(draft, minutes) &&
    isBare(draft, seconds) &&
    cellsOf(draft, minutes).every((cell) => /^\d*$/.test(cell)) &&
    cellsOf(draft, seconds).every((cell) => /^([0-5]?\d([.,]\d+)?)?$/.test(cell))
  );
}
