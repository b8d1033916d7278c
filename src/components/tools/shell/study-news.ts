// What has changed in a time study since a line took its times, and the line's table with those changes.
import {type Table, tableSource} from "../../../lib/io/reading.js";
import {numberCell} from "../../../lib/io/tables/numerals.js";
import {convertTime, headingUnit, unitNamed} from "../../../lib/io/tables/time.js";
import {readTasks} from "../../../lib/io/tasks/read-tasks.js";
import type {StudyTimes, TimedTask} from "../../ui/links/study-link.js";
import {withCells, withColumn, withRolesFixed} from "./table/table-edits.js";

export interface StudyNews {
  readonly retimed: readonly (TimedTask & {readonly was: number})[];
  readonly added: readonly TimedTask[];
  readonly dropped: readonly TimedTask[];
}

export function studyNews(before: StudyTimes, now: StudyTimes): StudyNews {
  const earlier = new Map(before.tasks.map((task) => [task.id, task]));
  const present = new Set(now.tasks.map(({id}) => id));
  return {
    retimed: now.tasks.flatMap((task) => {
      const old = earlier.get(task.id);
      return old && (old.time !== task.time || old.sd !== task.sd || before.unit !== now.unit)
        ? {...task, was: old.time}
        : [];
    }),
    added: now.tasks.filter(({id}) => !earlier.has(id)),
    dropped: before.tasks.filter(({id}) => !present.has(id))
  };
}

/**
 * Writes the new times and deviations into a task table, and adds a row for each new element. No other cell changes.
 * Of several models, the first takes the new time, and so does any other that had the same time as the first.
 */
export function withStudyNews(tasks: Table, {retimed, added}: StudyNews, unit?: string): Table {
  let table = withRolesFixed(tasks, readTasks(tableSource(tasks)));
  const columnsOf = (role: string): number[] =>
    (table.roles ?? []).flatMap((each, column) => (each === role ? column : []));
  if (columnsOf("id").length === 0 || columnsOf("time").length === 0) return tasks;
  if (columnsOf("name").length === 0 && added.some(({name}) => name)) table = withColumn(table, "name", "name");
  const [idColumn] = columnsOf("id");
  const rowOf = new Map(table.rows.map((cells, row) => [cells[idColumn]?.trim(), row]));
  const write = (row: number, column: number, text: string): void => {
    table = withCells(table, {row, column}, [[text]]);
  };
  for (const {id, name = ""} of added.filter((task) => !rowOf.has(task.id))) {
    const row = table.rows.length;
    rowOf.set(id, row);
    write(row, idColumn, id);
    for (const column of columnsOf("name")) write(row, column, name);
  }
  for (const task of [...retimed, ...added]) {
    const row = rowOf.get(task.id);
    if (row === undefined) continue;
    for (const role of ["time", "sd"] as const) {
      const columns = columnsOf(role);
      const cells = table.rows[row];
      for (const column of columns.filter((each) => cells[each] === cells[columns[0]]))
        write(row, column, cellFor(task[role], unit, table, column));
    }
  }
  return table;
}

function cellFor(
  time: number | undefined,
  unit: string | undefined,
  {header, decimal = "."}: Table,
  column: number
): string {
  if (time === undefined) return "";
  const [from, to] = [unitNamed(unit ?? ""), headingUnit(header[column])];
  const value = from && to ? Number(convertTime(time, from, to).toPrecision(7)) : time;
  return numberCell(value).replace(".", decimal);
}
