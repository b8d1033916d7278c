// The columns in which a line's tasks are written. Each heading is one that the reader knows.
import {type Line, type Task, timeOf} from "../../line/model.js";
import type {OutputRows} from "./write-table.js";

export type Column = readonly [heading: string, role: string, cell: (task: Task) => string | number];

/** The roles that describe today's line rather than the work itself. */
export const TODAY_ROLES: readonly string[] = ["station", "operators", "leg"];

export function taskColumns(line: Line): Column[] {
  const list = (ids: readonly string[] = []): string => ids.join(", ");
  const used = (role: string, cell: Column[2]): Column[] => ifUsed(line, [role, role, cell]);
  const perModel = (role: string): string[] => line.models?.map((model) => `${role}:${model}`) ?? [];
  const times = line.models?.length ? perModel("time") : ["time"];
  const deviations = line.tasks.some(({sd}) => Array.isArray(sd)) ? perModel("sd") : ["sd"];
  return [
    ["id", "id", (task) => task.id],
    ...used("name", (task) => task.name ?? ""),
    ...times.map((heading, model): Column => [withUnit(heading, line), "time", (task) => timeOf(task, model)]),
    ["predecessors", "predecessors", (task) => list(task.predecessors)],
    ...deviations.flatMap((heading, model) =>
      ifUsed(line, [withUnit(heading, line), "sd", ({sd = ""}) => (typeof sd === "object" ? sd[model] : sd)])
    ),
    ...used("machine", (task) => task.machine ?? ""),
    ...used("value", (task) => task.value ?? ""),
    ...used("zone", (task) => task.zone ?? ""),
    ...used("together", (task) => list(task.together)),
    ...used("apart", (task) => list(task.apart)),
    ...used("earliest", (task) => task.earliest ?? ""),
    ...used("latest", (task) => task.latest ?? ""),
    ...used("station", (task) => task.station ?? ""),
    ...used("operators", (task) => task.operators ?? ""),
    ...used("leg", (task) => (task.back ? "return" : ""))
  ];
}

/** The column, unless it is blank for every task. */
export function ifUsed(line: Line, column: Column): Column[] {
  return line.tasks.some((task) => column[2](task) !== "") ? [column] : [];
}

export function rowsOf(columns: readonly Column[], tasks: readonly Task[]): OutputRows {
  return [columns.map(([heading]) => heading), ...tasks.map((task) => columns.map(([, , cell]) => cell(task)))];
}

export function withUnit(heading: string, {unit}: {readonly unit?: string}): string {
  return unit ? `${heading} (${unit})` : heading;
}
