// Office Open XML workbooks (ECMA-376): the list of sheets, the shared strings, the formats and the cells.
import {SHEET_LIMITS} from "../sheet-limits.js";
import {type Block, SheetBuilder} from "./sheet-builder.js";
import {builtInKind, type FormatKind, formatKind, shownValue} from "./shown-values.js";
import {type Visitor, walkXml} from "./xml.js";

interface Book {
  readonly strings: readonly string[];
  readonly formats: readonly FormatKind[];
  readonly isFrom1904: boolean;
}

/** `oversized` are the parts that were too large to unpack. */
export function xlsxSheets(files: ReadonlyMap<string, Uint8Array>, oversized: ReadonlySet<string>): SheetBuilder[] {
  const paths = new Map<string | undefined, string>();
  walkXml(files.get("xl/_rels/workbook.xml.rels"), {
    open(name, attribute) {
      if (name === "Relationship") paths.set(attribute("Id"), `xl/${attribute("Target")?.replace(/^\/?(xl\/)?/, "")}`);
    }
  });
  const entries: {name: string; path: string; isHidden: boolean}[] = [];
  let isFrom1904 = false;
  walkXml(files.get("xl/workbook.xml"), {
    open(name, attribute) {
      if (name === "workbookPr") isFrom1904 ||= isTrue(attribute("date1904"));
      if (name !== "sheet") return;
      const path = paths.get(attribute("id")) ?? "";
      if (!/(chart|dialog|macro)sheets\//.test(path))
        entries.push({name: attribute("name") ?? "", path, isHidden: /hidden/i.test(attribute("state") ?? "")});
    }
  });
  const book = {
    strings: sharedStrings(files.get("xl/sharedStrings.xml")),
    formats: cellFormats(files.get("xl/styles.xml")),
    isFrom1904
  };
  let room: number = SHEET_LIMITS.cells;
  const seen = new Set<string>();
  return entries.map(({name, path, isHidden}) => {
    const sheet = new SheetBuilder(name, room);
    [sheet.isHidden, sheet.isTooLarge] = [isHidden, oversized.has(path)];
    if (seen.has(path) || !(files.has(path) || sheet.isTooLarge))
      throw new Error(`The part ${path} is missing or used twice.`);
    seen.add(path);
    if (!isHidden) walkXml(files.get(path), cellVisitor(sheet, book));
    room -= sheet.size;
    return sheet;
  });
}

function isTrue(value?: string): boolean {
  return value === "1" || value === "true";
}

/** Gathers the runs of one string, without the phonetic guides of Japanese text. */
function textGatherer(): Required<Omit<Visitor, "isDone">> & {take(): string} {
  let [text, isInText, isPhonetic] = ["", false, false];
  const mark = (name: string, isOpen: boolean): void => {
    if (name === "t" || name === "v") isInText = isOpen;
    if (name === "rPh") isPhonetic = isOpen;
  };
  return {
    open: (name) => mark(name, true),
    close: (name) => mark(name, false),
    text(part) {
      if (isInText && !isPhonetic) text += part;
    },
    take() {
      const whole = text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) =>
        String.fromCharCode(Number.parseInt(code, 16))
      );
      text = "";
      return whole;
    }
  };
}

function sharedStrings(xml?: Uint8Array): string[] {
  const [strings, gatherer] = [[] as string[], textGatherer()];
  walkXml(xml, {
    ...gatherer,
    close(name) {
      gatherer.close(name);
      if (name === "si") strings.push(gatherer.take());
    }
  });
  return strings;
}

function cellFormats(xml?: Uint8Array): FormatKind[] {
  const own = new Map<number, FormatKind>();
  const formats: FormatKind[] = [];
  let section = "";
  walkXml(xml, {
    open(name, attribute) {
      if (["numFmts", "cellXfs", "cellStyleXfs", "dxfs"].includes(name)) section = name;
      const id = Number(attribute("numFmtId"));
      if (name === "numFmt" && section === "numFmts") own.set(id, formatKind(attribute("formatCode") ?? ""));
      if (name === "xf" && section === "cellXfs") formats.push(own.get(id) ?? builtInKind(id));
    }
  });
  return formats;
}

function cellVisitor(sheet: SheetBuilder, {strings, formats, isFrom1904}: Book): Visitor {
  const gatherer = textGatherer();
  let [row, column] = [-1, -1];
  let cell = {type: "n", format: "number" as FormatKind, hasFormula: false, hasValue: false};
  const cellText = (raw: string): string => {
    const {type, format, hasFormula, hasValue} = cell;
    // Read as a blank, a formula that was never calculated would mean "no predecessors".
    if (raw === "") return hasFormula && !(hasValue && type === "str") ? "#UNCALCULATED!" : "";
    if (type === "s") return strings[Number(raw)] ?? "#REF!";
    if (type === "b") return String(raw === "1");
    if (type === "d") return raw.replace(/^(1899-12-3\d|1900-01-00)?T|Z$/g, "").replace(/T.*/, "");
    if (type !== "n" || !Number.isFinite(Number(raw))) return raw;
    const text = shownValue(Number(raw), format, isFrom1904);
    sheet.hasHourCells ||= format === "hours" && text.split(":").length === 2;
    return text;
  };
  return {
    open(name, attribute) {
      gatherer.open(name, attribute);
      if (name === "c") {
        column = blockOf(attribute("r"))?.left ?? column + 1;
        cell = {
          type: attribute("t") ?? "n",
          format: formats[Number(attribute("s") ?? 0)] ?? "number",
          hasFormula: false,
          hasValue: false
        };
        row = blockOf(attribute("r"))?.top ?? row;
      } else if (name === "v") cell.hasValue = true;
      else if (name === "f") cell.hasFormula = true;
      else if (name === "row") {
        [row, column] = [Number(attribute("r") ?? row + 2) - 1, -1];
        if (isTrue(attribute("hidden"))) sheet.hiddenRows.push([row, row]);
      } else if (name === "col" && isTrue(attribute("hidden")))
        sheet.hiddenColumns.push([Number(attribute("min")) - 1, Number(attribute("max")) - 1]);
      else if (name === "mergeCell") sheet.merges.push(...[blockOf(attribute("ref")) ?? []].flat());
    },
    text: gatherer.text,
    close(name) {
      gatherer.close(name);
      if (name === "c") sheet.put(row, column, cellText(gatherer.take()));
    },
    isDone: () => sheet.isTooLarge
  };
}

/** The cells that a reference such as B3 or B3:C5 names. */
function blockOf(reference = ""): Block | undefined {
  const [, from, top, to = from, bottom = top] = /^([A-Z]+)(\d+)(?::([A-Z]+)(\d+))?$/.exec(reference) ?? [];
  return from
    ? {top: Number(top) - 1, left: columnIndex(from), bottom: Number(bottom) - 1, right: columnIndex(to)}
    : undefined;
}

function columnIndex(letters: string): number {
  let number = 0;
  for (let at = 0; at < letters.length; at++) number = number * 26 + letters.charCodeAt(at) - 64;
  return number - 1;
}
