// Loaded only when a workbook is opened.
import {InputError, refuse} from "../../../common/errors.js";
import {quoted, type Source} from "../../reading.js";
import {TOO_LARGE_SHEET} from "../sheet-limits.js";
import {odsSheets} from "./ods.js";
import type {SheetBuilder} from "./sheet-builder.js";
import {unzipWithinLimits} from "./unzip.js";
import {xlsxSheets} from "./xlsx.js";

/** More than the most cells allowed take up, so such a part is not even unpacked. */
const MOST_PART_BYTES = 48 * 2 ** 20;
const NEEDED_PART = /^(xl\/(_rels\/|worksheets\/)?[^/]+\.(xml|rels)|content\.xml|mimetype)$/;

export function openWorkbook(bytes: Uint8Array): Source {
  const sheets = sheetsIn(bytes);
  if (sheets.length > 0 && sheets.every(({isTooLarge}) => isTooLarge)) refuseSize();
  const left = sheets.filter(({isHidden, isTooLarge}) => isHidden || isTooLarge);
  return {
    sheets: sheets.filter((sheet) => !left.includes(sheet)).map((sheet) => sheet.build()),
    warnings: left.map(
      ({name, isHidden}) => `Sheet ${quoted(name)} ${isHidden ? "is hidden" : TOO_LARGE_SHEET}, and was left out.`
    )
  };
}

function refuseSize(): never {
  refuse("too-large", `The workbook ${TOO_LARGE_SHEET}. Work on it in parts.`);
}

function sheetsIn(bytes: Uint8Array): SheetBuilder[] {
  try {
    const oversized = new Set<string>();
    const files = unzipWithinLimits(bytes, (name, size) => {
      if (NEEDED_PART.test(name) && size > MOST_PART_BYTES) oversized.add(name);
      return NEEDED_PART.test(name) && !oversized.has(name);
    });
    if ([...oversized].some((name) => !name.startsWith("xl/worksheets/"))) refuseSize();
    if (files.has("xl/workbook.xml")) return xlsxSheets(files, oversized);
    if (new TextDecoder().decode(files.get("mimetype")).includes("opendocument.spreadsheet"))
      return odsSheets(files.get("content.xml"));
    refuse("format", "This is not an .xlsx or .ods workbook. If it is a Numbers file, save it as .xlsx or CSV.");
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuse("format", "The workbook is damaged and cannot be read. Open it in a spreadsheet and save it again.");
  }
}
