// Loaded only when a workbook is opened.
import {strToU8, zipSync} from "fflate";
import readXlsxFile from "read-excel-file/universal";
import {InputError, refuse} from "../../common/errors.js";
import {denoise} from "../../common/numbers.js";
import {quoted, type Source} from "../reading.js";
import {numberCell} from "../tables/numerals.js";
import {DITTO, tidyCell} from "../tables/words.js";
import {isTooLarge, SHEET_LIMITS, TOO_LARGE_SHEET} from "./sheet-limits.js";
import {unzipWithinLimits} from "./unzip.js";

const DAY = 86_400_000;
/** More than the most cells allowed take up, so such a sheet is not even unpacked. */
const MOST_SHEET_BYTES = 48 * 2 ** 20;
const EMPTY_SHEET = "<worksheet><sheetData></sheetData></worksheet>";

export async function openWorkbook(bytes: Uint8Array): Promise<Source> {
  try {
    return await readSheets(bytes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuse("format", "The workbook is damaged and cannot be read. Open it in a spreadsheet and save it again.");
  }
}

async function readSheets(bytes: Uint8Array): Promise<Source> {
  const oversized = new Set<string>();
  const files = unzipWithinLimits(bytes, (name, size) => {
    if (name.startsWith("xl/worksheets/") && size > MOST_SHEET_BYTES) oversized.add(name);
    return !oversized.has(name) && /^xl\/(_rels\/|worksheets\/)?[^/]+\.(xml|rels)$/.test(name);
  });
  const textOf = (path: string): string => new TextDecoder().decode(files.get(path));
  if (!files.has("xl/workbook.xml"))
    refuse("format", "This is not an .xlsx workbook. If it is an .ods or Numbers file, save it as .xlsx or CSV.");

  let room: number = SHEET_LIMITS.cells;
  const parts = sheetParts(textOf("xl/workbook.xml"), textOf("xl/_rels/workbook.xml.rels")).map(({path, isHidden}) => {
    const xml = textOf(path);
    const cells = oversized.has(path) ? Infinity : extent(xml);
    const isSkipped = cells > room;
    if (!isSkipped) room -= cells;
    files.set(path, strToU8(isSkipped ? EMPTY_SHEET : withFaultsShown(xml)));
    return {
      isSkipped,
      isHidden,
      merges: isSkipped ? [] : mergesOf(xml),
      hasHiddenRows: /<(\w+:)?row [^<>]*hidden="(1|true)"/.test(xml)
    };
  });
  if (parts.every((part) => part.isSkipped))
    refuse("too-large", `The workbook ${TOO_LARGE_SHEET}. Work on it in parts.`);

  const read = await readXlsxFile(zipSync(Object.fromEntries(files), {level: 0}).slice().buffer);
  const warnings: string[] = [];
  const sheets = read.flatMap(({sheet: name, data}, index) => {
    const {isSkipped, isHidden, merges, hasHiddenRows} = parts[index];
    if (isSkipped || isHidden) {
      warnings.push(`Sheet ${quoted(name)} ${isSkipped ? TOO_LARGE_SHEET : "is hidden"}, and was left out.`);
      return [];
    }
    if (hasHiddenRows) warnings.push(`Sheet ${quoted(name)} has hidden rows. They were read like the others.`);
    const rows = data.map((cells) => cells.map(cellText));
    for (const {column, first, last} of merges)
      if (rows[first]?.[column]) for (const cells of rows.slice(first + 1, last + 1)) cells[column] ||= DITTO;
    return [{name, rows, decimal: "." as const}];
  });
  return {sheets, warnings};
}

/** The file of each worksheet, in the workbook's order. */
function sheetParts(workbook: string, relations: string): {path: string; isHidden: boolean}[] {
  const attribute = (tag: string, name: string): string => new RegExp(`[ :]${name}=["']([^"']*)`).exec(tag)?.[1] ?? "";
  const targets = new Map(
    relations.match(/<(\w+:)?Relationship [^<>]*/g)?.map((tag) => [attribute(tag, "Id"), attribute(tag, "Target")])
  );
  return (workbook.match(/<(\w+:)?sheet [^<>]*/g) ?? [])
    .map((tag) => ({
      path: `xl/${targets.get(attribute(tag, "id"))?.replace(/^\/?(xl\/)?/, "")}`,
      isHidden: /hidden/i.test(attribute(tag, "state"))
    }))
    .filter(({path}) => !path.includes("chartsheets/"));
}

/** The cells of the rectangle that holds a sheet's values, which the parser would fill; `Infinity` past the limits. */
function extent(xml: string): number {
  let [rows, columns, cells] = [0, 0, 0];
  for (const [, letters, row] of xml.matchAll(/<(?:\w+:)?c (?:[^<>]* )?r=["']([A-Z]+)(\d+)["'][^<>]*(?<!\/)>/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, columnIndex(letters) + 1);
    if (isTooLarge(rows, columns) || ++cells > SHEET_LIMITS.cells) return Infinity;
  }
  return rows * columns;
}

// The parser gives a blank for an error and for a formula never calculated, which would read as "no predecessors".
// Empty cells and rows go, so that formatting far below the table costs nothing.
function withFaultsShown(xml: string): string {
  return xml
    .replace(/<(\w+:)?c( [^<>]*)?\/>/g, "")
    .replace(/<(\w+:)?row( [^<>]*)?(\/>|><\/(\w+:)?row>)/g, "")
    .replace(/(<(?:\w+:)?c [^<>]*)t="e"/g, '$1t="str"')
    .replace(
      /<c ([^<>]*)><f(?: [^<>]*)?(?:\/>|>[^<]*<\/f>)(<v ?\/>|<v><\/v>)?<\/c>/g,
      (cell, attributes: string, value) =>
        value && attributes.includes('t="str"')
          ? cell
          : `<c ${attributes.replace(/ ?\bt="\w+"/, "")} t="str"><v>#UNCALCULATED!</v></c>`
    );
}

function mergesOf(xml: string): {column: number; first: number; last: number}[] {
  return [...xml.matchAll(/mergeCell ref="([A-Z]+)(\d+):[A-Z]+(\d+)"/g)]
    .slice(0, SHEET_LIMITS.rows)
    .map(([, letters, first, last]) => ({
      column: columnIndex(letters),
      first: Number(first) - 1,
      last: Number(last) - 1
    }));
}

function columnIndex(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function cellText(value: unknown): string {
  if (typeof value === "number") return numberCell(value);
  if (!(value instanceof Date)) return tidyCell(String(value ?? ""));
  // A duration is stored as a moment just after the spreadsheet's day zero, in 1899 or 1904.
  const elapsed = value.getTime() - (value.getUTCFullYear() === 1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30));
  if (!(elapsed >= 0 && elapsed < 30 * DAY)) return value.toJSON()?.slice(0, 10) ?? "#NUM!";
  const hundredths = Math.round(elapsed / 10);
  const twoDigits = (part: number): string => (part < 10 ? `0${part}` : String(part));
  const [minutes, seconds] = [Math.floor(hundredths / 6000), denoise((hundredths % 6000) / 100)];
  return `${Math.floor(minutes / 60)}:${twoDigits(minutes % 60)}:${twoDigits(seconds)}`;
}
