// What goes into the readers and what comes out of them.
import {InputError, type Problem} from "../common/errors.js";
import {listed} from "../common/format.js";

export type Cells = readonly string[];
export type DecimalMark = "." | ",";

/** A table as a tool keeps it: one row of headings, then text cells. Its first row of cells is row 2. */
export interface Table {
  readonly header: Cells;
  readonly rows: readonly Cells[];
  /** What each column holds. A blank or missing entry leaves it to the heading and the cells. */
  readonly roles?: Cells;
  /** The decimal mark that the table's origin implies, which settles a number such as 1.250. */
  readonly decimal?: DecimalMark;
}

/** One grid of text, with whatever stands around its table. `rows[0]` is row 1. */
export interface Sheet {
  readonly name?: string;
  readonly rows: readonly Cells[];
  readonly decimal?: DecimalMark;
  /** What split the cells of a text file. */
  readonly separator?: string;
  /** Set when row 1 is known to be the header. */
  readonly roles?: Cells;
  /** The numbers that messages give the rows, where they are not 1, 2, 3… */
  readonly rowNumbers?: readonly number[];
}

/** An opened file or pasted text. */
export interface Source {
  readonly sheets: readonly Sheet[];
  readonly warnings: readonly string[];
}

export interface ReadOptions {
  /** A workbook's sheet, by name or by number from 1. Default: the one that looks most like the table wanted. */
  readonly sheet?: string;
  /** Roles by heading, letter or number: `{Waktu: "time", E: "ignore"}`. "#5" is never a heading. */
  readonly columns?: Readonly<Record<string, string>>;
  /** Settles numbers such as 1,250. */
  readonly decimal?: DecimalMark;
  /** The unit of times that state none. */
  readonly unit?: string;
}

export interface ColumnReading {
  readonly heading: string;
  readonly role: string;
  /** What decided the role. */
  readonly basis: "heading" | "cells" | "choice";
}

export interface CellProblem extends Problem {
  /** An index into the reading's `columns`. */
  readonly column?: number;
}

export interface Reading<Value> {
  /** Missing when there are problems. */
  readonly value?: Value;
  /** Everything that is wrong, in row order. */
  readonly problems: readonly CellProblem[];
  /** What was assumed or left out. */
  readonly warnings: readonly string[];
  readonly columns: readonly ColumnReading[];
  /** The table alone, without titles, totals and empty rows, faults included, ready to be edited. */
  readonly table: Table;
  /** The sheet that was read, in a workbook. */
  readonly sheet?: string;
}

/** Lets a reader read a table that a tool keeps. */
export function tableSource({header, rows, roles = [], decimal}: Table): Source {
  return {sheets: [{rows: [header, ...rows], roles, decimal}], warnings: []};
}

/** The value that was read. Throws an `InputError` with every problem if there is none. */
export function accepted<Value>({value, problems}: Reading<Value>): Value {
  if (value === undefined) throw new InputError(problems);
  return value;
}

/** How each column was understood, in a sentence. */
export function describeColumns({columns, sheet}: Reading<unknown>): string {
  const used = columns.flatMap(({heading, role}, index) =>
    role === "ignore" ? [] : `${columnName(heading, index)} as ${role}`
  );
  const unused = columns.flatMap(({heading, role}) => (role === "ignore" && heading ? quoted(heading) : []));
  const where = sheet === undefined ? "" : ` from sheet ${quoted(sheet)}`;
  return `Read ${listed(used)}${where}.${unused.length > 0 ? ` Left out ${listed(unused)}.` : ""}`;
}

/** A spreadsheet's letter for a column: 0 is A, 26 is AA. */
export function columnLetter(index: number): string {
  return (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

export function columnName(heading: string, index: number): string {
  return heading ? quoted(heading) : `column ${columnLetter(index)}`;
}

/** The user's text within a message. */
export function quoted(text: string): string {
  return `“${text.length > 60 ? `${text.slice(0, 59)}…` : text}”`;
}
