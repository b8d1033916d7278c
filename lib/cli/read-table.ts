// From a path and the reading flags to what a table holds.
import {accepted, describeColumns, type Reading, type ReadOptions, type Source} from "../io/reading.js";
import {openSource} from "../io/sheets/source.js";
import {readBytes} from "./files.js";
import type {FlagSpec, Flags} from "./flags.js";
import type {Terminal} from "./terminal.js";

const DECIMAL_MARKS = [".", ","] as const;

export const JSON_FLAG: FlagSpec = {name: "json", help: "Print the result as JSON."};
export const UNIT_FLAG: FlagSpec = {name: "unit", value: "UNIT", help: "The unit of times that state none: s, min, h…"};

/** The flags that choose a table and its columns. A second table's have a prefix. */
export function tableFlags(roles: readonly string[], prefix = ""): FlagSpec[] {
  return [
    {name: `${prefix}sheet`, value: "NAME", help: "A workbook's sheet, by name or number."},
    {
      name: `${prefix}column`,
      value: "COLUMN=ROLE",
      help: `What a column holds, by its heading, letter or number. May be repeated. Roles: ${roles.join(", ")}.`
    }
  ];
}

export const TEXT_FLAGS: readonly FlagSpec[] = [
  {name: "decimal", choices: DECIMAL_MARKS, help: "The decimal mark, for numbers such as 1,250."},
  {name: "separator", value: "CHARACTER", help: "What separates the cells: a character, tab or space."},
  {name: "encoding", value: "NAME", help: "The text encoding, such as utf-8 or windows-1254."}
];

/** Reads a table, and says on standard error what it assumed. Throws an `InputError` with every problem. */
export async function readTable<Value>(
  path: string,
  read: (source: Source, options: ReadOptions) => Reading<Value>,
  {flags, terminal, prefix = ""}: {flags: Flags; terminal: Terminal; prefix?: string}
): Promise<Value> {
  const options = {
    sheet: flags.text(`${prefix}sheet`),
    columns: flags.pairs(`${prefix}column`),
    decimal: flags.choice("decimal", DECIMAL_MARKS),
    unit: flags.text("unit")
  };
  const bytes = await readBytes(path, terminal);
  const reading = read(
    await openSource(bytes, {encoding: flags.text("encoding"), separator: flags.text("separator")}),
    options
  );
  if (needsTelling(reading)) terminal.note(`${describeColumns(reading)} To change that, use --${prefix}column.`);
  terminal.warn(reading.warnings);
  return accepted(reading);
}

// Headings that are the roles' own names, and numbered readings, explain themselves.
function needsTelling({columns, sheet}: Reading<unknown>): boolean {
  const used = columns.filter(({role}) => role !== "ignore");
  const isPlain = columns.every(
    ({heading, role}) =>
      heading.toLowerCase().replace(" ", "").startsWith(role.toLowerCase()) ||
      role === "department" ||
      (role === "reading" && /\d/.test(heading))
  );
  return used.length > 0 && (sheet !== undefined || !isPlain);
}
