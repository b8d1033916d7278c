// Cuts rows by the pattern of words and numbers that most of them share, as in: key, words, number, number, word.
import {range} from "../../../common/numbers.js";
import type {Cells} from "../../reading.js";
import {isNone} from "../../tables/words.js";
import {isNumber, listWordTest} from "./words.js";

/** A column of keys, of text, of numbers or of lists. */
export type Kind = "K" | "T" | "N" | "L";

export interface Pattern {
  readonly kinds: readonly Kind[];
  /** Whether the row has just this pattern. */
  fits(row: Cells): boolean;
  cut(row: Cells): Cells;
}

const MOST_PATTERNS = 2;
const MOST_TEXTS = 5;

/** The likeliest patterns of the rows that hold data. The first row's is among them if `trustsFirst`. */
export function patternsOf(rows: readonly Cells[], header?: Cells, trustsFirst = false): Pattern[] {
  const keyWords = keyLength(rows);
  const shapeOf = (row: Cells): string =>
    typesOf(row.slice(keyWords), keyWords === 0)
      .replace(/W[WD]*W|W/g, "T")
      .replaceAll("D", "N");
  const counts = new Map<string, number>();
  for (const shape of rows.slice(0, 200).map(shapeOf)) counts.set(shape, (counts.get(shape) ?? 0) + 1);
  const shapes = [...counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || a.length - b.length);
  // Most rows of a study may lack its last reading, but the header numbers them all.
  const isNumbered = (header?.filter(isNumber).length ?? 0) > 1;
  const common = shapes
    .filter(
      ([shape, rowCount], rank) =>
        rank === 0 || (isNumbered ? /^T?N+$/.test(shape) : rowCount > 1 && rowCount >= shapes[0][1] / 2)
    )
    .slice(0, MOST_PATTERNS)
    .map(([shape]) => shape);
  const patternFor = (shape: string): Pattern => patternOf([...shape] as Kind[], keyWords, rows, header !== undefined);
  // A whole number within some names, as in “Fit 2 screws”, looks like a column. The rows without one give it away.
  const withinName = (shape: string): string => {
    const shorter = shape.replace(/^TNT/, "T");
    const isWhole = (row: Cells): boolean =>
      shapeOf(row) !== shape || /^\d+$/.test(row.slice(keyWords + 1).find(isNumber) ?? "");
    return shorter !== shape && counts.has(shorter) && shorter !== "T" && rows.slice(0, 200).every(isWhole)
      ? shorter
      : shape;
  };
  const isSound = (shape: string): boolean => shape.includes("N") && shape.replaceAll("N", "").length <= MOST_TEXTS;
  const all = [...(trustsFirst ? [shapeOf(rows[0])] : []), ...common].filter(isSound).map(withinName);
  return [...new Set(all)].filter(isSound).map(patternFor);
}

/** The same for rows that end in a list of any length. The first task has no predecessors, so its row shows the rest. */
export function patternsWithList(rows: readonly Cells[], header: Cells): Pattern[] {
  const isListWord = listWordTest(rows);
  const endsInList = (row: Cells, index: number): boolean =>
    index === 0 ? isNone(row[row.length - 1]) || row[row.length - 1] === "0" : isListWord(row[row.length - 1]);
  const bare = rows.map((row, index) => (endsInList(row, index) && row.length > 2 ? row.slice(0, -1) : row));
  return patternsOf(bare, header, true).map(({kinds, cut, fits}) => ({
    kinds: [...kinds, "L"],
    fits,
    cut(row) {
      const earliest = Math.max(2, row.findLastIndex((word) => !isListWord(word)) + 1);
      const fitting = range(Math.max(0, row.length - earliest + 1)).find((more) => fits(row.slice(0, earliest + more)));
      const end = fitting === undefined ? row.length - 1 : earliest + fitting;
      const cells = cut(row.slice(0, end));
      return [
        ...kinds.map((_, column) => cells[column] ?? ""),
        [...cells.slice(kinds.length), ...row.slice(end)].join(" ")
      ];
    }
  }));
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
    const afterName = isAllNumbers && /[ND]$/.test(types) ? types.lastIndexOf("W") + 1 : `${types}N`.search(/[ND]/);
    let start = hasName ? afterName : 0;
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
    fits(row) {
      const types = typesOf(row.slice(keyWords), keyWords === 0);
      const start = hasName ? types.lastIndexOf("W") + 1 : 0;
      return (
        strict?.test(types) ?? (types.length - start === tail.length && (hasName ? start > 0 : !types.includes("W")))
      );
    },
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
