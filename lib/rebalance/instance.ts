import {largest, range, sum} from "../common/numbers.js";
import type {BundledLine} from "../line/bundles.js";
import {type Arcs, reversed} from "../line/graph.js";
import type {IndexedLine} from "../line/indexed-line.js";
import {machineKind} from "../line/machines.js";
import {loadRows} from "../line/mix.js";
import type {Task} from "../line/model.js";
import {type NamedStation, plannedStations, type StationChanges} from "./stations.js";

/** For each task, the index of its station among the planned stations. */
export type Plan = readonly number[];

/** The first and the last station that a task may take. */
export type StationRange = readonly [first: number, last: number];

/** The home of a task whose station is closed, the zone of a task without one, and the machine for hand work. */
export const NONE = -1;

/** Sums of whole numbers are exact up to twice this. */
const MOST_FINE_TICKS = 2 ** 52;
const MOST_SMALL_TIMES = 1000;
/** Floating-point noise, a little under what the judge forgives. */
const NOISE = 9e-13;

/** The longest cycle time that counts as shorter than a given one. */
export function justBelow(cycleTime: number): number {
  return cycleTime * (1 - 4 * NOISE);
}

/** A running line as the search sees it, with tasks and stations by index. */
export class RebalanceInstance {
  readonly stations: readonly NamedStation[];
  readonly operators: readonly number[];
  /** `ticks[row][task]`, for the rows of `loadRows`. */
  readonly ticks: readonly (readonly number[])[];
  readonly scale: number;
  /** For each task, its station today. */
  readonly homes: readonly number[];
  /** For each task, its home, or an open station next to its closed one. */
  readonly nearHomes: Plan;
  /** What `keep`, `earliest` and `latest` allow. */
  readonly ranges: readonly StationRange[];
  readonly zones: readonly number[];
  readonly machines: readonly number[];
  readonly together: Arcs;
  readonly apart: Arcs;
  private readonly work: number;

  constructor(
    readonly indexed: IndexedLine,
    readonly bundled: BundledLine,
    readonly today: readonly NamedStation[],
    readonly changes: StationChanges
  ) {
    const {line, indexOf, isRounded} = indexed;
    const stations = plannedStations(line, today, changes);
    this.stations = stations;
    this.operators = stations.map(({operators = 1}) => operators);
    // This search needs no 32-bit sums, so times that the usual ticks would round get ticks fine enough for all digits.
    const rows = loadRows(line);
    this.scale = isRounded ? MOST_FINE_TICKS / largest(rows.map(sum)) : indexed.scale;
    this.ticks = rows.map((row) => row.map((time) => Math.round(time * this.scale)));
    this.work = largest(this.ticks.map(sum));

    const positions = new Map(stations.map(({name}, index) => [name, index]));
    const [homes, nearHomes] = [line.tasks.map(() => NONE), line.tasks.map(() => 0)];
    let near = 0;
    for (const {name, tasks} of today) {
      near = positions.get(name) ?? near;
      for (const task of tasks.flatMap((id) => indexOf.get(id) ?? []))
        [homes[task], nearHomes[task]] = [positions.get(name) ?? NONE, near];
    }
    [this.homes, this.nearHomes] = [homes, nearHomes];
    const kept = new Set(changes.keep);
    this.ranges = line.tasks.map((task, index) => {
      const [first, last] = placeRange(task, stations);
      return kept.has(task.id) ? [Math.max(first, homes[index]), Math.min(last, homes[index])] : [first, last];
    });
    this.zones = numbered(line.tasks.map(({zone}) => zone));
    this.machines = numbered(line.tasks.map((task) => (line.maxMachines ? machineKind(task) : undefined)));
    [this.together, this.apart] = (["together", "apart"] as const).map((field) => {
      const named = line.tasks.map((task) => (task[field] ?? []).flatMap((id) => indexOf.get(id) ?? []));
      return reversed(named).map((others, task) => [...named[task], ...others].filter((other) => other !== task));
    });
  }

  /** Whether one more pass over the line takes so little time that it may start after the time limit. */
  get isSmall(): boolean {
    return this.ticks.length * this.homes.length <= MOST_SMALL_TIMES;
  }

  /** The ticks that each station holds at a cycle time. */
  capacitiesAt(cycleTime: number): number[] {
    return this.operators.map((crew) => Math.min(this.work, Math.floor(crew * cycleTime * this.scale * (1 + NOISE))));
  }

  /** `loads[row][station]`, in ticks. */
  loadsOf(plan: Plan): number[][] {
    return this.ticks.map((row) => {
      const loads = this.stations.map(() => 0);
      for (let task = 0; task < plan.length; task++) loads[plan[task]] += row[task];
      return loads;
    });
  }

  /** The shortest cycle time at which a plan can run. */
  cycleTimeOf(plan: Plan): number {
    const paces = this.loadsOf(plan).flatMap((loads) => loads.map((load, station) => load / this.operators[station]));
    return largest(paces) / this.scale;
  }

  movedTasks(plan: Plan): number[] {
    return range(plan.length).filter((task) => plan[task] !== this.homes[task]);
  }
}

function placeRange({earliest, latest}: Task, stations: readonly NamedStation[]): StationRange {
  return [
    earliest === undefined ? 0 : stations.filter(({place = 1}) => place < earliest).length,
    (latest === undefined ? stations.length : stations.filter(({place = 1}) => place <= latest).length) - 1
  ];
}

function numbered(labels: readonly (string | undefined)[]): number[] {
  const numbers = new Map([...new Set(labels.filter(Boolean))].map((label, index) => [label, index]));
  return labels.map((label) => numbers.get(label) ?? NONE);
}
