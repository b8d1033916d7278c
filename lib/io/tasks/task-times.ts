// Which columns of a task table hold its times.
import {derivationOf, figuresOf, isSerial} from "../tables/column-checks.js";
import {
  cellsOf,
  columnsWith,
  type Draft,
  headingWords,
  isChosen,
  leaveOut,
  nameOf,
  openColumns,
  setRole,
  share,
  warn
} from "../tables/draft.js";
import {
  COUNT_HEADING,
  MEAN_HEADING,
  OTHER_TIME_HEADING,
  roleOf,
  STANDARD_TIME_HEADING,
  STUDY_HEADINGS
} from "../tables/headings.js";
import {headingUnit, parseTime} from "../tables/time.js";
import {isNone} from "../tables/words.js";
import {MODEL_TIME, PER_UNIT, TOTAL} from "./time-headings.js";
import {namesOf, settleParts} from "./time-parts.js";
import {chooseAmong} from "./time-rivals.js";

/** The columns whose numbers make up the tasks' times. */
export function timeColumns(draft: Draft): number[] {
  return [...columnsWith(draft, "time"), ...columnsWith(draft, "part")];
}

function isNumeric(draft: Draft, column: number): boolean {
  return share(draft, column, (cell) => parseTime(cell) || isNone(cell)) >= 0.6 && share(draft, column, parseTime) > 0;
}

function studyRole(draft: Draft, column: number): string | undefined {
  return roleOf(draft.columns[column].heading, STUDY_HEADINGS);
}

/** Headings that mean something else beside a time column are the time where there is none. */
export function adoptTimeHeadings(draft: Draft): void {
  const headed = (role: string): number[] => columnsWith(draft, role).filter((column) => !isChosen(draft, column));
  // In many plants a task's own time is called its cycle time.
  const cycles = headed("cycleTime");
  const varying = cycles.filter((column) => new Set(cellsOf(draft, column).filter(Boolean)).size > 1);
  const withUnit = openColumns(draft).filter(
    (column) =>
      headingUnit(`(${draft.columns[column].heading})`) &&
      isNumeric(draft, column) &&
      !/^\d+ \S+$/.test(headingWords(draft, column))
  );
  const totals = headed("ignore").filter((column) => /^total (time|smv|sam)\b/.test(headingWords(draft, column)));
  const adopted = [varying, withUnit, cycles, totals].find((columns) => columns.length > 0) ?? [];
  if (timeColumns(draft).length === 0) for (const column of adopted) setRole(draft, column, "time");
}

export function settleTimes(draft: Draft): void {
  const all = timeColumns(draft);
  const sure = all.filter((column) => isChosen(draft, column) || MODEL_TIME.test(draft.columns[column].heading));
  const numeric = draft.columns.flatMap(({role}, column) => {
    const isFree =
      ["time", "", "machine", "cycleTime"].includes(role) ||
      (role === "ignore" && TOTAL.test(headingWords(draft, column)));
    return isFree && !isChosen(draft, column) && isNumeric(draft, column) ? column : [];
  });
  if (sure.length > 0) keepTimes(draft, sure);
  else if (
    !settleParts(
      draft,
      all.filter((column) => numeric.includes(column)),
      numeric
    )
  ) {
    const rivals = all.length > 0 ? likeliest(draft) : unheaded(draft);
    if (rivals.length > 0) keepTimes(draft, chooseAmong(draft, rivals, numeric));
  }
  explainOthers(draft);
}

function keepTimes(draft: Draft, kept: readonly number[]): void {
  for (const column of kept) if (draft.columns[column].role === "") setRole(draft, column, "time", "cells");
  const others = columnsWith(draft, "time").filter((column) => !kept.includes(column));
  for (const column of others)
    leaveOut(draft, column, `${namesOf(draft, kept)} ${kept.length > 1 ? "give" : "gives"} the time`);
  if (others.length > 0 && !PER_UNIT.test(headingWords(draft, kept[0])))
    warn(draft, "time", `The time was read from ${namesOf(draft, kept)}, not from ${namesOf(draft, others)}.`);
}

// A line is balanced on the standard time of a unit, where the table has one.
function likeliest(draft: Draft): number[] {
  const all = columnsWith(draft, "time");
  const saying = (test: (words: string) => boolean): number[] =>
    all.filter((column) => test(headingWords(draft, column)) && isNumeric(draft, column));
  const isOther = (words: string): boolean => OTHER_TIME_HEADING.test(words.replace(/ min\b/, ""));
  const standard = saying((words) => STANDARD_TIME_HEADING.test(words));
  const perUnit = saying((words) => PER_UNIT.test(words) && !isOther(words));
  const groups = [
    perUnit.filter((column) => standard.includes(column) || /^time a unit/.test(headingWords(draft, column))),
    standard,
    saying((words) => !isOther(words)),
    saying((words) => /\b(normal|basic|wn)\b/.test(words)).slice(0, 1),
    saying((words) => MEAN_HEADING.test(words)),
    saying((words) => /\b(cycle|observed|siklus)\b/.test(words)),
    saying(() => true).slice(0, 1)
  ];
  return groups.find((group) => group.length > 0) ?? all.slice(0, 1);
}

// With no heading for the time, it is among the columns of numbers that nothing else explains.
function unheaded(draft: Draft): number[] {
  const numeric = openColumns(draft).filter(
    (column) =>
      isNumeric(draft, column) && !["rating", "allowance", "frequency"].includes(studyRole(draft, column) ?? "")
  );
  // The first of a time study's readings is no task time.
  const cycleOf = (column: number): number => Number(/\d+/.exec(draft.columns[column].heading)?.[0]);
  if (
    numeric.filter((column) => studyRole(draft, column) === "reading" && !(cycleOf(column) > numeric.length)).length > 2
  )
    return [];
  const values = (column: number): number[] => figuresOf(draft, column).values.filter(Number.isFinite);
  const hasDecimals = numeric.some((column) => figuresOf(draft, column).step < 1);
  const tests = [
    (column: number): boolean => !COUNT_HEADING.test(headingWords(draft, column)),
    (column: number): boolean => draft.rows.length < 3 || !isSerial(draft, column),
    (column: number, rest: number[]): boolean => derivationOf(draft, column, rest)?.kind !== "other",
    (column: number): boolean => draft.rows.length < 3 || new Set(values(column)).size > 1,
    (column: number): boolean => !hasDecimals || !values(column).every((value) => Number.isInteger(value) && value <= 4)
  ];
  return tests.reduce((rest, test) => {
    const passed = rest.filter((column) => test(column, rest));
    return passed.length > 0 ? passed : rest;
  }, numeric);
}

function explainOthers(draft: Draft): void {
  const times = timeColumns(draft);
  for (const column of times.length > 0 ? openColumns(draft) : []) {
    const check = isNumeric(draft, column) ? derivationOf(draft, column, times) : undefined;
    const role = studyRole(draft, column);
    if (check) leaveOut(draft, column, check.reason, "check");
    else if (isNumeric(draft, column) && COUNT_HEADING.test(headingWords(draft, column)))
      leaveOut(draft, column, "counts");
    else if (
      role &&
      role !== "machine" &&
      role !== "ignore" &&
      draft.columns[times[0]].basis !== "cells" &&
      role !== "frequency"
    )
      leaveOut(draft, column, "part of a time study");
    else if (role === "frequency" && PER_UNIT.test(headingWords(draft, times[0])))
      leaveOut(draft, column, `already in ${nameOf(draft, times[0])}`);
    else if (draft.rows.length > 2 && isSerial(draft, column)) leaveOut(draft, column, "a running number", "check");
  }
}
