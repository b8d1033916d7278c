import {denoise, roundTo} from "../../common/numbers.js";
import type {MeasuredBalance} from "../../line/indicators.js";
import {type Line, type Task, timeOf} from "../../line/model.js";
import type {Table} from "../reading.js";
import {numberCell} from "../tables/numerals.js";
import {type OutputRows, writeCsv, writeWorkbook} from "./write-table.js";

/** Any measured balance. A method's result also says how it was found and what is proven. */
export type ExportedBalance = MeasuredBalance & {
  readonly method?: string;
  readonly status?: string;
  readonly proof?: string;
};

type Column = readonly [heading: string, role: string, cell: (task: Task) => string | number];

/** A line as the table that a tool keeps. */
export function lineTable(line: Line): Table {
  const columns = taskColumns(line);
  const text = (cell: string | number): string => (typeof cell === "number" ? numberCell(cell) : cell);
  return {
    header: columns.map(([heading]) => heading),
    rows: line.tasks.map((task) => columns.map(([, , cell]) => text(cell(task)))),
    roles: columns.map(([, role]) => role),
    decimal: "."
  };
}

/** The task table with each task's station. Read back, it gives the same line with this balance as today's. */
export function balanceCsv(line: Line, balance: ExportedBalance): string {
  return writeCsv(taskRows(line, balance));
}

/** The same table as `balanceCsv`, then a sheet of stations and a summary. */
export function balanceWorkbook(line: Line, balance: ExportedBalance): Promise<Uint8Array<ArrayBuffer>> {
  const {stations, cycleTime, method, status, proof} = balance;
  const timed = (heading: string): string => withUnit(heading, line);
  const hasPlaces = stations.some(({place}) => place !== undefined);
  const summary: [string, string | number | undefined][] = [
    ["Method", method],
    ["Status", status],
    ["Proof", proof],
    ["Stations", stations.length],
    [timed("Cycle time"), cycleTime],
    [timed("Work content"), balance.workContent],
    [timed("Idle time"), balance.idleTime],
    ["Efficiency (%)", roundTo(balance.efficiency * 100, 2)],
    ["Balance delay (%)", roundTo(balance.balanceDelay * 100, 2)],
    ["Smoothness index", roundTo(balance.smoothnessIndex, 4)]
  ];
  return writeWorkbook({
    Tasks: taskRows(line, balance),
    Stations: [
      [
        "station",
        ...(hasPlaces ? ["place"] : []),
        "tasks",
        timed("load"),
        timed("idle"),
        ...(line.models ?? []).map((model) => timed(`load:${model}`))
      ],
      ...stations.map(({tasks, place = "", load, loads}, index) => [
        index + 1,
        ...(hasPlaces ? [place] : []),
        tasks.join(", "),
        load,
        roundTo(denoise(cycleTime - load), 8),
        ...(line.models?.length ? loads : [])
      ])
    ],
    Summary: [
      ["Figure", "Value"],
      ...summary.flatMap(([label, value]) => (value === undefined ? [] : [[label, value]]))
    ]
  });
}

// Tasks stay in table order, because ties and the order of zones depend on it.
function taskRows(line: Line, {stations, cycleTime}: ExportedBalance): OutputRows {
  const stationOf = new Map(stations.flatMap(({tasks}, index) => tasks.map((id) => [id, index])));
  const columns: Column[] = [
    ...taskColumns(line).filter(([, role]) => role !== "station"),
    ["station", "station", ({id}) => Number(stationOf.get(id)) + 1],
    [withUnit("station load", line), "ignore", ({id}) => stations[Number(stationOf.get(id))].load],
    [withUnit("cycle time", line), "cycleTime", () => cycleTime]
  ];
  return [columns.map(([heading]) => heading), ...line.tasks.map((task) => columns.map(([, , cell]) => cell(task)))];
}

function taskColumns(line: Line): Column[] {
  const list = (ids: readonly string[] = []): string => ids.join(", ");
  const used = (role: string, cell: Column[2]): Column[] =>
    line.tasks.some((task) => cell(task) !== "") ? [[role, role, cell]] : [];
  const times = line.models?.length ? line.models.map((model) => `time:${model}`) : ["time"];
  return [
    ["id", "id", (task) => task.id],
    ...used("name", (task) => task.name ?? ""),
    ...times.map((heading, model): Column => [withUnit(heading, line), "time", (task) => timeOf(task, model)]),
    ["predecessors", "predecessors", (task) => list(task.predecessors)],
    ...used("zone", (task) => task.zone ?? ""),
    ...used("together", (task) => list(task.together)),
    ...used("apart", (task) => list(task.apart)),
    ...used("earliest", (task) => task.earliest ?? ""),
    ...used("latest", (task) => task.latest ?? ""),
    ...used("station", (task) => task.station ?? "")
  ];
}

function withUnit(heading: string, {unit}: Line): string {
  return unit ? `${heading} (${unit})` : heading;
}
