// OpenDocument spreadsheets, as LibreOffice writes them. Equal neighbours are stored once, with a count.
import {SHEET_LIMITS} from "../sheet-limits.js";
import {SheetBuilder} from "./sheet-builder.js";
import {clockText, shownValue} from "./shown-values.js";
import {type Attribute, walkXml} from "./xml.js";

interface Cell {
  readonly column: number;
  readonly repeats: number;
  readonly type?: string;
  readonly value?: string;
  readonly hasFormula: boolean;
  shown: string;
}

export function odsSheets(content: Uint8Array | undefined): SheetBuilder[] {
  const sheets: SheetBuilder[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let [room, style] = [SHEET_LIMITS.cells as number, undefined as string | undefined];
  let sheet = new SheetBuilder("", room);
  let [row, rowRepeats, column, declared] = [0, 1, 0, 0];
  let cells: Cell[] = [];
  let [cell, isInComment] = [undefined as Cell | undefined, false];
  const count = (attribute: Attribute, name: string): number => Math.max(1, Number(attribute(name)) || 1);
  const isHidden = (attribute: Attribute): boolean => ["collapse", "filter"].includes(attribute("visibility") ?? "");

  walkXml(content, {
    open(name, attribute) {
      if (name === "style") style = attribute("name");
      else if (name === "table-properties" && attribute("display") === "false") hiddenStyles.add(style);
      else if (name === "table" && !cell) {
        room -= sheet.size;
        sheet = new SheetBuilder(attribute("name") ?? "", room);
        sheet.isHidden = hiddenStyles.has(attribute("style-name") ?? "");
        [row, declared] = [0, 0];
        sheets.push(sheet);
      } else if (name === "table-column") {
        const first = declared;
        declared += count(attribute, "number-columns-repeated");
        if (isHidden(attribute)) sheet.hiddenColumns.push([first, declared - 1]);
      } else if (name === "table-row") {
        [rowRepeats, column, cells] = [count(attribute, "number-rows-repeated"), 0, []];
        if (isHidden(attribute)) sheet.hiddenRows.push([row, row + rowRepeats - 1]);
      } else if (name === "table-cell" || name === "covered-table-cell") {
        const repeats = count(attribute, "number-columns-repeated");
        const [down, across] = [count(attribute, "number-rows-spanned"), count(attribute, "number-columns-spanned")];
        if (down * across > 1)
          sheet.merges.push({top: row, left: column, bottom: row + down - 1, right: column + across - 1});
        const value =
          attribute("value") ?? attribute("time-value") ?? attribute("date-value") ?? attribute("boolean-value");
        cell = {
          column,
          repeats,
          type: attribute("value-type"),
          value,
          hasFormula: attribute("formula") !== undefined,
          shown: ""
        };
        if (name === "table-cell") cells.push(cell);
        column += repeats;
      } else if (name === "annotation") isInComment = true;
      else if (cell && ["p", "s", "tab", "line-break"].includes(name)) cell.shown += " ";
    },
    text(part) {
      if (cell && !isInComment) cell.shown += part;
    },
    close(name) {
      if (name === "annotation") isInComment = false;
      if (name.endsWith("table-cell")) cell = undefined;
      if (name !== "table-row") return;
      for (const own of cells) putRepeated(sheet, own, row, rowRepeats);
      row += rowRepeats;
    },
    isDone: () => sheet.isTooLarge
  });
  return sheets;
}

function putRepeated(sheet: SheetBuilder, cell: Cell, row: number, rows: number): void {
  const text = cellText(cell);
  if (text.trim() === "" || sheet.isHidden) return;
  sheet.hasHourCells ||= cell.type === "time" && text.split(":").length === 2;
  for (let at = 0; at < rows * cell.repeats && !sheet.isTooLarge; at++)
    sheet.put(row + Math.floor(at / cell.repeats), cell.column + (at % cell.repeats), text);
}

function cellText({type, value, hasFormula, shown}: Cell): string {
  if (/^\s*(#|Err:)/.test(shown) || value === undefined)
    return hasFormula && type === undefined && shown === "" ? "#UNCALCULATED!" : shown;
  if (type === "date") return value.slice(0, 10);
  if (type === "boolean" || type === "string") return type === "string" ? shown : value;
  if (type !== "time") return shownValue(Number(value), type === "percentage" ? "percent" : "number");
  const [, hours = "0", minutes = "0", seconds = "0"] = /^PT(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(value) ?? [];
  // The text that the cell shows tells 1:23 as hours from 01:23 as minutes.
  const isShownAsHours = new RegExp(`^0*${Number(hours)}:${minutes.padStart(2, "0")}( ?[AP]M)?$`, "i").test(
    shown.trim()
  );
  return value.startsWith("PT")
    ? clockText(Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds), isShownAsHours)
    : shown;
}
