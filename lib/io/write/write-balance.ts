import {denoise, roundTo} from "../../common/numbers.js";
import type {LoadedStation, MeasuredBalance} from "../../line/indicators.js";
import type {Line} from "../../line/model.js";
import type {Table} from "../reading.js";
import {numberCell} from "../tables/numerals.js";
import {previousColumns, stationColumns, stationFinder, stationLabels} from "./station-columns.js";
import {type Column, ifUsed, rowsOf, TODAY_ROLES, taskColumns, withUnit} from "./task-columns.js";
import {type OutputRows, writeCsv, writeWorkbook} from "./write-table.js";

/** Any measured balance. A method's result also says how it was found and what is proven. */
export type ExportedBalance = MeasuredBalance & {
  readonly method?: string;
  readonly status?: string;
  readonly proof?: string;
  readonly goal?: string;
  /** For a rebalance: the tasks that change station. */
  readonly moves?: readonly {readonly task: string; readonly from: string; readonly to: string}[];
};

type Cell = readonly [heading: string, value: string | number];

/** A line as the table that a tool keeps. */
export function lineTable(line: Line): Table {
  const columns = taskColumns(line);
  const text = (cell: string | number): string => (typeof cell === "number" ? numberCell(cell) : cell);
  return {
    header: columns.map(([heading]) => heading),
    rows: cellsIn(columns, line).map((cells) => cells.map(text)),
    roles: columns.map(([, role]) => role),
    decimal: "."
  };
}

/** A line as a sheet that reads back as the same line. */
export function lineRows(line: Line): OutputRows {
  const columns = taskColumns(line);
  return [columns.map(([heading]) => heading), ...cellsIn(columns, line)];
}

function cellsIn(columns: ReturnType<typeof taskColumns>, {tasks}: Line): (string | number)[][] {
  return tasks.map((task) => columns.map(([, , cell]) => cell(task)));
}

/** The task table with each task's station. Read back, it gives the same line with this balance as today's. */
export function balanceCsv(line: Line, balance: ExportedBalance): string {
  return writeCsv(taskRows(line, balance));
}

/** The same table as `balanceCsv`, then a sheet of stations, one of any moves, and a summary. */
export function balanceWorkbook(line: Line, balance: ExportedBalance): Promise<Uint8Array<ArrayBuffer>> {
  const {stations, cycleTime, method, status, goal, proof, moves} = balance;
  const timed = (heading: string): string => withUnit(heading, line);
  const summary: [string, string | number | undefined][] = [
    ["Method", method],
    ["Status", status],
    ["Goal", goal],
    ["Proof", proof],
    ["Stations", stations.length],
    ["Operators", balance.operators],
    ["Moves", moves?.length],
    [timed("Cycle time"), cycleTime],
    [timed("Work content"), balance.workContent],
    [timed("Idle time"), balance.idleTime],
    ["Efficiency (%)", roundTo(balance.efficiency * 100, 2)],
    ["Balance delay (%)", roundTo(balance.balanceDelay * 100, 2)],
    ["Smoothness index", roundTo(balance.smoothnessIndex, 4)]
  ];
  return writeWorkbook({
    Tasks: taskRows(line, balance),
    Stations: stationRows(line, balance),
    ...(moves && {Moves: [["task", "from", "to"], ...moves.map(({task, from, to}) => [task, from, to])]}),
    Summary: [
      ["Figure", "Value"],
      ...summary.flatMap(([label, value]) => (value === undefined ? [] : [[label, value]]))
    ]
  });
}

// Tasks stay in table order, because ties and the order of zones depend on it.
function taskRows(line: Line, {stations, cycleTime, moves}: ExportedBalance): OutputRows {
  const indexOf = stationFinder(stations);
  const moved = new Set(moves?.map(({task}) => task));
  const columns: Column[] = [
    ...taskColumns(line).filter(([, role]) => !TODAY_ROLES.includes(role)),
    ...stationColumns(line, stations),
    [withUnit("station load", line), "ignore", (task) => stations[indexOf(task)].load],
    [withUnit("cycle time", line), "cycleTime", () => cycleTime],
    ...previousColumns(line),
    ...ifUsed(line, ["moved", "ignore", ({id}) => (moved.has(id) ? "yes" : "")])
  ];
  return rowsOf(columns, line.tasks);
}

function stationRows(line: Line, {stations, cycleTime}: ExportedBalance): OutputRows {
  const labels = stationLabels(stations, line.tasks);
  const always = ["station", "tasks", withUnit("load", line), withUnit("idle", line)];
  const hasCrews = stations.some(({operators}) => operators !== 1);
  const cellsOf = ({tasks, place, operators, machines, back, load, loads}: LoadedStation, index: number): Cell[] => [
    ["station", labels[index]],
    ["place", place ?? ""],
    ["tasks", tasks.join(", ")],
    ["return leg", back.join(", ")],
    ["operators", hasCrews ? operators : ""],
    ["machines", machines.join(", ")],
    [withUnit("load", line), load],
    [withUnit("idle", line), roundTo(denoise(cycleTime * operators - load), 8)],
    ...(line.models ?? []).map((model, at): Cell => [withUnit(`load:${model}`, line), loads[at]])
  ];
  const rows = stations.map(cellsOf);
  const isUsed = rows[0].map(([heading], at) => always.includes(heading) || rows.some((row) => row[at][1] !== ""));
  const used = rows.map((row) => row.filter((_, at) => isUsed[at]));
  return [used[0].map(([heading]) => heading), ...used.map((row) => row.map(([, value]) => value))];
}
