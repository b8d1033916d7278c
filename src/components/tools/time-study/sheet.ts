// The tool's table of readings as code writes to it: new columns, the stopwatch's laps, a guide's rating.
import type {Reading, Table} from "../../../lib/io/reading.js";
import type {StudyTable} from "../../../lib/io/studies/read-study.js";
import {convertTime, type TimeUnit} from "../../../lib/io/tables/time.js";
import {cycleHeading, studyTable, timeCell} from "../../../lib/io/write/write-study.js";
import {type Lap, lapReading, turnOf} from "../../../lib/study/stopwatch.js";
import {withCells, withColumn, withRolesFixed} from "../shell/table/table-edits.js";

/** A table that the stopwatch can add cycles to. */
export interface TimingSheet {
  readonly table: Table;
  /** The elements in the order they are timed, each with its index in the table's rows. */
  readonly elements: readonly {readonly name: string; readonly row: number}[];
  readonly unit: TimeUnit;
}

/** Adds a cycle after the last. Where each reading has a rating, the new one gets a column for it too. */
export function withReadingColumn(table: Table, unit?: string): Table {
  const roles = table.roles ?? [];
  const cycle = cyclesIn(table);
  const at = Math.max(roles.lastIndexOf("reading"), roles.lastIndexOf("readingRating")) + 1 || table.header.length;
  const grown = withColumn(table, cycleHeading(cycle, unit), "reading", at);
  return roles.includes("readingRating") ? withColumn(grown, `rating ${cycle + 1}`, "readingRating", at + 1) : grown;
}

/** Puts a column for its rating after each reading. */
export function withReadingRatings(table: Table): Table {
  const roles = table.roles ?? [];
  if (roles.includes("readingRating")) return table;
  const readings = roles.flatMap((role, column) => (role === "reading" ? column : []));
  return readings.reduceRight(
    (sofar, column, cycle) => withColumn(sofar, `rating ${cycle + 1}`, "readingRating", column + 1),
    table
  );
}

/** The table with a column for a role, which is added before the readings if it has none. */
export function withRoleColumn(table: Table, role: string, heading = role): Table {
  const first = table.roles?.indexOf("reading") ?? -1;
  return table.roles?.includes(role) ? table : withColumn(table, heading, role, first < 0 ? undefined : first);
}

/** Writes one value in some rows of a role's column. */
export function withValue(table: Table, role: string, rows: readonly number[], cell: string): Table {
  const full = withRoleColumn(table, role);
  const column = full.roles?.indexOf(role) ?? 0;
  const chosen = new Set(rows);
  return {
    ...full,
    rows: full.rows.map((cells, row) =>
      chosen.has(row) ? full.header.map((_, at) => (at === column ? cell : (cells[at] ?? ""))) : cells
    )
  };
}

export function newSheet(names: readonly string[]): TimingSheet {
  const table = {header: ["element"], roles: ["id"], rows: names.map((name) => [name])};
  return {table, elements: names.map((name, row) => ({name, row})), unit: "s"};
}

/** The current table, ready for more cycles, or why it is not. `isRewritten` warns that its layout must change. */
export function continuedSheet(
  table: Table,
  reading: Reading<StudyTable>
): {sheet: TimingSheet; isRewritten: boolean; objection?: undefined} | {objection: string} {
  const fixed = withRolesFixed(table, reading);
  if (isEmpty(table)) return {objection: ""};
  if (!reading.value) return {objection: "To add cycles to the table, first mend its problems."};
  const {study, clock} = reading.value;
  if (!study.unit) return {objection: "To add cycles to the table, first choose the unit of its readings."};
  // Laps are durations and go one to a column, which a running clock or a list of single readings cannot take.
  if (study.elements.some(({isMean}) => isMean))
    return {objection: "The table gives means, which cycles cannot be added to. Start a new study to time the job."};
  const isRewritten = clock === "running" || study.elements.some(({readings}) => readings.length > cyclesIn(fixed));
  const elements = study.elements.map(({id, name, row = 0}, index) => ({
    name: name ?? id,
    row: isRewritten ? index : row - 2
  }));
  return {
    sheet: {table: isRewritten ? studyTable(study) : fixed, elements, unit: study.unit as TimeUnit},
    isRewritten
  };
}

export function isEmpty({rows}: Table): boolean {
  return rows.every((cells) => cells.every((cell) => cell.trim() === ""));
}

/** Whether a table holds the names of elements and nothing else. */
export function isUntimed({rows}: Table, reading: Reading<unknown>): boolean {
  const column = nameColumn(reading);
  return rows.every((cells) => cells.every((cell, at) => at === column || cell.trim() === ""));
}

/** The names of the elements, even of a table that cannot be read yet. */
export function namesIn({rows}: Table, reading: Reading<unknown>): string[] {
  const column = nameColumn(reading);
  return rows.flatMap((cells) => cells[column]?.trim() || []);
}

function nameColumn({columns}: Reading<unknown>): number {
  return columns.findIndex(({role}) => role === "id");
}

function cyclesIn({roles = []}: Table): number {
  return roles.filter((role) => role === "reading").length;
}

/** The table with the laps in new columns, one for each cycle. */
export function withLaps({table, elements, unit}: TimingSheet, laps: readonly Lap[]): Table {
  // A column of units would overrule the heading's.
  const suffix = table.roles?.includes("unit") ? ` ${unit}` : "";
  return laps.reduce((sofar, lap, index) => {
    const {element} = turnOf(index, elements.length);
    const grown = element === 0 ? withReadingColumn(sofar, unit) : sofar;
    const cell = timeCell(lapReading(lap, convertTime(1, unit, "s")), table.decimal);
    return withCells(grown, {row: elements[element].row, column: grown.roles?.lastIndexOf("reading") ?? 0}, [
      [cell && cell + suffix]
    ]);
  }, table);
}
