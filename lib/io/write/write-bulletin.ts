// A balance as a sewing room's operation bulletin.
import {refuse} from "../../common/errors.js";
import {short} from "../../common/format.js";
import {roundTo} from "../../common/numbers.js";
import type {MeasuredBalance} from "../../line/indicators.js";
import {type Line, timeOf} from "../../line/model.js";
import {convertTime, unitNamed} from "../tables/time.js";
import {previousColumns, stationColumns, stationFinder} from "./station-columns.js";
import {type Column, ifUsed, rowsOf, TODAY_ROLES, taskColumns} from "./task-columns.js";
import {type OutputRows, writeCsv, writeWorkbook} from "./write-table.js";

export interface BulletinOptions {
  /** The share of the standard pace that the line is expected to keep, such as 0.85. Default: 1. */
  readonly efficiency?: number;
}

/**
 * The operations in the order in which they are done, each with its machine, SMV, station and operators, what its
 * station can make in an hour and the line's target. Times without a unit are taken to be minutes.
 */
export function bulletinRows(line: Line, balance: MeasuredBalance, {efficiency = 1}: BulletinOptions = {}): OutputRows {
  if (!(efficiency > 0 && efficiency <= 2))
    refuse("bad-efficiency", `The efficiency is ${efficiency}. Give a share above 0, such as 0.85 for 85 %.`);
  const {stations, cycleTime} = balance;
  const byId = new Map(line.tasks.map((task) => [task.id, task]));
  const outward = stations.flatMap(({tasks, back}) => tasks.filter((id) => !back.includes(id)));
  const order = [...outward, ...stations.toReversed().flatMap(({back}) => back)];
  const tasks = order.flatMap((id) => byId.get(id) ?? []);
  const indexOf = stationFinder(stations);
  const anHour = (time: number): number | string =>
    time > 0 ? roundTo((60 * efficiency) / minutes(time, line), 1) : "";
  const at = `an hour at ${short(efficiency * 100, 1)} %`;
  const times = line.models?.length ? line.models.map((model) => `time:${model} (min)`) : ["SMV (min)"];
  const placed = stationColumns(line, stations, tasks);
  const written = ["id", "name", "machine", "time", ...TODAY_ROLES];
  const columns: Column[] = [
    ["no", "id", (task) => task.id],
    ...ifUsed(line, ["operation name", "name", (task) => task.name ?? ""]),
    ["machine", "machine", (task) => task.machine ?? ""],
    ...times.map((heading, model): Column => [heading, "time", (task) => minutes(timeOf(task, model), line)]),
    placed[0],
    ["operators", "operators", (task) => stations[indexOf(task)].operators],
    ...placed.filter(([, role]) => role === "leg"),
    [`capacity ${at}`, "ignore", (task) => anHour(stations[indexOf(task)].load / stations[indexOf(task)].operators)],
    [`target ${at}`, "ignore", () => anHour(cycleTime)],
    ...taskColumns(line).flatMap((column) => (written.includes(column[1]) ? [] : ifUsed(line, column))),
    ...previousColumns(line)
  ];
  return rowsOf(columns, tasks);
}

export function bulletinCsv(line: Line, balance: MeasuredBalance, options?: BulletinOptions): string {
  return writeCsv(bulletinRows(line, balance, options));
}

/** The bulletin, then a sheet with its summary and the machines needed of each kind. */
export function bulletinWorkbook(
  line: Line,
  balance: MeasuredBalance,
  options: BulletinOptions = {}
): Promise<Uint8Array<ArrayBuffer>> {
  const {efficiency = 1} = options;
  const work = minutes(balance.workContent, line);
  const machines = new Map<string, [kind: string, needed: number]>();
  for (const station of balance.stations)
    for (const kind of station.machines) {
      const [spelling, needed] = machines.get(kind.toUpperCase()) ?? [kind, 0];
      machines.set(kind.toUpperCase(), [spelling, needed + Math.ceil(station.operators)]);
    }
  return writeWorkbook({
    Bulletin: bulletinRows(line, balance, options),
    Summary: [
      ["Figure", "Value"],
      ["Total SMV (min)", roundTo(work, 4)],
      ["Operators", balance.operators],
      ["Pitch time (min)", roundTo(work / balance.operators, 4)],
      ["Cycle time (min)", roundTo(minutes(balance.cycleTime, line), 4)],
      ["Balance efficiency (%)", roundTo(balance.efficiency * 100, 2)],
      ["Expected efficiency (%)", roundTo(efficiency * 100, 2)],
      ["Target an hour", roundTo((60 * efficiency) / minutes(balance.cycleTime, line), 1)],
      ...[...machines.values()].map(([kind, needed]) => [`Machines: ${kind}`, needed])
    ]
  });
}

function minutes(time: number, {unit = "min"}: Line): number {
  return convertTime(time, unitNamed(unit) ?? "min", "min");
}
