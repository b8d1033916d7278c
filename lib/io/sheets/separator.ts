// The best separator reveals headings and gives most rows the same number of cells.
import {largest} from "../../common/numbers.js";
import type {Cells} from "../reading.js";
import {rolesNamed} from "../tables/headings.js";
import {cuttingsOf} from "./spaced/spaced-text.js";
import {LEADER} from "./spaced/words.js";
import {split, withoutRules} from "./split-lines.js";

/** In order of preference. */
const SEPARATORS = ["\t", ";", "|", ",", "，"];
/** Spaces are also inside cells, so they must do clearly better, and never beat a tab. */
const SPACE_SCORE = {header: 0.6, evenness: 0.55, besideTabs: 0.3};
const LEAST_SCORE = 0.3;

export function detectSeparator(lines: readonly string[]): string {
  const sample = lines
    .filter((line) => line.trim())
    .slice(0, 60)
    .map((line) => line.slice(0, 2000));
  const isLed = sample.filter((line) => LEADER.test(line)).length > Math.max(1, sample.length / 2);
  if (isLed && !sample.some((line) => /[\t;|]/.test(line))) return " ";
  const scores = SEPARATORS.map((separator) => {
    if (separator === "," && areCommasDecimal(sample)) return 0;
    const rows = split(sample, separator, false);
    return evennessOf(rows) > 0 ? Number(hasHeader(rows)) + evennessOf(rows) : 0;
  });
  const best = largest(scores);
  const spaces = best < SPACE_SCORE.header + SPACE_SCORE.evenness ? spaceScore(sample) : 0;
  if (Math.max(best, spaces) < LEAST_SCORE) return "\t";
  return spaces > best ? " " : SEPARATORS[scores.indexOf(best)];
}

function spaceScore(sample: readonly string[]): number {
  const evenness = largest(cuttingsOf(withoutRules(sample)).map(({rows}) => evennessOf(rows)));
  if (evenness === 0) return 0;
  if (sample.some((line) => /\S\t/.test(line))) return SPACE_SCORE.besideTabs;
  const isHeaded = sample.slice(0, 20).some((line) => !/[,;|]/.test(line) && rolesNamed(line.split(" ")) >= 2);
  return (isHeaded ? SPACE_SCORE.header : 0) + SPACE_SCORE.evenness * evenness;
}

function evennessOf(all: readonly Cells[]): number {
  const rows = all.filter((cells) => cells.some(Boolean));
  const widths = rows.map((cells) => cells.length).filter((width) => width > 1);
  const agreeing = largest([0, ...widths.map((width) => widths.filter((other) => other === width).length)]);
  return (agreeing + widths.length) / (2 * rows.length || 1);
}

// Words between numbers are a row that was not split, even if some of them are known as headings.
function hasHeader(rows: readonly Cells[]): boolean {
  const isUnsplit = (cell: string): boolean => /\d \S+ .*\d|\d[.,]\d+ |\S \d+[.,]\d|\S \S+ \S+ \d+$/.test(cell);
  return rows.slice(0, 20).some((cells) => rolesNamed(cells) >= 2 && !cells.some(isUnsplit));
}

// Every comma stands within a number, and spaces divide such numbers from each other or from a header without commas.
function areCommasDecimal([first = "", ...others]: readonly string[]): boolean {
  const all = [first, ...others];
  if (all.some((line) => /(?<!\d),|,(?!\d)/.test(line))) return false;
  const isUnderWords =
    !first.includes(",") && rolesNamed(first.split(" ")) > 0 && others.every((line) => !/^\S*,/.test(line));
  return isUnderWords || all.some((line) => /\d,\d+ +\d+,\d/.test(line));
}
