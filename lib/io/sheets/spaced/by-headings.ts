// Cuts a task table by what its headings promise: an id, a time, and perhaps a name and a list of any length.
import type {Cells} from "../../reading.js";
import {roleOf, TASK_HEADINGS} from "../../tables/headings.js";
import {parseTime, unitNamed} from "../../tables/time.js";
import {fold} from "../../tables/words.js";
import {listWordTest} from "./words.js";

const QUALIFIER = /^(immediate|direct|standard|work|task|tasks|that|must|operation|element|processing|is|islem)$/;

/** The header and the cutter of rows, if the words of the header name such a table. Without a header, it may be one. */
export function byHeadings(
  words: Cells | undefined,
  body: readonly Cells[]
): {header?: Cells; cut: (row: Cells) => Cells} | undefined {
  const header = words && headingsOf(words);
  const roles = header?.map((heading) => roleOf(heading, TASK_HEADINGS)) ?? ["id", "name", "time", "predecessors"];
  if (roles.filter((role) => role === "time").length !== 1 || roles.length > 4) return undefined;
  const isListWord = listWordTest(body);
  return {header, cut: (row) => taskCells(row, roles, isListWord)};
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
function taskCells(
  [id, ...words]: Cells,
  roles: readonly (string | undefined)[],
  isListWord: (word: string) => boolean
): Cells {
  const timeAt = roles.indexOf("time");
  const listAt = roles.findIndex((role) => role === "predecessors" || role === "followers");
  const nameAt = roles.findIndex((_, index) => index > 0 && index !== timeAt && index !== listAt);
  const endOf = (start: number): number =>
    start + (unitNamed(words[start + 1] ?? "") && !isListWord(words[start + 1]) ? 2 : 1);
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
