// Splits text into cells: delimited, ruled as in Markdown, or merely spaced.
import Papa from "papaparse";
import {refuse} from "../../common/errors.js";
import {largest} from "../../common/numbers.js";
import type {Cells, DecimalMark, Sheet} from "../reading.js";
import {rolesNamed} from "../tables/headings.js";
import {tidyCell} from "../tables/words.js";
import {isTooLarge, SHEET_LIMITS, TOO_LARGE_SHEET} from "./sheet-limits.js";
import {cuttingsOf, LEADER} from "./spaced/spaced-text.js";
import {withHeaderJoined} from "./wrapped-header.js";

/** In order of preference. */
const SEPARATORS = ["\t", ";", "|", ",", "，", " "];
const NAMED_SEPARATORS = new Map([
  ["tab", "\t"],
  ["\\t", "\t"],
  ["space", " "]
]);
const IMPLIED_DECIMAL = new Map<string, DecimalMark>([
  [",", "."],
  [";", ","]
]);
const RULE = /^[\s|+:=~\-\u2500-\u257f]*$/;

export function textSheet(text: string, chosen?: string): Sheet {
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(text);
  const body = (declared ? text.slice(declared[0].length - 1) : text).replace(/^```\w*$/gm, "");
  const lines = unwrapped(body.slice(0, lastContent(body)).split("\n", SHEET_LIMITS.rows + 1));
  if (lines.length > SHEET_LIMITS.rows || lines.some((line) => line.length > 200_000)) refuseSize();
  const separator = NAMED_SEPARATORS.get(chosen ?? "") ?? (chosen || declared?.[1] || detectSeparator(lines));
  if (separator !== " " && isTooLarge(1 + body.split(separator, SHEET_LIMITS.cells + 1).length / 100, 100))
    refuseSize();
  if (separator === " " && body.split(/\s+/, SHEET_LIMITS.cells + 1).length > SHEET_LIMITS.cells) refuseSize();
  const cellsOf = (line: string): Cells => (separator === "|" ? ruledCells(line) : line.split(separator).map(tidyCell));
  const mayWrap = separator !== " " && !lines.slice(0, 20).some((line) => line.includes('"'));
  const cuttings =
    separator === " "
      ? cuttingsOf(withoutRules(lines))
      : [{rows: split(mayWrap ? withHeaderJoined(lines, cellsOf) : lines, separator, true)}];
  const [sheet, ...rivals] = cuttings.map((cutting) => ({
    ...cutting,
    separator,
    decimal: IMPLIED_DECIMAL.get(separator)
  }));
  if (isTooLarge(sheet.rows.length, largest(sheet.rows.map((cells) => cells.findLastIndex(Boolean) + 1)))) refuseSize();
  return {...sheet, ...(rivals.length > 0 && {rivals})};
}

/** The cells of a range copied from a spreadsheet. */
export function pastedCells(text: string): string[][] {
  const {data, errors} = Papa.parse<string[]>(text.replace(/\r\n?/g, "\n").replace(/\n$/, ""), {delimiter: "\t"});
  const rows =
    errors.length > 0
      ? text
          .trimEnd()
          .split("\n")
          .map((line) => line.split("\t"))
      : data;
  return rows.map((cells) => cells.map((cell) => unguarded(tidyCell(cell))));
}

function refuseSize(): never {
  refuse("too-large", `The table ${TOO_LARGE_SHEET}. Work on it in parts.`);
}

// Spreadsheets often export thousands of empty rows below a table.
function lastContent(text: string): number {
  let end = text.length;
  while (end > 0 && ",;\t \n".includes(text[end - 1])) end--;
  const lineEnd = text.indexOf("\n", end);
  return lineEnd < 0 ? text.length : lineEnd;
}

// A spreadsheet that opened a CSV file as one column saves each whole row in quotation marks.
function unwrapped(lines: string[]): string[] {
  const isWrapped = (line: string): boolean => /^"[^"]*"$/.test(line.replace(/(?!^)""(?!$)/g, ""));
  const isOneColumn = rolesNamed(lines[0].split(/[,;]/)) >= 2 && lines.every((line) => !line || isWrapped(line));
  return isOneColumn ? lines.map((line) => line.slice(1, -1).replaceAll('""', '"')) : lines;
}

// The best separator reveals headings and gives most rows the same number of cells.
function detectSeparator(lines: readonly string[]): string {
  const sample = lines
    .filter((line) => line.trim())
    .slice(0, 60)
    .map((line) => line.slice(0, 2000));
  const isLed = sample.filter((line) => LEADER.test(line)).length > Math.max(1, sample.length / 2);
  if (isLed && !sample.some((line) => /[\t;|]/.test(line))) return " ";
  // Every comma stands within a number, and spaces divide such numbers from each other or from a header without commas.
  const areCommasDecimal =
    !sample.some((line) => /(?<!\d),|,(?!\d)/.test(line)) &&
    (sample.some((line) => /\d,\d+ +\d+,\d/.test(line)) ||
      (!sample[0]?.includes(",") &&
        rolesNamed(sample[0]?.split(" ") ?? []) > 0 &&
        sample.slice(1).every((line) => !/^\S*,/.test(line))));
  const scores = SEPARATORS.map((separator) => {
    if (separator === "," && areCommasDecimal) return 0;
    const rows = (
      separator === " " ? cuttingsOf(withoutRules(sample))[0].rows : split(sample, separator, false)
    ).filter((cells) => cells.some(Boolean));
    const widths = rows.map((cells) => cells.length).filter((width) => width > 1);
    if (widths.length === 0) return 0;
    const agreeing = largest(widths.map((width) => widths.filter((other) => other === width).length));
    const evenness = (agreeing + widths.length) / (2 * rows.length);
    const hasHeader = rows.slice(0, 20).some((cells) => rolesNamed(cells) >= 2);
    // Spaces are also inside cells, so they must do clearly better, and never beat a tab.
    if (separator === " ")
      return sample.some((line) => /\S\t/.test(line)) ? 0.3 : (hasHeader ? 0.6 : 0) + 0.55 * evenness;
    return (hasHeader ? 1 : 0) + evenness;
  });
  return largest(scores) < 0.3 ? "\t" : SEPARATORS[scores.indexOf(largest(scores))];
}

function withoutRules(lines: readonly string[]): string[] {
  return lines.map((line) => (RULE.test(line) ? "" : line));
}

function split(lines: readonly string[], separator: string, isStrict: boolean): Cells[] {
  if (separator === "|" && lines.some((line) => /^\s*[|│║┃]/.test(line) || (line.includes("--") && RULE.test(line))))
    return lines.map(ruledCells);
  // A space before an opening quote would hide the quote from the parser.
  const text = lines.join("\n");
  const spacedQuote = `${separator} "`;
  const isPadded = text.includes(spacedQuote) && !text.includes(`${separator}"`);
  const {data, errors} = Papa.parse<string[]>(isPadded ? text.replaceAll(spacedQuote, `${separator}"`) : text, {
    delimiter: separator,
    newline: "\n"
  });
  const broken = errors.find((error) => error.type === "Quotes");
  if (broken && isStrict) {
    const row = (broken.row ?? 0) + 1;
    refuse("bad-quote", `Row ${row}: a cell opens a quotation mark and does not end with one. Close it or remove it.`);
  }
  return data.map((cells) =>
    cells.map((cell) => unguarded(tidyCell(cell.includes("....") ? cell.replace(/ ?\.{4,} ?$|^\.{4,}/, "") : cell)))
  );
}

function ruledCells(line: string): Cells {
  if (RULE.test(line)) return [];
  return line
    .trim()
    .replace(/^[|│║┃]|[|│║┃]$/g, "")
    .split(/(?<!\\)[|│║┃]/)
    .map((cell) =>
      tidyCell(cell)
        .replace(/^(\*\*|__|`)(.+)\1$/, "$2")
        .replaceAll("\\|", "|")
    );
}

// Undoes the two ways of keeping a spreadsheet from taking text for a formula or a number: '=1+2 and ="007".
function unguarded(cell: string): string {
  if (cell[0] !== "'" && cell[0] !== "=") return cell;
  return /^'+[=+\-@]/.test(cell) ? cell.slice(1) : cell.replace(/^="([^"]*)"$/, "$1");
}
