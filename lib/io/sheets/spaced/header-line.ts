// Finds the header among lines of words, before it is known where their cells end.
import {largest, range} from "../../../common/numbers.js";
import type {Cells} from "../../reading.js";
import {countsColumns, hasData} from "../../tables/header-rows.js";
import {roleOf, rolesNamed, TASK_HEADINGS} from "../../tables/headings.js";
import {isData, isNumber} from "./words.js";

export interface HeaderLine {
  /** The index of its first line, or −1 without a header. */
  readonly top: number;
  /** The index of the first line below it. */
  readonly end: number;
  readonly words?: Cells;
  /** A second line that numbers the columns of readings. */
  readonly counted?: Cells;
}

const DEPTH = 20;

/** The line that names most roles just above some data, or else the last line of words before any data. */
export function headerLine(lines: readonly Cells[]): HeaderLine {
  const isHeading = (row: Cells): boolean => row.length > 0 && !isNumber(row[0]) && !hasData(["label", ...row]);
  const dataAfter = (index: number): number =>
    lines.findIndex((row, at) => at > index && isData(row) && !isHeading(row));
  const leadsData = (index: number): boolean =>
    dataAfter(index) > 0 && lines.slice(index + 1, dataAfter(index)).filter(({length}) => length > 0).length < 4;
  const candidates = range(Math.min(DEPTH, lines.length)).filter(
    (index) => isHeading(lines[index]) && leadsData(index)
  );
  const most = largest(candidates.map((index) => rolesNamed(lines[index])));
  const best = candidates.filter((index) => rolesNamed(lines[index]) === most && (most > 0 || lines[index].length > 1));
  // Of equally good lines above the same data, the earlier ones are titles.
  const firstData = most >= 2 ? dataAfter(best[0]) : dataAfter(-1);
  const top = best.findLast((index) => index < firstData);
  if (top === undefined) return {top: -1, end: 0};

  const words = [...lines[top]];
  let end = top + 1;
  for (; isContinuation(lines[end] ?? []); end++) {
    const timeAt = words.findIndex((word) => roleOf(word, TASK_HEADINGS) === "time");
    const isUnit = (word: string): boolean => /^[([]/.test(word) && timeAt >= 0;
    words.splice(timeAt + 1, 0, ...lines[end].filter(isUnit));
    words.push(...lines[end].filter((word) => !isUnit(word)));
  }
  const counted = countsColumns(lines[end] ?? []) && lines[end + 1]?.[0] !== "2" ? lines[end] : undefined;
  return {top, end: end + (counted ? 1 : 0), words, counted};
}

// The second line of a wrapped header has only units and the last words of headings.
function isContinuation(row: Cells): boolean {
  const endsHeading = (word: string): boolean =>
    /^(time|predecessors|followers)$/.test(roleOf(word, TASK_HEADINGS) ?? "");
  return row.length > 0 && row.every((word) => /^[([]/.test(word) || endsHeading(word));
}
