// Splits text into cells: delimited, ruled as in Markdown, or merely spaced.
import Papa from "papaparse";
import {refuse} from "../../common/errors.js";
import {largest} from "../../common/numbers.js";
import type {Cells, DecimalMark, Sheet} from "../reading.js";
import {rolesNamed} from "../tables/headings.js";
import {tidyCell} from "../tables/words.js";
import {detectSeparator} from "./separator.js";
import {isTooLarge, SHEET_LIMITS, TOO_LARGE_SHEET} from "./sheet-limits.js";
import {cuttingsOf} from "./spaced/spaced-text.js";
import {ruledCells, split, unguarded, withoutRules} from "./split-lines.js";
import {withHeaderJoined} from "./wrapped-header.js";

const NAMED_SEPARATORS = new Map([
  ["tab", "\t"],
  ["\\t", "\t"],
  ["space", " "]
]);
const IMPLIED_DECIMAL = new Map<string, DecimalMark>([
  [",", "."],
  [";", ","]
]);

export function textSheet(text: string, chosen?: string): Sheet {
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(text);
  const body = (declared ? text.slice(declared[0].length - 1) : text).replace(/^```\w*$/gm, "");
  const written = body.slice(0, lastContent(body)).split("\n", SHEET_LIMITS.rows + 1);
  if (written.length > SHEET_LIMITS.rows || written.some((line) => line.length > 200_000)) refuseSize();
  const lines = unwrapped(written);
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
