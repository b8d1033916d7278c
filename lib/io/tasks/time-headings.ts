// What the headings of several time columns say about each other.
import {columnsWith, type Draft, headingWords} from "../tables/draft.js";
import {roleOf, TASK_HEADINGS} from "../tables/headings.js";
import {headingUnit, unitNamed} from "../tables/time.js";
import {anyOf, plainWords} from "../tables/words.js";

export const MODEL_TIME = /^time\s*:\s*/i;
export const PER_UNIT = /\b(time|waktu) (a|per) (unit|piece)\b/;
export const HAND_PART = anyOf("manual, hand, handling, tangan, manuel*, elle, 手动, 手工, 수동");
export const PART = anyOf(`machine, m c, mc, mesin, makine, maquina, auto, automatic, manual, manuel*, hand, handling,
  tangan, elle, man, operator, helper, walk, walking, jalan, load, loading, unload, unloading, va, nva, nnva,
  机器, 机动, 手动, 手工, 기계, 수동`);
export const TOTAL = anyOf("total, sum, jumlah, toplam, gesamt, 合计");
const FILLER =
  /^(task|element|elemen|operation|operasi|process|processing|proses|activity|work|kerja|in|of|per|pcs|pc|piece|unit)$/;

function isTimeWord(word: string): boolean {
  return roleOf(word, TASK_HEADINGS) === "time" || (word.length > 1 && unitNamed(word) !== undefined);
}

/** Whether a heading says no more than that its column holds the task's time. */
export function isBare(draft: Draft, column: number): boolean {
  return wordsOf(draft.columns[column].heading)
    .map(plainWords)
    .every((word) => isTimeWord(word) || FILLER.test(word) || !word);
}

function wordsOf(heading: string): string[] {
  const withoutUnit = heading.replace(/\s*[([][^()[\]]*[)\]]/g, (part) => (headingUnit(part) ? "" : part));
  return withoutUnit
    .replace(/[ _]s$/, "")
    .replace(/^(time|waktu)(?=\d|\p{Lu}\b)/iu, "$1 ")
    .split(/[\s_]+/)
    .filter(Boolean);
}

/** Whether the headings begin with the same word for time, as those under one spanning heading do. */
export function shareStem(draft: Draft, columns: readonly number[]): boolean {
  const headings = columns.map((column) => wordsOf(draft.columns[column].heading));
  const stem = commonWords(headings).join(" ");
  const isUnitStem =
    new Set(columns.map((column) => /^\([^()]*\)/.exec(draft.columns[column].heading)?.[0] ?? column)).size === 1;
  return (
    (isUnitStem || isTimeWord(stem) || roleOf(stem, TASK_HEADINGS) === "cycleTime") &&
    headings.every((words) => words.join(" ") !== stem) &&
    new Set(columns.map((column) => headingWords(draft, column))).size === columns.length
  );
}

function commonWords(headings: readonly (readonly string[])[]): string[] {
  const end = headings[0].findIndex((word, at) => headings.some((other) => other[at] !== word));
  return headings[0].slice(0, end < 0 ? undefined : end);
}

/** The models' names, from `time:<model>` or from what differs between the headings of several time columns. */
export function modelNames(draft: Draft): string[] | undefined {
  const headings = columnsWith(draft, "time").map((column) => draft.columns[column].heading);
  if (headings.length < 2 && !MODEL_TIME.test(headings[0] ?? "")) return undefined;
  const words = headings.map(wordsOf);
  const start = commonWords(words).length;
  const ending = commonWords(words.map((own) => own.slice(start).reverse())).reverse();
  // In “8 Watt” and “12 Watt” the shared word is part of the name; in “Sport model time” it is not.
  const isOfName = (word: string): boolean =>
    !isTimeWord(plainWords(word)) && !/^(model|variant|standard|task|cycle)$/i.test(word);
  const dropped = ending.length - (ending.findLastIndex(isOfName) + 1);
  return headings.map((heading, index) => {
    const own = MODEL_TIME.test(heading)
      ? heading.replace(MODEL_TIME, "").replace(/\s*\([^()]*\)$/, (part) => (headingUnit(part) ? "" : part))
      : words[index].slice(start, words[index].length - dropped).join(" ");
    return own || `Model ${index + 1}`;
  });
}
