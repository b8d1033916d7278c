// The words of a line. What belongs in one cell stays together: "12 s", "95 %", the list "2, 3".
import type {Cells} from "../../reading.js";
import {countsColumns} from "../../tables/header-rows.js";
import {isJoiningWord} from "../../tables/id-lists.js";
import {parseTime, unitNamed} from "../../tables/time.js";
import {fold, isNone, tidyCell} from "../../tables/words.js";

/** A row of dots that leads the eye from a name to its number. */
export const LEADER = / ?(?:[.·_] ?){3,}(?= ?\d|$)| ?…+ ?(?=\d|$)/;

export function isNumber(word: string): boolean {
  return /\d/.test(word) && Boolean(parseTime(word.replace(/ ?%$/, "")));
}

export function isData(row: Cells): boolean {
  return row.slice(1).some(isNumber) && !countsColumns(row);
}

export function wordsOf(line: string, hasLeaders: boolean): Cells {
  const [before, ...after] = hasLeaders ? tidyCell(line).split(LEADER) : [tidyCell(line)];
  // Everything before the dots is one label, but for a serial number.
  const label = after.length > 0 ? (/^(\d+[.)]?) (\D.*)$/.exec(before)?.slice(1) ?? [before]) : before.split(" ");
  const words: string[] = [];
  for (const word of [...label, ...after.flatMap((part) => part.split(" "))].filter(Boolean)) {
    const last = words.length > 1 ? words[words.length - 1] : "";
    const isUnit = word === "%" || (/^\p{Ll}{2,}\.?$|^s$/u.test(word) && unitNamed(word));
    if ((isUnit && isNumber(last)) || /(^| )(\S*\d|\p{L}{1,2})[,;]$/u.test(last)) words[words.length - 1] += ` ${word}`;
    else words.push(word);
  }
  return words;
}

/** Makes a test of whether a word could be part of a list of these rows' keys. */
export function listWordTest(rows: readonly Cells[]): (word: string) => boolean {
  const ids = new Set(rows.map(([id]) => fold(id)));
  const isId = (part: string): boolean => !part || part === "0" || ids.has(fold(part));
  return (word) => isNone(word) || isJoiningWord(word) || word.split(/[ ,;&/|\p{Pd}]/u).every(isId);
}
