// The one judge. It works from the line as the user gave it and shares no code with any method.
import {listed} from "../common/format.js";
import {loadViolations, operatorViolations} from "./check-loads.js";
import {machinesOf} from "./machines.js";
import {type Balance, type Line, stationLabel, type Task} from "./model.js";
import type {Violation} from "./violation.js";

export type {Violation};

interface Position {
  readonly station: number;
  /** The station as the middle of a sentence names it. */
  readonly label: string;
  readonly isBack: boolean;
  /** When a unit gets here. On a U it passes each station twice, going out and coming back. */
  readonly stop: number;
  readonly turn: number;
}

/**
 * Lists in words every rule that a balance breaks. An empty list means it is feasible.
 * `cycleTime` may be one for each model. Without it, loads are not checked.
 * A line that does not state `maxOperators` or `shape` puts no limit on either.
 */
export function checkBalance(line: Line, balance: Balance, cycleTime?: number | readonly number[]): Violation[] {
  const taskById = new Map(line.tasks.map((task) => [task.id, task]));
  const stations = balance.map((station) => station.tasks.flatMap((id) => taskById.get(id) ?? []));
  const labels = balance.map(stationLabel);
  const positions = new Map<string, Position>();
  const violations: Violation[] = [];
  const misassigned = (id: string, text: string, station?: number): number =>
    violations.push({rule: "assignment", message: `Task ${id} ${text}.`, tasks: [id], station});

  balance.forEach(({tasks, back = []}, index) => {
    const station = index + 1;
    const label = labels[index].replace(/^Station /, "station ");
    const onReturn = new Set(back);
    for (const id of back)
      if (!tasks.includes(id)) misassigned(id, `is on the return leg of ${label}, but not among its tasks`, station);
    tasks.forEach((id, turn) => {
      const isBack = onReturn.has(id);
      const earlier = positions.get(id);
      if (!taskById.has(id)) misassigned(id, `at ${label} is not a task of this line`, station);
      else if (earlier) misassigned(id, `is at ${earlier.label} and again at ${label}`, station);
      else positions.set(id, {station, label, isBack, stop: isBack ? 2 * balance.length - index : station, turn});
    });
  });
  for (const {id} of line.tasks) if (!positions.has(id)) misassigned(id, "has no station");

  return violations.concat(
    line.tasks.flatMap((task) => precedenceViolations(task, positions)),
    line.keepOrder ? orderViolations(line, positions) : [],
    cycleTime === undefined ? [] : loadViolations(line, balance, stations, cycleTime),
    operatorViolations(line, balance, stations, cycleTime),
    stations.flatMap((tasks, index) => tooManyMachines(tasks, index, labels[index], line.maxMachines)),
    line.shape === "straight" ? returnLegs(balance) : [],
    stations.flatMap((tasks, index) => mixedZones(tasks, index, labels[index])),
    pairViolations(line, positions),
    placeViolations(balance, stations)
  );
}

function isAfter(own: Position, other: Position): boolean {
  return (own.stop - other.stop || own.turn - other.turn) > 0;
}

function where({label, isBack}: Position): string {
  return `${label}${isBack ? " on the return leg" : ""}`;
}

function precedenceViolations(task: Task, positions: ReadonlyMap<string, Position>): Violation[] {
  const own = positions.get(task.id);
  return [...new Set(task.predecessors)].flatMap((id) => {
    const other = positions.get(id);
    if (!own || !other || isAfter(own, other)) return [];
    const message =
      other.stop === own.stop
        ? `Task ${task.id} comes before its predecessor ${id} within ${where(own)}.`
        : `Task ${task.id} is at ${where(own)}, before its predecessor ${id} at ${where(other)}.`;
    return [{rule: "precedence", message, tasks: [task.id, id], station: own.station}];
  });
}

function orderViolations({tasks}: Line, positions: ReadonlyMap<string, Position>): Violation[] {
  return tasks.slice(1).flatMap(({id, predecessors}, index): Violation[] => {
    const above = tasks[index].id;
    const [own, other] = [positions.get(id), positions.get(above)];
    if (!own || !other || isAfter(own, other) || predecessors.includes(above)) return [];
    const message = `Task ${id} at ${where(own)} comes before ${above}, the row above it, at ${where(other)}.`;
    return [{rule: "precedence", message, tasks: [id, above], station: own.station}];
  });
}

function tooManyMachines(tasks: readonly Task[], index: number, label: string, most?: number): Violation[] {
  if (most === undefined) return [];
  const machines = machinesOf(tasks);
  if (machines.length <= most) return [];
  const message = `${label} needs ${machines.length} kinds of machine, ${listed(machines)}, and may have ${most}.`;
  const ids = tasks.flatMap((task) => (machinesOf([task]).length > 0 ? task.id : []));
  return [{rule: "machines", message, tasks: ids, station: index + 1}];
}

function returnLegs(balance: Balance): Violation[] {
  return balance.flatMap(({back = []}, index): Violation[] => {
    const message = `${stationLabel(balance[index], index)} does ${listed(back)} on a return leg, which a straight line does not have.`;
    return back.length > 0 ? [{rule: "shape", message, tasks: back, station: index + 1}] : [];
  });
}

function mixedZones(tasks: readonly Task[], index: number, label: string): Violation[] {
  const zones = [...new Set(tasks.flatMap((task) => task.zone || []))];
  if (zones.length < 2) return [];
  const message = `${label} mixes the zones ${listed(zones)}.`;
  return [{rule: "zone", message, tasks: tasks.flatMap((task) => (task.zone ? task.id : [])), station: index + 1}];
}

function pairViolations(line: Line, positions: ReadonlyMap<string, Position>): Violation[] {
  const found = new Map<string, Violation>();
  for (const task of line.tasks)
    for (const rule of ["together", "apart"] as const)
      for (const id of task[rule] ?? []) {
        const [own, other] = [positions.get(task.id), positions.get(id)];
        if (!own || !other || (own.station === other.station) === (rule === "together")) continue;
        const {station} = own;
        const message =
          rule === "together"
            ? `Tasks ${task.id} and ${id} must be together, but are at ${own.label} and ${other.label}.`
            : `Tasks ${task.id} and ${id} must be apart, but share ${own.label}.`;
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
      add(
        `${stationLabel(balance[index], index)} is at place ${place}, but needs a whole-numbered place after ${previous}.`,
        []
      );
    for (const {id, earliest = 1, latest = Infinity} of tasks) {
      if (place < earliest) add(`Task ${id} is at place ${place}, before its earliest place ${earliest}.`, [id]);
      if (place > latest) add(`Task ${id} is at place ${place}, after its latest place ${latest}.`, [id]);
    }
    previous = place;
  });
  return violations;
}
