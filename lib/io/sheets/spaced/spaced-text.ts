// Tables with nothing but spaces between their cells, as copied from a PDF or a terminal. Such text can be cut in
// several ways, and the reader weighs them.
import {range} from "../../../common/numbers.js";
import type {Cells} from "../../reading.js";
import {isCode, isTotalLabel} from "../../tables/body-rows.js";
import {countsColumns} from "../../tables/header-rows.js";
import {roleOf, rolesNamed, TASK_HEADINGS} from "../../tables/headings.js";
import {alignedRows} from "./aligned.js";
import {type Pattern, patternsOf, patternsWithList} from "./by-cells.js";
import {byHeadings} from "./by-headings.js";
import {chartRows} from "./chart.js";
import {type HeaderLine, headerLine} from "./header-line.js";
import {matchHeadings} from "./match-headings.js";
import {isData, isNumber, LEADER, wordsOf} from "./words.js";

export interface Cutting {
  readonly rows: readonly Cells[];
  /** It was cut at single spaces. */
  readonly isLoose?: boolean;
}

interface Cutter {
  readonly header?: Cells;
  /** Where a lone total belongs, if no heading says. */
  readonly timeColumn: number;
  cut(row: Cells): Cells;
}

/** The ways to cut the lines, the likeliest first. */
export function cuttingsOf(text: readonly string[]): Cutting[] {
  const hasLeaders = text.filter((line) => LEADER.test(line)).length > 1;
  const lines = text.map((line) => wordsOf(line, hasLeaders));
  const chart = chartRows(lines);
  if (chart) return [{rows: chart}];
  const header = headerLine(lines);
  const aligned = hasLeaders ? undefined : alignedRows(text, Math.max(header.top, 0));
  // Columns that line up, each under its heading, leave no doubt.
  if (aligned?.[header.top]?.every(Boolean) && !header.counted) return [{rows: aligned}];
  const data = lines.slice(header.end).filter((row) => isData(row) && !isTotalLabel(row[0]));
  const loose = cuttersOf(header, data).map((cutter) => ({rows: cutBy(cutter, lines, header, data[0]), isLoose: true}));
  const cuttings = [...(aligned ? [{rows: aligned}] : []), ...loose];
  return cuttings.length > 0 ? cuttings : [{rows: lines, isLoose: true}];
}

function isListHeading(heading: string): boolean {
  return /^(predecessors|followers)$/.test(roleOf(heading, TASK_HEADINGS) ?? "");
}

function cuttersOf({words, counted}: HeaderLine, data: readonly Cells[]): Cutter[] {
  if (data.length === 0) return [];
  const isEven =
    !counted &&
    !words?.some((word) => /^[([]/.test(word)) &&
    data.every((row) => row.length === (words ?? data[0]).length);
  const promised = counted ? undefined : byHeadings(words && rolesNamed(words) >= 2 ? words : undefined, data);
  const endsInList =
    words &&
    [-1, -2].some((last) => isListHeading(words.slice(last).join(" "))) &&
    !/^(time|sd)$/.test(roleOf(words[words.length - 1], TASK_HEADINGS) ?? "");
  // A list of any length between other cells has no pattern.
  const hasInnerList = !endsInList && promised?.header?.some(isListHeading);
  const patterns = endsInList ? patternsWithList(data, words) : hasInnerList ? [] : patternsOf(data, counted ?? words);
  return [
    ...(isEven ? [{header: words, cut: (row: Cells) => row, timeColumn: data[0].findLastIndex(isNumber)}] : []),
    ...patterns.map((pattern) => ({
      header: words && matchHeadings(words, spanned(pattern, counted)),
      cut: pattern.cut,
      timeColumn: pattern.kinds.indexOf("N")
    })),
    ...(promised ? [{...promised, timeColumn: 2}] : [])
  ];
}

// Under a second row 1, 2, 3, one heading spans that many columns of numbers.
function spanned({kinds}: Pattern, counted: Cells = [""]): Pattern["kinds"] {
  const start = kinds.join("").indexOf("N".repeat(counted.length));
  return start < 0 ? kinds : kinds.toSpliced(start, counted.length - 1);
}

function cutBy(cutter: Cutter, lines: readonly Cells[], {top, end, counted}: HeaderLine, [firstKey]: Cells): Cells[] {
  const {header, cut} = cutter;
  const headed = header?.findIndex((heading) => roleOf(heading, TASK_HEADINGS) === "time") ?? -1;
  const timeColumn = headed >= 0 ? headed : cutter.timeColumn;
  const asTotal = (label: Cells, numbers: Cells): Cells => [
    label.join(" "),
    ...range(Math.max(0, timeColumn - 1)).map(() => ""),
    ...numbers
  ];
  const isLikeKey = (word: string): boolean =>
    isCode(word) &&
    !/\p{L}{3}/u.test(firstKey) &&
    /\d/.test(word) === /\d/.test(firstKey) &&
    word.length <= firstKey.length + 2;
  return lines.map((row, index) => {
    if (row.length === 0 || row === counted) return row;
    if (index < end && (index < top || !header)) return labelAndValue(row);
    if (index < end) return index === top && header ? header : [];
    const start = row.findIndex(isNumber);
    if (isTotalLabel(row[0]) && start > 0) return asTotal(row.slice(0, start), row.slice(start));
    if (row.length === 1 && start === 0 && timeColumn > 0) return asTotal([], row);
    if (isData(row) || countsColumns(row)) return cut(row);
    // A line that starts with a key like the others is a task that lacks its time, and no title.
    if (row.length > 1 && isLikeKey(row[0])) return [row[0], ...(timeColumn === 1 ? [""] : []), row.slice(1).join(" ")];
    return [row.join(" ")];
  });
}

function labelAndValue(row: Cells): Cells {
  const isPair = row.length > 1 && row.findIndex(isNumber) === row.length - 1;
  return isPair ? [row.slice(0, -1).join(" "), row[row.length - 1]] : [row.join(" ")];
}
