// Cells that list tasks: "B, C", "4;6", "i & j", "2 ve 3".
import {quoted} from "../reading.js";
import {fold, isDate, isErrorCell, isNone} from "./words.js";

export interface IdList {
  /** The tasks named, by their own ids. */
  readonly ids: string[];
  /** The entries that name no task. */
  readonly unknown: string[];
  /** What was assumed, to follow the quoted cell. */
  readonly assumed?: {readonly kind: string; readonly text: string};
  /** Why the cell cannot be read, with the remedy, to follow the quoted cell. */
  readonly fault?: string;
}

const ENTRY = /[^\s,;|&/+'"、，；()[\]{}\p{Pd}−]+/gu;
const RANGE = /\w,? ?(\.{2,}|…|~| (to|through|s\/?d|sampai|hasta) ),? ?\w/i;
const AS_TEXT = "Format the column as text and type the list again, with spaces between the ids.";

export function isJoiningWord(word: string): boolean {
  return /^(and|dan|ve|y|e|et|und)$/i.test(word);
}

/** Makes a reader of lists over these ids. An id always wins, even if it looks like a separator or a word for none. */
export function listReader(ids: readonly string[]): (cell: string) => IdList {
  const exact = new Set(ids.filter(Boolean));
  const position = new Map(ids.map((id, index) => [id, index]));
  const loose = new Map<string, string | undefined>();
  for (const id of exact) loose.set(looseKey(id), loose.has(looseKey(id)) ? undefined : id);
  const find = (text: string): string | undefined => (exact.has(text) ? text : loose.get(looseKey(text)));
  const longest = Math.min(30, Math.max(1, ...new Set(ids.map((id) => id.match(ENTRY)?.length ?? 1))));
  // An id may start or end with a sign that also separates, as &M1, A' and Pack (large) do.
  const signs = (edge: RegExp): Set<string> => new Set(ids.flatMap((id) => edge.exec(id)?.[0] ?? []));
  const [prefixes, suffixes] = [signs(/^[|&/+'"([{\p{Pd}]+/u), signs(/[|&/+'")\]}\p{Pd}]+$/u)];

  return (cell) => {
    const whole = cell === "" ? undefined : find(cell);
    if (whole !== undefined) return {ids: [whole], unknown: []};
    if (isErrorCell(cell))
      return {ids: [], unknown: [], fault: "is a spreadsheet error. Repair the formula or type the ids."};
    if (isNone(cell) || looseKey(cell) === "0") return {ids: [], unknown: []};
    if (isDate(cell))
      return {ids: [], unknown: [], fault: `is a date, which a spreadsheet may have made of a list. ${AS_TEXT}`};
    if (/^\d+\.\d+$/.test(cell) && !/\.0+$/.test(cell) && !ids.some((id) => /^\d+\.\d/.test(id)))
      return decimalList(cell, find);

    const entries = [...cell.matchAll(ENTRY)].map(({0: text, index}) => ({
      text,
      start: index,
      end: index + text.length
    }));
    const gapAfter = (at: number): string =>
      entries[at] && entries[at + 1] ? cell.slice(entries[at].end, entries[at + 1].start) : "";
    const found: string[] = [];
    const unknown: string[] = [];
    let assumed: IdList["assumed"];
    for (let at = 0; at < entries.length; ) {
      let span = Math.min(longest, entries.length - at);
      const spellings = (): string[] => {
        const [{start}, {end}] = [entries[at], entries[at + span - 1]];
        const before = [...prefixes].filter((sign) => cell.endsWith(sign, start));
        const after = [...suffixes].filter((sign) => cell.startsWith(sign, end));
        return [...before, ""].flatMap((first) => [...after, ""].map((last) => first + cell.slice(start, end) + last));
      };
      const idOver = (): string | undefined => spellings().map(find).find(Boolean);
      while (span > 1 && idOver() === undefined) span--;
      const {text} = entries[at];
      const id = idOver();
      const isBetween = /^,? $/.test(gapAfter(at - 1)) && gapAfter(at) === " ";
      // In "D e F" the small e joins; in "d e f" it is written like its neighbours, and is task E.
      const standsOut =
        isBetween && !exact.has(text) && exact.has(entries[at - 1].text) && exact.has(entries[at + 1].text);
      if (span === 1 && isJoiningWord(text) && (id === undefined ? isBetween : standsOut)) {
        if (id !== undefined)
          assumed = {
            kind: "joining",
            text: `has the word ${quoted(text)}, read as “and”, not as task ${id}. Use commas to be sure.`
          };
      } else if (id !== undefined) {
        const previous = found.at(-1);
        if (
          previous &&
          /[\p{Pd}−]/u.test(gapAfter(at - 1)) &&
          Math.abs(Number(position.get(id)) - Number(position.get(previous))) > 1
        )
          assumed = {
            kind: "dash",
            text: `was read as ${previous} and ${id}, not as a range. For a range, list every task.`
          };
        found.push(id);
      } else if (looseKey(text) !== "0") unknown.push(spellings()[0]);
      at += span;
    }
    if (unknown.length > 0 && RANGE.test(cell))
      return {ids: [], unknown: [], fault: "is a range, which could follow the ids or the rows. List every task."};
    return {ids: [...new Set(found)], unknown, assumed};
  };
}

// 7, 07, 7.0 and "7." are one id, and so are b and B.
function looseKey(text: string): string {
  return fold(text).replace(/^0*(\d+)(\.0*)?$/, "$1");
}

// Where the decimal mark is a comma, a spreadsheet stores the list 4,6 as 4.6, and both 9,1 and 9,10 as 9.1.
function decimalList(cell: string, find: (text: string) => string | undefined): IdList {
  const [whole, fraction] = cell.split(".");
  const first = find(whole);
  const seconds = ["", "0", "00", "000"].flatMap((zeros) => find(fraction + zeros) ?? []).filter((id) => id !== first);
  if (first === undefined || seconds.length === 0) return {ids: [], unknown: [cell]};
  const readings = seconds.map((second) => `${first} and ${second}`).join(", or ");
  if (seconds.length > 1)
    return {
      ids: [],
      unknown: [],
      fault: `is a list that a spreadsheet stored as a decimal. It could mean ${readings}. ${AS_TEXT}`
    };
  return {
    ids: [first, seconds[0]],
    unknown: [],
    assumed: {kind: "decimal", text: `looks like a list stored as a decimal, and was read as ${readings}.`}
  };
}
