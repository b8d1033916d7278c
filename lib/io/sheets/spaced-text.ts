// Tables with nothing but spaces between their cells, as copied from a PDF or a terminal.

import type {Cells} from "../reading.js";
import {roleOf, rolesNamed, TASK_HEADINGS} from "../tables/headings.js";
import {isJoiningWord} from "../tables/id-lists.js";
import {parseTime, unitNamed} from "../tables/time.js";
import {fold, isNone, tidyCell} from "../tables/words.js";

const QUALIFIER = /^(immediate|direct|standard|work|task|tasks|that|must|operation|element|processing|is|islem)$/;

export function spacedRows(lines: readonly string[]): Cells[] {
  const words = lines.map((line) => tidyCell(line).split(" ").filter(Boolean));
  const hasTime = (row: Cells): boolean => row.some((word) => parseTime(word));
  const top = words
    .slice(0, 20)
    .findIndex(
      (row, index) =>
        rolesNamed(row) >= 2 && hasTime(words.slice(index + 1, index + 4).find((next) => next.length > 0) ?? [])
    );
  const aligned = alignedRows(lines, Math.max(top, 0));
  if (aligned) return aligned;

  const header = top >= 0 && !hasTime(words[top]) ? headingsOf(words[top]) : undefined;
  const roles = header?.map((heading) => roleOf(heading, TASK_HEADINGS));
  const body = words.slice(header ? top + 1 : 0).filter((row) => row.length > 0);
  const isEven = body.every((row) => row.length === (header ?? body[0]).length);
  const isTaskTable = roles ? roles.filter((role) => role === "time").length === 1 && roles.length <= 4 : top < 0;
  const ids = new Set(body.map(([id]) => fold(id)));
  return words.map((row, index) => {
    if (index === top) return header ?? row;
    if (index < top || row.length === 0) return row.length === 0 ? [] : [row.join(" ")];
    if (isEven) return row;
    return isTaskTable ? taskCells(row, roles ?? ["id", "name", "time", "predecessors"], ids) : labelledNumbers(row);
  });
}

// Columns that line up are cut where every row has two spaces.
function alignedRows(lines: readonly string[], top: number): Cells[] | undefined {
  const table = lines.slice(top).filter((line) => line.trim());
  if (!/\S {2,}\S/.test(table[0] ?? "") || table.some((line) => line.length > 2000)) return undefined;
  const ink: string[] = [];
  for (const line of table) for (let at = 0; at < line.length; at++) if (line[at] !== " ") ink[at] = "x";
  const spans = [
    ...Array.from(ink, (mark) => mark ?? " ")
      .join("")
      .matchAll(/x+( x+)*/g)
  ];
  if (spans.length < table[0].trim().split(/ {2,}/).length) return undefined;
  const cut = (line: string): Cells =>
    spans.map((span) => tidyCell(line.slice(span.index, span.index + span[0].length)));
  return lines.map((line, index) => (index < top ? [tidyCell(line)] : cut(line)));
}

// A new heading starts at a word that names another role, together with the words that qualify it.
function headingsOf(words: Cells): Cells {
  if (!words.some((word) => roleOf(word, TASK_HEADINGS) === "time")) return words;
  const headings: string[][] = [];
  let role: string | undefined;
  let waiting: string[] = [];
  for (const word of words) {
    const own = roleOf(word, TASK_HEADINGS);
    if (
      headings.length > 0 &&
      QUALIFIER.test(fold(word)) &&
      !(own === "id" && role === undefined) &&
      headings.at(-1)?.join().toLowerCase() !== "work"
    )
      waiting.push(word);
    else {
      const startsHeading = own !== undefined && role !== undefined && own !== role && own !== "ignore";
      if (headings.length === 0 || startsHeading) headings.push([]);
      headings.at(-1)?.push(...waiting, word);
      waiting = [];
      if (role === undefined || startsHeading) role = own;
    }
  }
  headings.at(-1)?.push(...waiting);
  return headings.map((heading) => heading.join(" "));
}

// The id is the first word. The time is the first number that leaves only ids for the list beside it.
function taskCells([id, ...words]: Cells, roles: readonly (string | undefined)[], ids: ReadonlySet<string>): Cells {
  const isListWord = (word: string): boolean =>
    isNone(word) ||
    isJoiningWord(word) ||
    word.split(/[,;&/|\p{Pd}]/u).every((part) => !part || part === "0" || ids.has(fold(part)));
  const timeAt = roles.indexOf("time");
  const listAt = roles.findIndex((role) => role === "predecessors" || role === "followers");
  const nameAt = roles.findIndex((_, index) => index > 0 && index !== timeAt && index !== listAt);
  const endOf = (start: number): number =>
    start + (unitNamed(words[start + 1] ?? "") && !ids.has(fold(words[start + 1])) ? 2 : 1);
  const numbers = words.flatMap((word, index) => (parseTime(word) ? index : []));
  const fitting = numbers.find((index) => words.slice(endOf(index)).every(isListWord));
  const start = timeAt === roles.length - 1 ? numbers.at(-1) : timeAt === 1 ? numbers[0] : (fitting ?? numbers[0]);
  if (start === undefined) return [[id, ...words].join(" ")];

  const cells = roles.map((): string[] => []);
  cells[0] = [id];
  cells[timeAt] = words.slice(start, endOf(start));
  const share = (part: string[], columns: number[]): void => {
    if (columns.length < 2) cells[columns[0] ?? 0].push(...part);
    else {
      const other =
        listAt < nameAt
          ? part.findIndex((word) => !isListWord(word))
          : part.findLastIndex((word) => !isListWord(word)) + 1;
      const cut = other < 0 ? part.length : other;
      [cells[columns[0]], cells[columns[1]]] = [part.slice(0, cut), part.slice(cut)];
    }
  };
  const others = [listAt, nameAt].filter((column) => column > 0).sort();
  share(
    words.slice(0, start),
    others.filter((column) => column < timeAt)
  );
  share(
    words.slice(endOf(start)),
    others.filter((column) => column > timeAt)
  );
  return cells.map((cell) => cell.join(" "));
}

function labelledNumbers(words: Cells): Cells {
  const first = words.findIndex((word, index) => index > 0 && (parseTime(word) || isNone(word)));
  return first < 0 ? [words.join(" ")] : [words.slice(0, first).join(" "), ...words.slice(first)];
}
