// Which columns of a task table hold its times, and for which models.
import {listed} from "../../common/format.js";
import {cellsOf, columnsWith, type Draft, keepOne, nameOf, openColumns, setRole, share, warn} from "../tables/draft.js";
import {
  MODEL_HEADING,
  OTHER_TIME_HEADING,
  roleOf,
  STANDARD_TIME_HEADING,
  STUDY_HEADINGS,
  VERSION_HEADING
} from "../tables/headings.js";
import {headingUnit, parseTime} from "../tables/time.js";
import {isNone, plainWords} from "../tables/words.js";

const MODEL_TIME = /^time\s*:\s*/i;

/** Headings that mean something else beside a time column are the time where there is none. */
export function adoptTimeHeadings(draft: Draft): void {
  // In many plants a task's own time is called its cycle time.
  if (columnsWith(draft, "time").length === 0) {
    const cycles = columnsWith(draft, "cycleTime").filter((column) => draft.columns[column].basis === "heading");
    const varying = cycles.filter((column) => new Set(cellsOf(draft, column).filter(Boolean)).size > 1);
    for (const column of varying.length > 0 ? varying : cycles) setRole(draft, column, "time");
  }
  if (columnsWith(draft, "time").length === 0)
    for (const column of columnsWith(draft, "ignore"))
      if (draft.columns[column].basis === "heading" && /^total time/i.test(draft.columns[column].heading))
        setRole(draft, column, "time");
}

export function settleTimes(draft: Draft): void {
  const wordsOf = (column: number): string => plainWords(draft.columns[column].heading);
  const isNumeric = (column: number): boolean => share(draft, column, (cell) => parseTime(cell) || isNone(cell)) >= 0.6;
  const all = columnsWith(draft, "time");
  const chosen = all.filter((column) => draft.columns[column].basis === "choice");
  const explicit = all.filter((column) => MODEL_TIME.test(draft.columns[column].heading));
  if (chosen.length + explicit.length > 0) {
    const others = all.filter((column) => !chosen.includes(column) && !explicit.includes(column));
    for (const column of others) setRole(draft, column, "ignore");
    if (others.length > 0)
      warn(draft, "time", `The times under ${listed(others.map((column) => nameOf(draft, column)))} were left out.`);
    return;
  }
  if (all.length === 0) {
    // A time study's rating is no time, and neither is the first of its readings.
    const studyRole = (column: number): string => roleOf(draft.columns[column].heading, STUDY_HEADINGS) ?? "";
    const numeric = openColumns(draft).filter(
      (column) => isNumeric(column) && !["rating", "allowance"].includes(studyRole(column))
    );
    if (numeric.filter((column) => studyRole(column) === "reading").length > 2) return;
    const models = numeric.filter((column) => MODEL_HEADING.test(wordsOf(column)));
    const withUnit = numeric.filter((column) => headingUnit(`(${draft.columns[column].heading})`));
    for (const column of models.length > 1 ? models : [...withUnit, ...numeric].slice(0, 1))
      setRole(draft, column, "time", withUnit.includes(column) ? "heading" : "cells");
    return;
  }
  const standard = all.filter((column) => STANDARD_TIME_HEADING.test(wordsOf(column)));
  const plain = all.filter((column) => !OTHER_TIME_HEADING.test(wordsOf(column).replace(/ min\b/, "")));
  const rivals =
    [standard, plain, all].map((group) => group.filter(isNumeric)).find((group) => group.length > 0) ?? all.slice(0, 1);
  const sameUnit = new Set(rivals.map((column) => headingUnit(draft.columns[column].heading))).size === 1;
  const stems = new Set(
    rivals.map((column) =>
      wordsOf(column)
        .replace(/ (s|sec|min)$/, "")
        .replace(/ \S+$/, " *")
    )
  );
  const areModels =
    rivals.length > 1 &&
    sameUnit &&
    !rivals.some((column) => VERSION_HEADING.test(wordsOf(column))) &&
    new Set(rivals.map(wordsOf)).size === rivals.length &&
    (stems.size === 1 || rivals.every((column) => MODEL_HEADING.test(wordsOf(column))));
  if (!areModels) keepOne(draft, "time", rivals[0]);
  else {
    for (const column of all) if (!rivals.includes(column)) setRole(draft, column, "ignore");
    warn(
      draft,
      "time",
      `${listed(rivals.map((column) => nameOf(draft, column)))} were read as the times of different models.`
    );
  }
}

/** The models' names, from `time:<model>` or from what differs between the headings of several time columns. */
export function modelNames(draft: Draft): string[] | undefined {
  const headings = columnsWith(draft, "time").map((column) => draft.columns[column].heading);
  if (headings.length < 2 && !MODEL_TIME.test(headings[0] ?? "")) return undefined;
  const words = headings.map((heading) =>
    heading.replace(/\s*[([][^()[\]]*[)\]]/g, (part) => (headingUnit(part) ? "" : part)).trim()
  );
  return words.map((heading, index) => {
    if (MODEL_TIME.test(heading)) return heading.replace(MODEL_TIME, "") || `Model ${index + 1}`;
    const own = heading.split(/[\s_]+/).filter((word) => !words.every((other) => other.split(/[\s_]+/).includes(word)));
    return own.join(" ") || `Model ${index + 1}`;
  });
}
