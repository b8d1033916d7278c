// Splits lines at a separator, with quotation marks or with the bars of a Markdown or box table.
import Papa from "papaparse";
import {refuse} from "../../common/errors.js";
import type {Cells} from "../reading.js";
import {tidyCell} from "../tables/words.js";

const RULE = /^[\s|+:=~\-\u2500-\u257f]*$/;

export function withoutRules(lines: readonly string[]): string[] {
  return lines.map((line) => (RULE.test(line) ? "" : line));
}

export function split(lines: readonly string[], separator: string, isStrict: boolean): Cells[] {
  const barred = separator === "|" ? lines.filter((line) => /[|│║┃]/.test(line)) : [];
  const isFramed = barred.filter((line) => /^\s*[|│║┃]/.test(line)).length > barred.length / 2;
  if (isFramed || (barred.length > 0 && lines.some((line) => line.includes("--") && RULE.test(line))))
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

export function ruledCells(line: string): Cells {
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

/** Undoes the two ways of keeping a spreadsheet from taking text for a formula or a number: '=1+2 and ="007". */
export function unguarded(cell: string): string {
  if (cell[0] !== "'" && cell[0] !== "=") return cell;
  return /^'+[=+\-@]/.test(cell) ? cell.slice(1) : cell.replace(/^="([^"]*)"$/, "$1");
}
