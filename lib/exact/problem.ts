import {range, sum} from "../common/numbers.js";
import {fromTicks, toTicks} from "../line/exact-time.js";
import {type Arcs, reachable, reversed} from "../line/graph.js";
import type {IndexedLine} from "../line/indexed-line.js";
import type {Balance} from "../line/model.js";
import {has, lowestTask, type TaskSet} from "./task-set.js";

/** The tasks of each station, first station first, in no order within a station. */
export type Stations = number[][];

/** Arcs packed for speed: those of a task are `targets[starts[task]]` up to `targets[starts[task + 1]]`. */
export interface PackedArcs {
  readonly starts: Int32Array;
  readonly targets: Int32Array;
}

/** The line as seen from its front or its back. From the back, every arc is reversed. */
export interface End {
  /** 0 for the front, 1 for the back. */
  readonly side: number;
  readonly before: PackedArcs;
  readonly after: PackedArcs;
  /** All tasks, each after its predecessors. */
  readonly order: readonly number[];
  /** For each task, all that come after it, directly or not. */
  readonly allAfter: readonly Uint32Array[];
  /** For each task, the time of all that come after it. */
  readonly workAfter: Int32Array;
}

/**
 * A simple line as the search sees it. Tasks are numbered from the longest to the shortest, and times are whole
 * multiples of their greatest common divisor, which no load can fall between.
 */
export class Problem {
  readonly size: number;
  readonly times: Int32Array;
  readonly work: number;
  readonly ends: readonly [front: End, back: End];
  readonly indexed: IndexedLine;
  private readonly divisor: number;
  private readonly rowOf: readonly number[];
  private readonly turnOf: Int32Array;

  constructor(indexed: IndexedLine) {
    const [ticks] = indexed.ticks;
    this.indexed = indexed;
    this.size = ticks.length;
    this.divisor = ticks.reduce(greatestCommonDivisor) || 1;
    this.rowOf = range(this.size).sort((a, b) => ticks[b] - ticks[a]);
    this.times = new Int32Array(this.rowOf.map((row) => ticks[row] / this.divisor));
    this.work = sum(this.times);

    const taskOf = positionsIn(this.rowOf);
    const order = indexed.order.map((row) => taskOf[row]);
    const turnOf = positionsIn(order);
    const arcs = this.rowOf.map((row) =>
      indexed.followers[row].map((other) => taskOf[other]).sort((a, b) => turnOf[a] - turnOf[b])
    );
    const allAfter = reachable(arcs);
    const followers = withoutShortcuts(arcs, allAfter);
    const predecessors = reversed(followers);
    const [before, after] = [pack(predecessors), pack(followers)];
    const [workBefore, workAfter] = workAround(allAfter, this.times);
    const allBefore = reachable(predecessors);
    this.turnOf = turnOf;
    this.ends = [
      {side: 0, before, after, order, allAfter, workAfter},
      {side: 1, before: after, after: before, order: [...order].reverse(), allAfter: allBefore, workAfter: workBefore}
    ];
  }

  /** A cycle time in the search's units. A cycle beyond the total work is no different from that work. */
  cycleOf(cycleTime: number): number {
    return Math.max(1, Math.min(this.work, Math.floor(toTicks(cycleTime, this.indexed.scale) / this.divisor)));
  }

  /** A whole number of the search's units in the line's own unit. */
  timeOf(units: number): number {
    return fromTicks(units * this.divisor, this.indexed.scale);
  }

  loadOf(tasks: readonly number[]): number {
    let load = 0;
    for (const task of tasks) load += this.times[task];
    return load;
  }

  workIn(set: TaskSet): number {
    let work = 0;
    for (let word = 0; word < set.length; word++)
      for (let bits = set[word]; bits !== 0; bits &= bits - 1) work += this.times[lowestTask(word, bits)];
    return work;
  }

  busiestLoad(stations: Stations): number {
    return stations.reduce((most, tasks) => Math.max(most, this.loadOf(tasks)), 0);
  }

  balanceOf(stations: Stations): Balance {
    const {turnOf, rowOf, indexed} = this;
    return stations.map((tasks) => ({
      tasks: [...tasks].sort((a, b) => turnOf[a] - turnOf[b]).map((task) => indexed.line.tasks[rowOf[task]].id)
    }));
  }
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

function positionsIn(order: readonly number[]): Int32Array {
  const positions = new Int32Array(order.length);
  for (let position = 0; position < order.length; position++) positions[order[position]] = position;
  return positions;
}

// An arc that a longer path implies only slows the search. Each list must be in precedence order.
function withoutShortcuts(arcs: Arcs, allAfter: readonly Uint32Array[]): Arcs {
  return arcs.map((targets) => {
    const kept: number[] = [];
    for (const target of targets) if (!kept.some((other) => has(allAfter[other], target))) kept.push(target);
    return kept;
  });
}

function pack(arcs: Arcs): PackedArcs {
  const starts = new Int32Array(arcs.length + 1);
  for (let task = 0; task < arcs.length; task++) starts[task + 1] = starts[task] + arcs[task].length;
  const targets = new Int32Array(starts[arcs.length]);
  for (let task = 0; task < arcs.length; task++) targets.set(arcs[task], starts[task]);
  return {starts, targets};
}

function workAround(allAfter: readonly Uint32Array[], times: Int32Array): [before: Int32Array, after: Int32Array] {
  const [before, after] = [new Int32Array(times.length), new Int32Array(times.length)];
  allAfter.forEach((set, task) => {
    for (let word = 0; word < set.length; word++)
      for (let bits = set[word] | 0; bits !== 0; bits &= bits - 1) {
        const other = lowestTask(word, bits);
        after[task] += times[other];
        before[other] += times[task];
      }
  });
  return [before, after];
}
