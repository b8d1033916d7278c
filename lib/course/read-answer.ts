// What students type.
import type {Line} from "../line/model.js";
import type {Step} from "./model.js";

export interface WrittenNumber {
  readonly value: number;
  /** The decimals written, which say how far it was rounded. */
  readonly decimals: number;
}

const NOTATIONS = [
  /^(-?(?:[1-9]\d{0,2}(?:,\d{3})+|\d*))(?:\.(\d*))?$/,
  /^(-?(?:[1-9]\d{0,2}(?:\.\d{3})+|\d*))(?:,(\d*))?$/
];

/** Every way to read a number with a decimal point or comma: "27,000" is 27000 or 27. A unit after it is ignored. */
export function readNumber(text: string): WrittenNumber[] {
  const digits = text
    .trim()
    .replace("−", "-")
    .replace(/(?<=\d) (?=\d{3}(?!\d))/g, "")
    .replace(/\s*[\p{L}%][\p{L}\s·./]*$/u, "");
  return NOTATIONS.flatMap((notation) => {
    const [, whole, fraction = ""] = notation.exec(digits) ?? [];
    const value = Number(`${whole?.replace(/[.,]/g, "")}.${fraction}`);
    return Number.isFinite(value) ? {value, decimals: fraction.length} : [];
  });
}

/** What may stand between task ids in an answer, and so may not stand within one. */
export const ID_SEPARATOR = /[\s,;+|]+/;

/** The ids in "A, c D" or "ACD", or else why they cannot be read. */
export function readTaskIds({tasks}: Line, text: string): {ids: string[]; objection?: string} {
  const find = (word: string): string | undefined =>
    (tasks.find(({id}) => id === word) ?? tasks.find(({id}) => id.toLowerCase() === word.toLowerCase()))?.id;
  const areLetters = tasks.every(({id}) => /^\p{L}$/u.test(id));
  const words = text
    .split(ID_SEPARATOR)
    .filter((word) => word !== "" && (word !== "and" || find(word)))
    .flatMap((word) => (areLetters ? [...word.replace(/[->→]/g, "")] : word));
  const ids = words.flatMap((word) => find(word) ?? []);
  const unknown = words.find((word) => !find(word));
  const repeated = ids.find((id, index) => ids.indexOf(id) < index);
  if (unknown) return {ids, objection: `There is no task “${unknown}”. Give task ids with spaces between them.`};
  if (repeated) return {ids, objection: `Task ${repeated} is there twice. Give each task once.`};
  return ids.length > 0 ? {ids} : {ids, objection: "Give task ids with spaces between them."};
}

/** The stations in "A C | B D". Words that are no task are left out. */
export function readStations(line: Line, text: string): {tasks: string[]}[] {
  return text
    .split("|")
    .map((part) => ({tasks: readTaskIds(line, part).ids}))
    .filter(({tasks}) => tasks.length > 0);
}

/** Why an answer cannot be read at all, without a word on whether it is right. */
export function unreadable({form}: Pick<Step, "form">, line: Line | undefined, answer: string): string | undefined {
  if (answer.trim() === "") return undefined;
  if (form !== "number") return line && readTaskIds(line, answer).objection;
  return readNumber(answer).length > 0 ? undefined : "Give one number, such as 12.5 or 12,5.";
}
