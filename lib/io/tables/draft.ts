// The steps that all four readers share: give the columns roles, collect problems, finish.
import {listed} from "../../common/format.js";
import {
  type CellProblem,
  type ColumnReading,
  columnLetter,
  columnName,
  quoted,
  type Reading,
  type ReadOptions,
  type Source
} from "../reading.js";
import {askedSheet} from "./choose-table.js";
import type {FoundTable, Row} from "./find-table.js";
import {roleOf, type Vocabulary} from "./headings.js";
import {nameKey, plainWords} from "./words.js";

/** A table on its way to being understood. A column's role is blank until something decides it. */
export interface Draft {
  readonly table: FoundTable;
  readonly options: ReadOptions;
  readonly columns: ColumnReading[];
  rows: readonly Row[];
  readonly problems: CellProblem[];
  readonly warnings: string[];
  /** How often each kind of warning came up. Only the first few are spelt out. */
  readonly tally: Map<string, number>;
}

const WARNINGS_OF_A_KIND = 5;
/** How many rows are enough to tell what a column holds. */
export const SAMPLE = 300;

export function startDraft(
  source: Source,
  table: FoundTable,
  vocabulary: Vocabulary,
  roles: readonly string[],
  options: ReadOptions
): Draft {
  const columns = table.header.map((heading, index): ColumnReading => {
    const chosen = table.sheet.roles?.[index];
    return chosen
      ? {heading, role: chosen, basis: "choice"}
      : {heading, role: roleOf(heading, vocabulary) ?? "", basis: "heading"};
  });
  const problems: CellProblem[] = [];
  if (options.sheet !== undefined && !askedSheet(source, options)) {
    const names = source.sheets.flatMap(({name}) => (name === undefined ? [] : quoted(name)));
    const remedy = names.length > 0 ? `Choose from ${listed(names)}.` : "Only a workbook has sheets.";
    problems.push({code: "unknown-sheet", message: `There is no sheet ${quoted(options.sheet)}. ${remedy}`});
  }
  for (const [key, role] of Object.entries(options.columns ?? {})) {
    const index = columnNamed(table.header, key);
    const names = listed(table.header.map(columnName), 30);
    if (index < 0)
      problems.push({code: "unknown-column", message: `There is no column ${quoted(key)}. Choose from ${names}.`});
    else if (!roles.includes(role))
      problems.push({
        code: "unknown-role",
        message: `A column cannot be read as ${quoted(role)}. Choose from ${listed(roles, 30)}.`
      });
    else columns[index] = {...columns[index], role, basis: "choice"};
  }
  return {
    table,
    options,
    columns,
    rows: table.rows,
    problems,
    warnings: [...source.warnings, ...table.warnings],
    tally: new Map()
  };
}

function columnNamed(header: readonly string[], key: string): number {
  const tests = [
    (_: string, index: number): boolean => key === `#${index + 1}`,
    (heading: string): boolean => heading === key,
    (heading: string): boolean => plainWords(key) !== "" && plainWords(heading) === plainWords(key),
    (_: string, index: number): boolean => columnLetter(index) === key.toUpperCase() || String(index + 1) === key
  ];
  return tests.map((test) => header.findIndex(test)).find((index) => index >= 0) ?? -1;
}

export function columnsWith({columns}: Draft, role: string): number[] {
  return columns.flatMap((column, index) => (column.role === role ? index : []));
}

/** The columns that hold something and have no role yet. */
export function openColumns(draft: Draft): number[] {
  return columnsWith(draft, "").filter((column) => draft.rows.some(({cells}) => cells[column]));
}

export function cellsOf({rows}: Draft, column: number): string[] {
  return rows.map(({cells}) => cells[column]);
}

/** The share of a column's filled cells that pass a test. */
export function share(draft: Draft, column: number, test: (cell: string) => unknown): number {
  const cells = cellsOf(draft, column).slice(0, SAMPLE).filter(Boolean);
  return cells.filter(test).length / (cells.length || 1);
}

export function nameOf({columns}: Draft, column: number): string {
  return columnName(columns[column].heading, column);
}

export function setRole(draft: Draft, column: number, role: string, basis = draft.columns[column].basis): void {
  draft.columns[column] = {...draft.columns[column], role, basis};
}

/** Leaves a role to one column: the user's choice, or else the preferred one, or else the first. */
export function keepOne(draft: Draft, role: string, preferred?: number): number | undefined {
  const all = columnsWith(draft, role);
  const kept = all.find((column) => draft.columns[column].basis === "choice") ?? preferred ?? all[0];
  const others = all.filter((column) => column !== kept);
  for (const column of others) setRole(draft, column, "ignore");
  if (others.length > 0 && role !== "name")
    warn(
      draft,
      role,
      `The ${role} was read from ${nameOf(draft, kept)}, not from ${listed(others.map((column) => nameOf(draft, column)))}.`
    );
  return kept;
}

/** Gives the roles that no heading named to the unknown columns, in order. */
export function fillRoles(draft: Draft, roles: readonly string[]): void {
  for (const role of roles) {
    const [open] = openColumns(draft);
    if (keepOne(draft, role) === undefined && open !== undefined) setRole(draft, open, role, "cells");
  }
}

export function warn({tally, warnings}: Draft, kind: string, text: string): void {
  if (warnings.includes(text)) return;
  tally.set(kind, (tally.get(kind) ?? 0) + 1);
  if (Number(tally.get(kind)) <= WARNINGS_OF_A_KIND) warnings.push(text);
  else if (tally.get(kind) === WARNINGS_OF_A_KIND + 1) warnings.push("More rows were read in the same way.");
}

/** Gives names that differ only in case, accents or a full stop their first spelling. */
export function speller(draft: Draft, noun: string): (name: string) => string {
  const spellings = new Map<string, string>();
  return (name) => {
    const key = nameKey(name);
    const first = spellings.get(key) ?? name;
    spellings.set(key, first);
    if (first !== name) warn(draft, "spelling", `${name} was taken to be the same ${noun} as ${first}.`);
    return first;
  };
}

/** Records a problem with one cell. `text` continues "Row 3: ". */
export function fault(draft: Draft, row: Row, column: number | undefined, code: string, text: string): void {
  draft.problems.push({code, message: `Row ${row.number}: ${text}`, row: row.number, column});
}

export function finish<Value>(draft: Draft, value?: Value): Reading<Value> {
  const {sheet} = draft.table;
  const guessed = draft.columns.flatMap(({role, basis}, column) =>
    basis === "cells" && role !== "reading" ? `${nameOf(draft, column)} as ${role}` : []
  );
  const unread = openColumns(draft).map((column) => nameOf(draft, column));
  const warnings = [
    ...(guessed.length > 0 ? [`Going by the cells, we read ${listed(guessed)}.`] : []),
    ...(unread.length > 0
      ? [`We did not recognise ${listed(unread)} and left ${unread.length > 1 ? "them" : "it"} out.`]
      : []),
    ...draft.warnings
  ];
  const columns = draft.columns.map((column) => ({...column, role: column.role || "ignore"}));
  const isKept = columns.map(
    ({heading}, column) => sheet.roles || heading || draft.rows.some(({cells}) => cells[column])
  );
  const kept = <Item>(items: readonly Item[]): Item[] => items.filter((_, column) => isKept[column]);
  const problems = draft.problems.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0));
  return {
    value: problems.length === 0 ? value : undefined,
    problems,
    warnings: [...new Set(warnings)],
    columns,
    table: {
      header: kept(columns).map(({heading, role}) => heading || (role === "ignore" ? "" : role)),
      rows: draft.rows.map(({cells}) => kept(cells)),
      roles: kept(columns).map(({role}) => role),
      decimal: draft.options.decimal ?? sheet.decimal
    },
    sheet: sheet.name
  };
}

/** Finishes with a problem of the whole table, after which its cells are not worth checking. */
export function giveUp<Value>(draft: Draft, code: string, message: string): Reading<Value> {
  draft.problems.push({code, message});
  return finish<Value>(draft);
}
