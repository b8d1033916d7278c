// From a path and the reading flags to what a table holds.
import {
  accepted,
  type Choice,
  type ColumnReading,
  describeColumns,
  type Reading,
  type ReadOptions,
  type Source,
  withRemedies
} from "../io/reading.js";
import {openSource} from "../io/sheets/source.js";
import {UsageError} from "./errors.js";
import {readBytes} from "./files.js";
import type {FlagSpec, Flags} from "./flags.js";
import type {Terminal} from "./terminal.js";

const DECIMAL_MARKS = [".", ","] as const;
const DIRECTIONS = ["down", "across"] as const;
const COLONS = ["m:ss", "h:mm"] as const;
const LINK_ORDERS = ["before", "after"] as const;
const ROW_KINDS = ["elements", "subgroups"] as const;

export const JSON_FLAG: FlagSpec = {name: "json", help: "Print the result as JSON."};
export const UNIT_FLAG: FlagSpec = {name: "unit", value: "UNIT", help: "The unit of times that state none: s, min, h…"};

const TIME_FLAGS: readonly FlagSpec[] = [
  {name: "direction", choices: DIRECTIONS, help: "Whether each item is a row (down) or a column (across)."},
  {name: "colons", choices: COLONS, help: "What a time such as 1:23 or 1:23:00 is made of."}
];
const TASK_FLAGS: readonly FlagSpec[] = [
  ...TIME_FLAGS,
  {name: "precedence", value: "FILE", help: "A second table with the precedence: one arc a row, or a matrix."},
  {
    name: "link-order",
    choices: LINK_ORDERS,
    help: "Whether the first of a pair, or a matrix's row, comes before or after."
  }
];
const STUDY_FLAGS: readonly FlagSpec[] = [
  ...TIME_FLAGS,
  {name: "rows", choices: ROW_KINDS, help: "Whether rows without names are elements or one element's subgroups."}
];

/** The flags that choose a table with these roles, and settle how it is read. A second table's have a prefix. */
export function tableFlags(roles: readonly string[], prefix = ""): FlagSpec[] {
  // These hold for a second table too, as --decimal does, so they are listed once.
  const shared = roles.includes("predecessors") ? TASK_FLAGS : roles.includes("reading") ? STUDY_FLAGS : [];
  return [
    {name: `${prefix}sheet`, value: "NAME", help: "A workbook's sheet, by name or number."},
    {name: `${prefix}header`, value: "ROW", help: "The number of the row with the headings, or 0 for none."},
    {
      name: `${prefix}column`,
      value: "COLUMN=ROLE",
      help: `What a column holds, by its heading, letter or number. May be repeated. Roles: ${roles.join(", ")}.`
    },
    ...(prefix ? [] : shared)
  ];
}

export const TEXT_FLAGS: readonly FlagSpec[] = [
  {name: "decimal", choices: DECIMAL_MARKS, help: "The decimal mark, for numbers such as 1,250."},
  {name: "separator", value: "CHARACTER", help: "What separates the cells: a character, tab or space."},
  {name: "encoding", value: "NAME", help: "The text encoding, such as utf-8 or windows-1254."}
];

/** What the command line adds to a problem that one of its flags settles. */
const FLAG_HINTS: Readonly<Record<string, string>> = {
  "arcs-only": "Use TASKS --precedence FILE, or --column B=time.",
  tally: "Use --tally, or --unit.",
  "time-of-day": "For durations, use --clock snapback."
};

/** Reads a table, and says on standard error what it assumed. Throws an `InputError` with every problem. */
export async function readTable<Value>(
  path: string,
  read: (source: Source, options: ReadOptions) => Reading<Value>,
  {flags, terminal, prefix = ""}: {flags: Flags; terminal: Terminal; prefix?: string}
): Promise<Value> {
  const [arcs, encoding] = [flags.text("precedence"), flags.text("encoding")];
  if (path === "-" && arcs === "-") throw new UsageError("Only one of the tables can come from standard input.");
  const header = flags.number(`${prefix}header`, "from-zero");
  const options = {
    sheet: flags.text(`${prefix}sheet`),
    header: header === undefined ? undefined : flags.number(`${prefix}header`, "whole"),
    columns: flags.pairs(`${prefix}column`),
    decimal: flags.choice("decimal", DECIMAL_MARKS),
    unit: flags.text("unit"),
    direction: flags.choice("direction", DIRECTIONS),
    colons: flags.choice("colons", COLONS),
    linkOrder: flags.choice("link-order", LINK_ORDERS),
    rows: flags.choice("rows", ROW_KINDS)
  };
  const source = await openSource(await readBytes(path, terminal), {encoding, separator: flags.text("separator")});
  const precedence = arcs === undefined ? undefined : await openSource(await readBytes(arcs, terminal), {encoding});
  const reading = read(source, {...options, precedence});
  if (needsTelling(reading)) terminal.note(`${describeColumns(reading)} To change that, use --${prefix}column.`);
  terminal.warn(reading.warnings);
  const {problems, value} = withRemedies(reading, (choice) => flagsFor(choice, reading.columns, prefix));
  const hinted = problems.map((problem) => ({
    ...problem,
    message: `${problem.message} ${FLAG_HINTS[problem.code] ?? ""}`.trim()
  }));
  return accepted({...reading, value, problems: hinted});
}

function flagsFor(
  {options: {columns = {}, ...others}}: Choice,
  read: readonly ColumnReading[],
  prefix: string
): string {
  const roles = Object.entries(columns).map(([key, role]) => {
    const {heading} = read[Number(key.slice(1)) - 1];
    const isPlain =
      /^[\p{L}\d ()./_-]+$/u.test(heading) &&
      !heading.startsWith("-") &&
      read.filter((other) => other.heading === heading).length === 1;
    return `--${prefix}column "${isPlain ? heading : key}=${role}"`;
  });
  const rest = Object.entries(others).map(
    ([name, value]) => `--${name === "header" ? prefix : ""}${name.replace("linkOrder", "link-order")} ${value}`
  );
  return [...roles, ...rest].join(" ");
}

// Headings that are the roles' own names, and numbered readings, explain themselves.
function needsTelling({columns, sheet, account, problems}: Reading<unknown>): boolean {
  if (problems.some(({code}) => code === "ambiguous" || code in FLAG_HINTS)) return false;
  const used = columns.filter(({role}) => role !== "ignore");
  const isPlain = columns.every(
    ({heading, role}) =>
      heading.toLowerCase().replace(" ", "").startsWith(role.toLowerCase()) ||
      role === "department" ||
      role === "distance" ||
      (role === "reading" && /\d/.test(heading))
  );
  return used.length > 0 && (sheet !== undefined || !isPlain || account.leftOut.length > 0);
}
