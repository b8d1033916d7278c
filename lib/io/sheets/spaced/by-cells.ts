// Cuts rows by the pattern of words and numbers that most of them share, as in: key, words, number, number, word.
import {range} from "../../../common/numbers.js";
import type {Cells} from "../../reading.js";
import {parseTime} from "../../tables/time.js";
import {isNone} from "../../tables/words.js";

/** A column of keys, of text or of numbers. */
export type Kind = "K" | "T" | "N";

export interface Pattern {
  readonly kinds: readonly Kind[];
  cut(row: Cells): Cells;
}

const MOST_PATTERNS = 2;
const MOST_TEXTS = 5;

export function isNumber(word: string): boolean {
  return /\d/.test(word) && Boolean(parseTime(word.replace(/ ?%$/, "")));
}

/** The likeliest patterns of the rows that hold data. */
export function patternsOf(rows: readonly Cells[], header?: Cells): Pattern[] {
  const keyWords = keyLength(rows);
  const counts = new Map<string, number>();
  for (const row of rows.slice(0, 200)) {
    const shape = typesOf(row.slice(keyWords), keyWords === 0)
      .replace(/W[WD]*W|W/g, "T")
      .replaceAll("D", "N");
    counts.set(shape, (counts.get(shape) ?? 0) + 1);
  }
  const shapes = [...counts]
    .filter(([shape]) => shape.includes("N") && shape.replaceAll("N", "").length <= MOST_TEXTS)
    .sort(([a, ofA], [b, ofB]) => ofB - ofA || a.length - b.length);
  // Most rows of a study may lack its last reading, but the header numbers them all.
  const numbered = header?.filter(isNumber).length ?? 0;
  return shapes
    .filter(
      ([shape, rowCount], rank) =>
        rank === 0 || (numbered > 1 ? /^T?N+$/.test(shape) : rowCount > 1 && rowCount >= shapes[0][1] / 2)
    )
    .slice(0, MOST_PATTERNS)
    .map(([shape]) => patternOf([...shape] as Kind[], keyWords, rows, header !== undefined));
}

// W is a word, N a number and D a dash. A row without a key starts with its name, even if that is a number.
function typesOf(words: Cells, startsWithName: boolean): string {
  return words
    .map((word, at) =>
      at === 0 && startsWithName ? "W" : isNumber(word) ? "N" : isNone(word) && !/\p{L}/u.test(word) ? "D" : "W"
    )
    .join("");
}

/** How many words the key of a row has: 1 for "7" or "B2", 2 for "Step 7", and 0 where rows start with a name. */
function keyLength(rows: readonly Cells[]): number {
  const isCode = (word = ""): boolean =>
    word.length <= 10 && (/^\S*\d+[.)]?$|^\d+\p{L}$/u.test(word) || /^(\p{Lu}{1,2}|\p{L})[.)]?$/u.test(word));
  const areKeys = (at: number): boolean =>
    rows.filter((row) => isCode(row[at]) && (at === 0 || !/[.,]\d/.test(row[at]))).length >= 0.8 * rows.length &&
    new Set(rows.map((row) => row[at])).size >= 0.8 * rows.length;
  const isSameWord = rows.length > 1 && rows.every(([word]) => word === rows[0][0]) && /\p{L}/u.test(rows[0][0]);
  return isSameWord && areKeys(1) && rows.every(({length}) => length > 2) ? 2 : areKeys(0) ? 1 : 0;
}

function patternOf(shape: readonly Kind[], keyWords: number, rows: readonly Cells[], hasHeader: boolean): Pattern {
  const hasName = shape[0] === "T";
  const tail = shape.slice(hasName ? 1 : 0);
  const isAllNumbers = !tail.includes("T");
  const groups = tail.map((kind) => (kind === "N" ? "([ND])" : "(W[WD]*|D)")).join("");
  const strict = isAllNumbers ? undefined : new RegExp(`^(${hasName ? ".*W" : ""})${groups}$`);
  const loose = hasName && !isAllNumbers ? new RegExp(`^(.+?)${groups}$`) : undefined;
  const firstNumbers = rows.map(
    (row) => row.slice(keyWords).findLast((word, at, all) => isNumber(word) && !isNumber(all[at - 1] ?? "")) ?? ""
  );
  const decimalShare = (words: Cells): number =>
    words.filter((word) => /[.,:]/.test(word)).length / (words.length || 1);
  const leading = rows.map((row) => row.slice(keyWords + Number(hasName)).find(isNumber) ?? "");
  const startsWithDecimals = decimalShare(isAllNumbers ? firstNumbers : leading) >= 0.5;

  const cutRest = (words: Cells): Cells => {
    const types = typesOf(words, keyWords === 0);
    const match = strict?.exec(types) ?? loose?.exec(types);
    if (match) {
      let end = 0;
      const cells = match.slice(1).map(({length}) => {
        end += length;
        return words.slice(end - length, end).join(" ");
      });
      return cells.slice(hasName ? 0 : 1);
    }
    let start = !hasName
      ? 0
      : isAllNumbers && /[ND]$/.test(types)
        ? types.lastIndexOf("W") + 1
        : Math.max(0, types.search(/[ND]/) < 0 ? types.length : types.search(/[ND]/));
    // A whole number that no column is left for ends the name, as in “Attach label 2”.
    if (
      hasName &&
      isAllNumbers &&
      (startsWithDecimals || hasHeader) &&
      words.length - start > tail.length &&
      /^\d+$/.test(words[start])
    )
      start++;
    const name = hasName ? [words.slice(0, start).join(" ")] : [];
    const rest = words.slice(start);
    const lacksTime =
      !isAllNumbers && startsWithDecimals && decimalShare(rest.slice(0, 1)) === 0 && Number(rest[0]) > 9;
    return [...name, ...(lacksTime ? [""] : []), ...filledIn(rest, tail.slice(lacksTime ? 1 : 0))];
  };
  return {
    kinds: [...(keyWords > 0 ? (["K"] as const) : []), ...shape],
    cut: (row) => [...(keyWords > 0 ? [row.slice(0, keyWords).join(" ")] : []), ...cutRest(row.slice(keyWords))]
  };
}

// A row with cells missing or to spare: each word goes to the next column of its kind, and what is left gets new ones.
function filledIn(words: Cells, kinds: readonly Kind[]): Cells {
  const cells = range(kinds.length).map(() => "");
  let column = -1;
  for (const word of words) {
    const kind = isNumber(word) ? "N" : "T";
    const isDash = kind === "T" && isNone(word);
    if (kind === "T" && !isDash && column >= 0 && (kinds[column] ?? "N") === "T") cells[column] += ` ${word}`;
    else {
      const next = isDash || !kinds.includes("T") ? column + 1 : kinds.indexOf(kind, column + 1);
      column = next < 0 ? Math.max(column + 1, kinds.length) : next;
      cells[column] = word;
    }
  }
  return Array.from(cells, (cell) => cell ?? "");
}
