import {emptySet, lowestTask, type TaskSet} from "../task-set.js";
import type {Weighting} from "./dual-feasible-functions.js";

const MOST_WEIGHTINGS = 32;

interface Tally {
  readonly weights: Int32Array;
  readonly capacity: number;
  /** The weight of the tasks last weighed. */
  total: number;
  /** The least that the next load must weigh. */
  due: number;
  /** When it last ruled out a load. */
  usedAt: number;
}

/**
 * Applies several bin-packing bounds to the tasks left, to tell how heavy the next load must be.
 * One set of tasks differs little from the one before, so only the difference is weighed.
 */
export class PackingBounds {
  private readonly tallies: Tally[] = [];
  private readonly binding: Tally[] = [];
  private bindingCount = 0;
  private readonly tallied: TaskSet;
  private clock = 0;

  constructor(size: number) {
    this.tallied = emptySet(size);
  }

  get count(): number {
    return this.tallies.length;
  }

  /** When there are too many, the one that has been of no use for longest makes way. */
  add({weights, capacity}: Weighting): void {
    const {tallies} = this;
    if (tallies.length === MOST_WEIGHTINGS) tallies.sort((a, b) => b.usedAt - a.usedAt).pop();
    tallies.unshift({weights, capacity, total: 0, due: 0, usedAt: this.clock});
    this.tallied.fill(0);
    for (const tally of tallies) tally.total = 0;
  }

  /** Whether the tasks may fit the stations. If so, `admits` then judges loads for the first of those. */
  weigh(left: TaskSet, stations: number): boolean {
    const {tallies, tallied} = this;
    if (tallies.length === 0) return true;
    for (let word = 0; word < left.length; word++) {
      for (let bits = left[word] ^ tallied[word]; bits !== 0; bits &= bits - 1) {
        const task = lowestTask(word, bits);
        const sign = left[word] & bits & -bits ? 1 : -1;
        for (const tally of tallies) tally.total += sign * tally.weights[task];
      }
      tallied[word] = left[word];
    }
    this.bindingCount = 0;
    this.clock++;
    for (const tally of tallies) {
      tally.due = tally.total - (stations - 1) * tally.capacity;
      if (tally.due > tally.capacity) return false;
      if (tally.due > 0) this.binding[this.bindingCount++] = tally;
    }
    return true;
  }

  /** Whether the other stations may hold what a load leaves. */
  admits(tasks: Int32Array, size: number): boolean {
    for (let index = 0; index < this.bindingCount; index++) {
      const tally = this.binding[index];
      let weight = 0;
      for (let turn = 0; turn < size; turn++) weight += tally.weights[tasks[turn]];
      if (weight >= tally.due) continue;
      tally.usedAt = this.clock;
      return false;
    }
    return true;
  }
}
