// The steps that all readers share: give the columns roles, set rows aside, collect problems and questions.
import {listed} from "../../common/format.js";
import {
  type CellProblem,
  type Choice,
  type ColumnReading,
  columnLetter,
  columnName,
  quoted,
  type ReadOptions,
  type Source
} from "../reading.js";
import {askedSheet} from "./choose-sheet.js";
import type {Aside, FoundTable, Row} from "./found-table.js";
import {roleOf, type Vocabulary} from "./headings.js";
import {nameKey, plainWords} from "./words.js";

/** A table on its way to being understood. A column's role is blank until something decides it. */
export interface Draft {
  readonly source: Source;
  readonly table: FoundTable;
  readonly vocabulary: Vocabulary;
  readonly options: ReadOptions;
  readonly columns: ColumnReading[];
  rows: readonly Row[];
  readonly aside: Aside[];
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
  {vocabulary, roles}: {readonly vocabulary: Vocabulary; readonly roles: readonly string[]},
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
  if (options.header && !table.sheet.roles && table.start !== options.header)
    problems.push({
      code: "bad-header",
      message: `Row ${options.header} is empty. Give the number of the row with the headings.`
    });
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
    source,
    table,
    vocabulary,
    options,
    columns,
    rows: table.rows,
    aside: [...table.aside],
    problems,
    warnings: [...source.warnings, ...(table.sheet.warnings ?? []), ...table.warnings],
    tally: new Map()
  };
}

export function columnNamed(header: readonly string[], key: string): number {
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
  draft.columns[column] = {heading: draft.columns[column].heading, role, basis};
}

export function leaveOut(draft: Draft, column: number, reason: string, basis = draft.columns[column].basis): void {
  draft.columns[column] = {heading: draft.columns[column].heading, role: "ignore", basis, reason};
}

/** Adds a column that the reader made from other parts of the sheet. */
export function addColumn(draft: Draft, heading: string, role: string, cells: readonly string[]): number {
  draft.rows = draft.rows.map((row, index) => ({...row, cells: [...row.cells, cells[index]]}));
  return draft.columns.push({heading, role, basis: "heading"}) - 1;
}

/** Takes rows out of the table's items. */
export function putAside(draft: Draft, rows: readonly Row[], role: Aside["role"], reason: string): void {
  const gone = new Set(rows);
  draft.rows = draft.rows.filter((row) => !gone.has(row));
  for (const row of rows) draft.aside.push({row, role, reason});
}

/** Whether this is a table that a tool keeps. Its shape is settled, and every row in it is meant. */
export function isTidy({table}: Draft): boolean {
  return table.sheet.roles !== undefined;
}

export function isChosen({columns}: Draft, column: number): boolean {
  return columns[column].basis === "choice";
}

export function headingWords({columns}: Draft, column: number): string {
  return plainWords(columns[column].heading);
}

/** Refuses to choose between readings that give different results. Only one question is asked at a time. */
export function ask(draft: Draft, question: string, choices: readonly Choice[]): void {
  if (draft.problems.some((problem) => problem.choices)) return;
  draft.problems.push({code: "ambiguous", message: `${question} Say which is meant.`, choices});
}

/** The choice that gives some columns a role, and leaves some others out. */
export function roleChoice(
  label: string,
  role: string,
  columns: readonly number[],
  others: readonly number[] = []
): Choice {
  const roles = [
    ...columns.map((column) => [column, role] as const),
    ...others.map((column) => [column, "ignore"] as const)
  ];
  return {label, options: {columns: Object.fromEntries(roles.map(([column, own]) => [`#${column + 1}`, own]))}};
}

/** Leaves a role to one column: the user's choice, or else the preferred one, or else the first. */
export function keepOne(draft: Draft, role: string, preferred?: number): number | undefined {
  const all = columnsWith(draft, role);
  const kept = all.find((column) => draft.columns[column].basis === "choice") ?? preferred ?? all[0];
  const others = all.filter((column) => column !== kept);
  for (const column of others) leaveOut(draft, column, `${nameOf(draft, kept)} gives the ${role}`);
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
