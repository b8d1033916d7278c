// The simple assembly line balancing problem, SALBP, as Baybars (1986) named it.
import {greatestCommonDivisor, range, sum} from "../../common/numbers.js";
import {fromTicks, toTicks} from "../../line/exact-time.js";
import type {IndexedLine} from "../../line/indexed-line.js";
import type {Balance} from "../../line/model.js";
import {type End, endsOf} from "./ends.js";
import {lowestTask, type TaskSet} from "./task-set.js";
import {returnLeg} from "./u-line/legs.js";

/** The tasks of each station, first station first, in no order within a station. */
export type StationTasks = number[][];

/**
 * A simple line as the search sees it. Tasks are numbered from the longest to the shortest, and times are whole
 * multiples of their greatest common divisor, because every load is such a multiple too.
 */
export class SalbpInstance {
  readonly size: number;
  readonly times: Int32Array;
  readonly work: number;
  readonly ends: readonly [front: End, back: End];
  readonly indexed: IndexedLine;
  readonly isU: boolean;
  private readonly divisor: number;
  private readonly rowOf: readonly number[];
  private readonly topologicalRank: Int32Array;

  constructor(indexed: IndexedLine) {
    const [ticks] = indexed.ticks;
    this.indexed = indexed;
    this.isU = indexed.line.shape === "u";
    this.size = ticks.length;
    this.divisor = ticks.reduce(greatestCommonDivisor) || 1;
    this.rowOf = range(this.size).sort((a, b) => ticks[b] - ticks[a]);
    this.times = new Int32Array(this.rowOf.map((row) => ticks[row] / this.divisor));
    this.work = sum(this.times);

    const taskOf = positionsIn(this.rowOf);
    const order = indexed.order.map((row) => taskOf[row]);
    this.topologicalRank = positionsIn(order);
    const followers = this.rowOf.map((row) =>
      indexed.followers[row]
        .map((other) => taskOf[other])
        .sort((a, b) => this.topologicalRank[a] - this.topologicalRank[b])
    );
    this.ends = endsOf(followers, order, this.times);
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

  busiestLoad(stations: StationTasks): number {
    return stations.reduce((most, tasks) => Math.max(most, this.loadOf(tasks)), 0);
  }

  balanceOf(stations: StationTasks): Balance {
    const {topologicalRank, rowOf, indexed} = this;
    const idsOf = (tasks: readonly number[]): string[] =>
      tasks
        .toSorted((a, b) => topologicalRank[a] - topologicalRank[b])
        .map((task) => indexed.line.tasks[rowOf[task]].id);
    if (!this.isU) return stations.map((tasks) => ({tasks: idsOf(tasks)}));
    const isBack = returnLeg(this.ends[0], stations);
    return stations.map((tasks) => {
      const back = idsOf(tasks.filter((task) => isBack[task]));
      return {tasks: [...idsOf(tasks.filter((task) => !isBack[task])), ...back], back};
    });
  }
}

function positionsIn(order: readonly number[]): Int32Array {
  const positions = new Int32Array(order.length);
  for (let position = 0; position < order.length; position++) positions[order[position]] = position;
  return positions;
}
