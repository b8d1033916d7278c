import {refuse} from "../../common/errors.js";
import {LIMITS} from "../../common/limits.js";
import type {Source} from "../reading.js";
import {benchmarkSheet} from "./benchmark-formats.js";
import {decode} from "./decode.js";
import {textSheet} from "./text-sheet.js";

export interface SourceOptions {
  /** Such as "utf-8" or "windows-1254". Default: detected. */
  readonly encoding?: string;
  /** What separates the cells of a text table: a character, "tab" or "space". Default: detected. */
  readonly separator?: string;
}

/**
 * Opens a file's bytes or pasted text as sheets of cells. The content tells the format, never the file's name.
 * Throws an `InputError` for what is no table or is past the limits.
 */
export async function openSource(input: Uint8Array | string, options: SourceOptions = {}): Promise<Source> {
  requireFileSize(input.length);
  if (options.encoding !== undefined) decode(new Uint8Array(), options.encoding);
  if (typeof input === "string") return openText(input, options);
  const start = String.fromCharCode(...input.subarray(0, 4));
  if (start === "PK\x03\x04" || start === "PK\x05\x06")
    return (await import("./workbook/workbook.js")).openWorkbook(input);
  if (start === "\xd0\xcf\x11\xe0")
    refuse(
      "format",
      "This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, without a password."
    );
  if (start === "%PDF") refuse("format", "This is a PDF. Copy the table out of it and paste that instead.");
  const {text, warnings} = decode(input, options.encoding);
  const source = openText(text, options);
  return {...source, warnings: [...warnings, ...source.warnings]};
}

/** Refuses a file by its size alone, before it is read. */
export function requireFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    refuse(
      "too-large",
      `The file is larger than ${LIMITS.fileBytes / 2 ** 20} MB, the limit. Save the table alone in a new file.`
    );
}

function openText(raw: string, {separator}: SourceOptions): Source {
  // Old DOS files end at the character 0x1A.
  const text = raw
    .split("\x1a", 1)[0]
    .replace(/^\ufeff+/, "")
    .replace(/\r+\n|[\r\u0085\u2028]/g, "\n");
  if (text.trim() === "") refuse("empty", "There is nothing to read. Give a table with a row for each item.");
  if (text.slice(0, 4096).includes("\0"))
    refuse(
      "format",
      "This file holds NUL characters, so it is not text, and it is no workbook. Save the table as CSV or .xlsx."
    );
  if (/^\s*(\{\s*"|\[\s*[{[]|<(\?xml|!doctype|html|table))/i.test(text.slice(0, 200)))
    refuse("format", "This is JSON, XML or HTML, not a table. Save the table as CSV or .xlsx, or copy its cells.");
  const sheet = benchmarkSheet(text) ?? textSheet(text, separator);
  const warnings =
    sheet.separator === " " && separator === undefined
      ? ["The columns are separated only by spaces. Check that each cell landed in its column."]
      : [];
  return {sheets: [sheet], warnings};
}
