// A tool's workbook holds its tables and its settings on named sheets, so that opening it brings the project back.
import type {Reading, ReadOptions, Source, Table} from "../../../lib/io/reading.js";
import type {OutputRows} from "../../../lib/io/write/write-table.js";
import type {Fields, Values} from "../../ui/inputs.js";

const SETTINGS_SHEET = "Settings";
const HEADER = ["setting", "value", "meaning"];

export function settingsSheet(fields: Fields, values: Values): Record<string, OutputRows> {
  const rows = Object.entries(fields).map(([name, {label}]) => [
    name,
    Number.isNaN(values[name]) ? "" : values[name],
    label
  ]);
  return {[SETTINGS_SHEET]: [HEADER, ...rows]};
}

/** The settings in a workbook that a tool wrote. Any other source has none. */
export function settingsIn({sheets}: Source, fields: Fields): Values | undefined {
  const [header = [], ...rows] = sheets.find(({name}) => name === SETTINGS_SHEET)?.rows ?? [];
  if (HEADER.some((heading, column) => header[column] !== heading)) return undefined;
  const known = rows.filter(([name]) => Object.hasOwn(fields, name));
  return Object.fromEntries(
    known.map(([name, text = ""]) => [name, "min" in fields[name] ? Number(text || Number.NaN) : text])
  );
}

/** The table on a named sheet, if the source has that sheet and it reads without a problem. */
export function tableIn(
  source: Source,
  sheet: string,
  read: (source: Source, options: ReadOptions) => Reading<unknown>
): Table | undefined {
  const isFilled = source.sheets.some(({name, rows}) => name === sheet && rows.length > 1);
  const reading = isFilled ? read(source, {sheet}) : undefined;
  return reading?.problems.length === 0 ? reading.table : undefined;
}
