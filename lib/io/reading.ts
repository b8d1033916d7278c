// What goes into the readers and what comes out of them.
import {InputError, type Problem} from "../common/errors.js";
import {listed} from "../common/format.js";

export type Cells = readonly string[];
/** Which way a table's items run: one a row, or one a column. */
export type Direction = "down" | "across";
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
  /** The `cellKey`s of the blank cells that are merged with the cell to their left. */
  readonly spans?: ReadonlySet<number>;
  /** Some cells, such as 1:23, are stored as hours and minutes. */
  readonly hasHourCells?: boolean;
  /** The cells were cut at single spaces, so a cut may be in the wrong place. */
  readonly isLoose?: boolean;
  /** Other ways to cut the same text into cells. */
  readonly rivals?: readonly Sheet[];
  /** What to tell whoever reads this sheet, such as which columns are hidden. */
  readonly warnings?: readonly string[];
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
  /** The number of the row that holds the headings, or 0 for none. Default: the one that explains the sheet best. */
  readonly header?: number;
  /** For tasks and studies. Default: the one that explains the sheet best. */
  readonly direction?: Direction;
  /** Settles times such as 1:23 and 1:23:00. */
  readonly colons?: "m:ss" | "h:mm";
  /** For tasks: whether the first of a pair, or the row of a matrix, comes before the other task or after it. */
  readonly linkOrder?: "before" | "after";
  /** For tasks: a table of arcs, or a matrix, that gives the precedence. */
  readonly precedence?: Source;
  /** For studies: whether rows without names are elements, or subgroups of one element's readings. */
  readonly rows?: "elements" | "subgroups";
}

export interface ColumnReading {
  readonly heading: string;
  readonly role: string;
  /** What decided the role. A `check` shows that the column was worked out from others. */
  readonly basis: "heading" | "cells" | "check" | "choice";
  /** Why the column is left out. */
  readonly reason?: string;
  /** The role of another column that was made from this one, as predecessors are from a matrix. */
  readonly feeds?: string;
}

/** One answer to a question that the sheet leaves open. */
export interface Choice {
  readonly label: string;
  /** Reading again with these options gives this answer. */
  readonly options: ReadOptions;
}

/** What became of one cell of a sheet. */
export interface CellUse {
  /** Its column's role, or `heading`, `title`, `note`, `total`, `label` or `setting`. */
  readonly role: string;
  /** Why it is no part of the table's items. */
  readonly reason?: string;
  /** An index into the reading's `columns`. */
  readonly column?: number;
}

/** How a reading saw the user's own sheet. */
export interface Account {
  readonly sheet: Sheet;
  /** The number of the header's row, or 0 for none. */
  readonly header: number;
  readonly direction: Direction;
  /** For every cell that holds anything. Both indexes count from 0. */
  useOf(row: number, column: number): CellUse | undefined;
  /** The columns, and the rows with numbers, that were not used. */
  readonly leftOut: readonly {readonly place: string; readonly reason: string}[];
}

export interface CellProblem extends Problem {
  /** An index into the reading's `columns`. */
  readonly column?: number;
  /** For the code `ambiguous`: the readings that remain. */
  readonly choices?: readonly Choice[];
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
  readonly account: Account;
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

/** The options, changed so that they give one of the readings that a problem offers. */
export function withChoice<Options extends ReadOptions>(options: Options, choice: Choice): Options {
  return {...options, ...choice.options, columns: {...options.columns, ...choice.options.columns}};
}

/** The reading with each question's message naming how to give each answer: by a flag, say, or by an option. */
export function withRemedies<Value>(reading: Reading<Value>, remedyOf: (choice: Choice) => string): Reading<Value> {
  const problems = reading.problems.map((problem) => {
    const remedies = problem.choices?.map((choice) => `For ${choice.label}, use ${remedyOf(choice)}.`);
    return remedies ? {...problem, message: [problem.message, ...remedies].join(" ")} : problem;
  });
  return {...reading, problems};
}

/** How each column was understood, and what was left out and why. */
export function describeColumns({columns, sheet, account}: Reading<unknown>): string {
  const used = columns.flatMap(({heading, role}, index) =>
    role === "ignore" ? [] : `${columnName(heading, index)} as ${role}`
  );
  const unused = account.leftOut.map(({place, reason}) => `${place} (${reason})`);
  const where = sheet === undefined ? "" : ` from sheet ${quoted(sheet)}`;
  return `Read ${listed(used)}${where}.${unused.length > 0 ? ` Left out ${unused.join("; ")}.` : ""}`;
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
