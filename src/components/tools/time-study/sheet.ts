// The tool's table of readings as code writes to it: the stopwatch's laps, a guide's rating, a whole study.
import {largest, range} from "../../../lib/common/numbers.js";
import type {Reading, Table} from "../../../lib/io/reading.js";
import type {StudyTable} from "../../../lib/io/studies/read-study.js";
import {numberCell} from "../../../lib/io/tables/numerals.js";
import {convertTime, type TimeUnit} from "../../../lib/io/tables/time.js";
import type {Study, StudyElement} from "../../../lib/study/model.js";
import {type Lap, lapReading, turnOf} from "../../../lib/study/stopwatch.js";
import {withCells, withColumn, withRolesFixed} from "../shell/table/table-edits.js";

/** A table that the stopwatch can add cycles to. */
export interface TimingSheet {
  readonly table: Table;
  /** The elements in the order they are timed, each with its index in the table's rows. */
  readonly elements: readonly {readonly name: string; readonly row: number}[];
  readonly unit: TimeUnit;
}

export function percentCell(share: number): string {
  return `${numberCell(Number((100 * share).toPrecision(12)))} %`;
}

// With three decimals, 1.250 could be read as a thousand and more.
function timeCell(time: number | null | undefined, decimal: Table["decimal"] = "."): string {
  if (time === null || time === undefined) return "";
  return numberCell(time)
    .replace(/\.\d{3}$/, "$&0")
    .replace(".", decimal);
}

/** One row for each element, with durations. */
export function tableOfStudy({elements, unit}: Study): Table {
  type Column = [heading: string, role: string, cell: (element: StudyElement) => string];
  const described: Column[] = [
    ["element", "id", ({id}) => id],
    ["name", "name", ({name = ""}) => name],
    ["rating", "rating", ({rating}) => (rating === undefined ? "" : percentCell(rating))],
    ["allowance", "allowance", ({allowance}) => (allowance === undefined ? "" : percentCell(allowance))],
    ["frequency", "frequency", ({frequency}) => timeCell(frequency)],
    ["machine", "machine", ({machinePaced}) => (machinePaced ? "yes" : "")]
  ];
  const columns = described.filter(([, , cell]) => elements.some(cell));
  for (const cycle of range(largest(elements.map(({readings}) => readings.length))))
    columns.push([cycleHeading(cycle, unit), "reading", ({readings}) => timeCell(readings[cycle])]);
  return {
    header: columns.map(([heading]) => heading),
    roles: columns.map(([, role]) => role),
    rows: elements.map((element) => columns.map(([, , cell]) => cell(element)))
  };
}

function cycleHeading(cycle: number, unit?: string): string {
  return `${cycle + 1}${unit ? ` (${unit})` : ""}`;
}

export function withReadingColumn(table: Table, unit?: string): Table {
  const roles = table.roles ?? [];
  const heading = cycleHeading(roles.filter((role) => role === "reading").length, unit);
  return withColumn(table, heading, "reading", roles.lastIndexOf("reading") + 1 || undefined);
}

/** Writes one value in some rows of a column, which is added before the readings if the table lacks it. */
export function withValue(table: Table, role: string, rows: readonly number[], cell: string): Table {
  const full = table.roles?.includes(role) ? table : withColumn(table, role, role, table.roles?.indexOf("reading"));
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
  const isRewritten = clock === "running" || study.elements.some(({readings}) => readings.length > cyclesIn(fixed));
  const elements = study.elements.map(({id, name, row = 0}, index) => ({
    name: name ?? id,
    row: isRewritten ? index : row - 2
  }));
  return {
    sheet: {table: isRewritten ? tableOfStudy(study) : fixed, elements, unit: study.unit as TimeUnit},
    isRewritten
  };
}

export function isEmpty({rows}: Table): boolean {
  return rows.every((cells) => cells.every((cell) => cell.trim() === ""));
}

/** The names of the elements, even of a table that cannot be read yet. */
export function namesIn({rows}: Table, {columns}: Reading<unknown>): string[] {
  const column = columns.findIndex(({role}) => role === "id");
  return rows.flatMap((cells) => cells[column]?.trim() || []);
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
