// The columns that say where a balance puts each task.
import type {LoadedStation} from "../../line/indicators.js";
import type {Line, Task} from "../../line/model.js";
import {type Column, ifUsed} from "./task-columns.js";

const naturalOrder = new Intl.Collator("en", {numeric: true}).compare;

/**
 * Each station's name, or its number. Where names alone would be read back in another order, each follows its number.
 * `tasks` are in the order in which they are written.
 */
export function stationLabels(stations: readonly LoadedStation[], tasks: readonly Task[]): (string | number)[] {
  if (stations.every(({name}, index) => name === undefined || name === String(index + 1)))
    return stations.map((_, index) => index + 1);
  const names = stations.map(({name}, index) => name ?? String(index + 1));
  const nameOf = new Map(stations.flatMap((station, index) => station.tasks.map((id) => [id, names[index]])));
  const read = [...new Set(tasks.map(({id}) => nameOf.get(id) ?? ""))];
  if (read.every((name) => /\d/.test(name))) read.sort(naturalOrder);
  const isSame = String(read) === String(names.filter((_, index) => stations[index].tasks.length > 0));
  return isSame ? names : names.map((name, index) => `${index + 1}. ${name}`);
}

export function stationFinder(stations: readonly LoadedStation[]): (task: Task) => number {
  const indexOf = new Map(stations.flatMap(({tasks}, index) => tasks.map((id) => [id, index])));
  return ({id}) => Number(indexOf.get(id));
}

/** `station`, then `operators` and `leg` where the balance has them. */
export function stationColumns(line: Line, stations: readonly LoadedStation[], tasks = line.tasks): Column[] {
  const [labels, indexOf] = [stationLabels(stations, tasks), stationFinder(stations)];
  const back = new Set(stations.flatMap((station) => station.back));
  const hasCrews = stations.some(({operators}) => operators !== 1) || tasks.some(({operators}) => operators);
  return [
    ["station", "station", (task) => labels[indexOf(task)]],
    ...ifUsed(line, ["operators", "operators", (task) => (hasCrews ? stations[indexOf(task)].operators : "")]),
    ...ifUsed(line, ["leg", "leg", ({id}) => (back.size === 0 ? "" : back.has(id) ? "return" : "out")])
  ];
}

/** Today's line, which `station` no longer shows. With operators and no stations, each task is its own station. */
export function previousColumns(line: Line): Column[] {
  const isRowEach = line.tasks.every(({station}) => !station) && line.tasks.some(({operators}) => operators);
  return [
    ...ifUsed(line, ["previous station", "ignore", (task) => (isRowEach ? task.id : (task.station ?? ""))]),
    ...ifUsed(line, ["previous operators", "ignore", (task) => task.operators ?? ""])
  ];
}
