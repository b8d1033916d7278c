import {emptySet, lowestTask, type TaskSet} from "../task-set.js";
import type {Weighting} from "./weightings.js";

const MOST_WEIGHTINGS = 32;

interface Reading {
  readonly weights: Int32Array;
  readonly capacity: number;
  /** The weight of the tasks on the scales. */
  total: number;
  /** The least that the next load must weigh. */
  due: number;
  /** When it last ruled out a load. */
  usedAt: number;
}

/**
 * Weighs the tasks left by several weightings at once, to tell how heavy the next load must be.
 * One set of tasks differs little from the one before, so only the difference is weighed.
 */
export class Scales {
  private readonly readings: Reading[] = [];
  private readonly binding: Reading[] = [];
  private bindingCount = 0;
  private readonly onScales: TaskSet;
  private clock = 0;

  constructor(size: number) {
    this.onScales = emptySet(size);
  }

  get count(): number {
    return this.readings.length;
  }

  /** When there are too many, the one that has been of no use for longest makes way. */
  add({weights, capacity}: Weighting): void {
    const {readings} = this;
    if (readings.length === MOST_WEIGHTINGS) readings.sort((a, b) => b.usedAt - a.usedAt).pop();
    readings.unshift({weights, capacity, total: 0, due: 0, usedAt: this.clock});
    this.onScales.fill(0);
    for (const reading of readings) reading.total = 0;
  }

  /** Whether the tasks may fit the stations. If so, `admits` then judges loads for the first of those. */
  weigh(left: TaskSet, stations: number): boolean {
    const {readings, onScales} = this;
    if (readings.length === 0) return true;
    for (let word = 0; word < left.length; word++) {
      for (let bits = left[word] ^ onScales[word]; bits !== 0; bits &= bits - 1) {
        const task = lowestTask(word, bits);
        const sign = left[word] & bits & -bits ? 1 : -1;
        for (const reading of readings) reading.total += sign * reading.weights[task];
      }
      onScales[word] = left[word];
    }
    this.bindingCount = 0;
    this.clock++;
    for (const reading of readings) {
      reading.due = reading.total - (stations - 1) * reading.capacity;
      if (reading.due > reading.capacity) return false;
      if (reading.due > 0) this.binding[this.bindingCount++] = reading;
    }
    return true;
  }

  /** Whether the other stations may hold what a load leaves. */
  admits(tasks: Int32Array, size: number): boolean {
    for (let index = 0; index < this.bindingCount; index++) {
      const reading = this.binding[index];
      let weight = 0;
      for (let turn = 0; turn < size; turn++) weight += reading.weights[tasks[turn]];
      if (weight >= reading.due) continue;
      reading.usedAt = this.clock;
      return false;
    }
    return true;
  }
}
