// The one judge. It works from the line as the user gave it and shares no code with any method.
import {duration, listed} from "../common/format.js";
import {sum} from "../common/numbers.js";
import {exactTimes, fromTicks, toTicks} from "./exact-time.js";
import type {Balance, Line, Task} from "./model.js";

export interface Violation {
  readonly rule: "assignment" | "precedence" | "cycle-time" | "zone" | "together" | "apart" | "place";
  readonly message: string;
  readonly tasks: readonly string[];
  /** The station concerned, from 1. */
  readonly station?: number;
}

interface Position {
  readonly station: number;
  readonly turn: number;
}

/**
 * Lists in words every rule that a balance breaks. An empty list means it is feasible.
 * `cycleTime` may be one for each model. Without it, loads are not checked.
 */
export function checkBalance(line: Line, balance: Balance, cycleTime?: number | readonly number[]): Violation[] {
  const taskById = new Map(line.tasks.map((task) => [task.id, task]));
  const stations = balance.map((station) => station.tasks.flatMap((id) => taskById.get(id) ?? []));
  const positions = new Map<string, Position>();
  const violations: Violation[] = [];
  const misassigned = (id: string, text: string, station?: number): number =>
    violations.push({rule: "assignment", message: `Task ${id} ${text}.`, tasks: [id], station});

  balance.forEach(({tasks}, index) => {
    const station = index + 1;
    tasks.forEach((id, turn) => {
      const earlier = positions.get(id);
      if (!taskById.has(id)) misassigned(id, `at station ${station} is not a task of this line`, station);
      else if (earlier) misassigned(id, `is at station ${earlier.station} and again at station ${station}`, station);
      else positions.set(id, {station, turn});
    });
  });
  for (const {id} of line.tasks) if (!positions.has(id)) misassigned(id, "has no station");

  return violations.concat(
    line.tasks.flatMap((task) => precedenceViolations(task, positions)),
    cycleTime === undefined ? [] : overloads(line, balance, cycleTime),
    stations.flatMap(mixedZones),
    pairViolations(line, positions),
    placeViolations(balance, stations)
  );
}

function precedenceViolations(task: Task, positions: ReadonlyMap<string, Position>): Violation[] {
  const own = positions.get(task.id);
  return [...new Set(task.predecessors)].flatMap((id) => {
    const other = positions.get(id);
    if (!own || !other || (other.station - own.station || other.turn - own.turn) < 0) return [];
    const message =
      other.station === own.station
        ? `Task ${task.id} comes before its predecessor ${id} within station ${own.station}.`
        : `Task ${task.id} is at station ${own.station}, before its predecessor ${id} at station ${other.station}.`;
    return [{rule: "precedence", message, tasks: [task.id, id], station: own.station}];
  });
}

function overloads(line: Line, balance: Balance, cycleTime: number | readonly number[]): Violation[] {
  const {scale, ticks} = exactTimes(line);
  const indexOf = new Map(line.tasks.map((task, index) => [task.id, index]));
  return balance.flatMap(({tasks}, index) =>
    ticks.flatMap((modelTicks, model): Violation[] => {
      const cycle = typeof cycleTime === "number" ? cycleTime : cycleTime[model];
      const load = sum(tasks.map((id) => modelTicks[indexOf.get(id) ?? -1] ?? 0));
      if (load <= toTicks(cycle, scale)) return [];
      const on = line.models?.length ? ` on ${line.models[model]}` : "";
      const message = `Station ${index + 1} takes ${duration(fromTicks(load, scale), line.unit)}${on}, more than the cycle time of ${duration(cycle, line.unit)}.`;
      return [{rule: "cycle-time", message, tasks, station: index + 1}];
    })
  );
}

function mixedZones(tasks: readonly Task[], index: number): Violation[] {
  const zones = [...new Set(tasks.flatMap((task) => task.zone || []))];
  if (zones.length < 2) return [];
  const message = `Station ${index + 1} mixes the zones ${listed(zones)}.`;
  return [{rule: "zone", message, tasks: tasks.flatMap((task) => (task.zone ? task.id : [])), station: index + 1}];
}

function pairViolations(line: Line, positions: ReadonlyMap<string, Position>): Violation[] {
  const found = new Map<string, Violation>();
  for (const task of line.tasks)
    for (const rule of ["together", "apart"] as const)
      for (const id of task[rule] ?? []) {
        const [station, other] = [positions.get(task.id)?.station, positions.get(id)?.station];
        if (!station || !other || (station === other) === (rule === "together")) continue;
        const message =
          rule === "together"
            ? `Tasks ${task.id} and ${id} must be together, but are at stations ${station} and ${other}.`
            : `Tasks ${task.id} and ${id} must be apart, but share station ${station}.`;
        found.set(JSON.stringify([rule, ...[task.id, id].sort()]), {rule, message, tasks: [task.id, id], station});
      }
  return [...found.values()];
}

// A station that names no place takes the first it can, which leaves the most room for those after it.
function placeViolations(balance: Balance, stations: readonly (readonly Task[])[]): Violation[] {
  const violations: Violation[] = [];
  let previous = 0;
  stations.forEach((tasks, index) => {
    const station = index + 1;
    const place = balance[index].place ?? Math.max(previous + 1, ...tasks.map((task) => task.earliest ?? 1));
    const add = (message: string, ids: string[]): number =>
      violations.push({rule: "place", message, tasks: ids, station});
    if (!Number.isInteger(place) || place <= previous)
      add(`Station ${station} is at place ${place}, but needs a whole-numbered place after ${previous}.`, []);
    for (const {id, earliest = 1, latest = Infinity} of tasks) {
      if (place < earliest) add(`Task ${id} is at place ${place}, before its earliest place ${earliest}.`, [id]);
      if (place > latest) add(`Task ${id} is at place ${place}, after its latest place ${latest}.`, [id]);
    }
    previous = place;
  });
  return violations;
}
