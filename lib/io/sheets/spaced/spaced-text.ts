// Tables with nothing but spaces between their cells, as copied from a PDF or a terminal. Such text can be cut in
// several ways, and the reader weighs them.
import {largest, range} from "../../../common/numbers.js";
import type {Cells} from "../../reading.js";
import {isCode, isTotalLabel} from "../../tables/body-rows.js";
import {countsColumns, hasData} from "../../tables/header-rows.js";
import {roleOf, rolesNamed, TASK_HEADINGS} from "../../tables/headings.js";
import {unitNamed} from "../../tables/time.js";
import {tidyCell} from "../../tables/words.js";
import {alignedRows} from "./aligned.js";
import {isNumber, type Pattern, patternsOf} from "./by-cells.js";
import {byHeadings} from "./by-headings.js";
import {matchHeadings} from "./match-headings.js";

export interface Cutting {
  readonly rows: readonly Cells[];
  /** It was cut at single spaces. */
  readonly isLoose?: boolean;
}

/** A row of dots that leads the eye from a name to its number. */
export const LEADER = / ?(?:[.·_] ?){3,}(?= ?\d|$)| ?…+ ?(?=\d|$)/;

/** The ways to cut the lines, the likeliest first. */
export function cuttingsOf(lines: readonly string[]): Cutting[] {
  const hasLeaders = lines.filter((line) => LEADER.test(line)).length > 1;
  const words = lines.map((line) => wordsOf(line, hasLeaders));
  const chart = chartRows(words);
  if (chart) return [{rows: chart}];
  const {top, end, header, counted} = headerIn(words);
  const aligned = hasLeaders ? undefined : alignedRows(lines, Math.max(top, 0));
  const data = words.slice(end).filter((row) => isData(row) && !isTotalLabel(row[0]));
  const laidOut = (headings: Cells | undefined, cut: (row: Cells) => Cells, timeColumn: number): Cutting => ({
    isLoose: true,
    rows: words.map((row, index) => {
      if (row.length === 0) return [];
      if (index === top && headings) return headings;
      if (index < end) return !headings || index < top ? labelAndValue(row) : counted === row ? row : [];
      return bodyRow(row, cut, timeColumn, data);
    })
  });

  const timeIn = (headings: Cells = []): number =>
    headings.findIndex((heading) => roleOf(heading, TASK_HEADINGS) === "time");
  const isEven =
    !header?.some((word) => /^[([]/.test(word)) && data.every((row) => row.length === (header ?? data[0]).length);
  const promised = counted ? undefined : byHeadings(header && rolesNamed(header) >= 2 ? header : undefined, data);
  const hasList = promised?.header?.some((heading) =>
    /^(predecessors|followers)$/.test(roleOf(heading, TASK_HEADINGS) ?? "")
  );
  const patterned = (hasList ? [] : patternsOf(data, counted ?? header)).map((pattern) => {
    const headings = header && matchHeadings(header, spanned(pattern, counted));
    return laidOut(headings, pattern.cut, timeIn(headings) >= 0 ? timeIn(headings) : pattern.kinds.indexOf("N"));
  });
  const cuttings = [
    ...(aligned ? [{rows: aligned}] : []),
    ...(isEven && data.length > 0 && !counted
      ? [laidOut(header, (row) => row, timeIn(header) >= 0 ? timeIn(header) : data[0].findLastIndex(isNumber))]
      : []),
    ...patterned,
    ...(promised ? [laidOut(promised.header, promised.cut, promised.header ? timeIn(promised.header) : 2)] : [])
  ];
  return cuttings.length > 0 ? cuttings : [{rows: words, isLoose: true}];
}

function wordsOf(line: string, hasLeaders: boolean): Cells {
  const [before, ...after] = hasLeaders ? tidyCell(line).split(LEADER) : [tidyCell(line)];
  // Everything before the dots is one label, but for a serial number.
  const labelled = after.length > 0 ? (/^(\d+[.)]?) (\D.*)$/.exec(before)?.slice(1) ?? [before]) : before.split(" ");
  const words = [...labelled, ...after.flatMap((part) => part.split(" "))].filter(Boolean);
  const joined: string[] = [];
  for (const word of words) {
    const isUnit = (word === "%" || (/^\p{Ll}{2,}\.?$|^s$/u.test(word) && unitNamed(word))) && joined.length > 1;
    if (isUnit && isNumber(joined[joined.length - 1])) joined[joined.length - 1] += ` ${word}`;
    else joined.push(word);
  }
  return joined;
}

function isData(row: Cells): boolean {
  return row.slice(1).some(isNumber) && !countsColumns(row);
}

/** The header is the line that names most roles before the data, with the lines into which it wraps. */
function headerIn(words: readonly Cells[]): {top: number; end: number; header?: Cells; counted?: Cells} {
  const isHeading = (row: Cells): boolean =>
    row.length > 0 && !hasData(["label", ...row.filter((word) => !/^\d+ \D/.test(word))]) && !isNumber(row[0]);
  const leadsData = (index: number): boolean =>
    words
      .slice(index + 1)
      .filter(({length}) => length > 0)
      .slice(0, 4)
      .some(isData);
  const candidates = range(Math.min(20, words.length)).filter((index) => isHeading(words[index]) && leadsData(index));
  const firstData = words.findIndex((row) => isData(row) && !isHeading(row));
  const named = candidates.map((index) => rolesNamed(words[index]));
  const isKnown = largest(named) >= 2 || (largest(named) === 1 && candidates[named.indexOf(1)] < firstData);
  const top = isKnown
    ? candidates[
        named.lastIndexOf(
          largest(named),
          largest(named) > 1 ? named.indexOf(largest(named)) : candidates.findLastIndex((index) => index < firstData)
        )
      ]
    : (candidates.findLast((index) => index < firstData && words[index].length > 1) ?? -1);
  if (top < 0) return {top, end: 0};
  const header = [...words[top]];
  let end = top + 1;
  for (
    ;
    words[end]?.length > 0 &&
    words[end].every(
      (word) => /^[([]/.test(word) || /^(time|predecessors|followers)$/.test(roleOf(word, TASK_HEADINGS) ?? "")
    );
    end++
  ) {
    const timeAt = header.findIndex((word) => roleOf(word, TASK_HEADINGS) === "time");
    const isUnit = (word: string): boolean => /^[([]/.test(word) && timeAt >= 0;
    header.splice(timeAt + 1, 0, ...words[end].filter(isUnit));
    header.push(...words[end].filter((word) => !isUnit(word)));
  }
  const counted = countsColumns(words[end] ?? []) && words[end + 1]?.[0] !== "2" ? words[end] : undefined;
  return {top, end: end + (counted ? 1 : 0), header, counted};
}

// Under a second row 1, 2, 3, one heading spans that many columns of numbers.
function spanned({kinds}: Pattern, counted: Cells = [""]): Pattern["kinds"] {
  const start = kinds.join("").indexOf("N".repeat(counted.length));
  return start < 0 ? kinds : kinds.toSpliced(start, counted.length - 1);
}

function labelAndValue(row: Cells): Cells {
  return row.length > 1 && isNumber(row[row.length - 1]) && !row.slice(0, -1).some(isNumber)
    ? [row.slice(0, -1).join(" "), row[row.length - 1]]
    : [row.join(" ")];
}

function bodyRow(row: Cells, cut: (row: Cells) => Cells, timeColumn: number, data: readonly Cells[]): Cells {
  const inTimeColumn = (label: string, numbers: Cells): Cells => [
    label,
    ...range(Math.max(0, timeColumn - 1)).map(() => ""),
    ...numbers
  ];
  const start = row.findIndex(isNumber);
  if (isTotalLabel(row[0]) && start > 0) return inTimeColumn(row.slice(0, start).join(" "), row.slice(start));
  if (row.length === 1 && start === 0 && timeColumn > 0) return inTimeColumn("", row);
  if (isData(row) || countsColumns(row)) return cut(row);
  // A line that starts with a key like the others is a task that lacks its time, and no title.
  const isKeyed =
    data.length > 0 &&
    isCode(row[0]) &&
    isCode(data[0][0]) &&
    /\d/.test(row[0]) === /\d/.test(data[0][0]) &&
    row[0].length <= data[0][0].length + 2;
  return isKeyed && row.length > 1 && !/\p{L}{3}/u.test(data[0][0])
    ? timeColumn === 1
      ? [row[0], "", row.slice(1).join(" ")]
      : [row[0], row.slice(1).join(" ")]
    : [row.join(" ")];
}

/** A square chart, whose header is the labels of its rows, however many words each has. */
function chartRows(words: readonly Cells[]): Cells[] | undefined {
  const isEntry = (word: string): boolean => isNumber(word) || /^[\p{Pd}xX]$/u.test(word);
  for (const top of range(Math.min(5, words.length))) {
    const body = words.slice(top + 1, top + 420).filter((row) => row.length > 1 && !isTotalLabel(row[0]));
    const hasTotal = words[top].length > 0 && isTotalLabel(words[top][words[top].length - 1]);
    const size = body.length + Number(hasTotal);
    if (body.length < 2 || !body.every((row) => row.length > size && row.slice(-size).every(isEntry))) continue;
    const labels = body.map((row) => row.slice(0, -size).join(" "));
    const heading = words[top].slice(0, hasTotal ? -1 : undefined).join(" ");
    if (!heading.toLowerCase().endsWith(labels.join(" ").toLowerCase())) continue;
    const corner = heading.slice(0, heading.length - labels.join(" ").length).trim();
    const cut = (row: Cells): Cells =>
      row.length > size ? [row.slice(0, -size).join(" "), ...row.slice(-size)] : [row.join(" ")];
    return words.map((row, index) =>
      index === top
        ? [corner, ...labels, ...(hasTotal ? words[top].slice(-1) : [])]
        : index < top
          ? [row.join(" ")]
          : cut(row)
    );
  }
}
