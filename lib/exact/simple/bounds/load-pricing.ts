import type {Budget} from "../../budget.js";
import type {SalbpInstance} from "../instance.js";
import {has, lowestTask} from "../task-set.js";

const MOST_COLUMNS = 2048;

/**
 * The pricing problem of column generation, a knapsack with conflicts: the heaviest set of tasks that could share a
 * station. On a straight line, two tasks can share one only if everything that must come between them fits there too.
 */
export class LoadPricing {
  /** The heaviest set of the last search, and its weight. */
  tasks: number[] = [];
  weight = 0;
  private readonly conflicts: Uint8Array;
  private readonly chosen: Int32Array;
  /** The tasks that weigh anything, longest first. */
  private readonly items: Int32Array;
  private count = 0;
  /** For each position among the items, the most weight for a unit of time from there on. */
  private readonly densities: Float64Array;
  /** For each position and room, the most weight from there on if there were no conflicts. Only long searches fill it. */
  private knapsack = new Float64Array(0);
  private hasKnapsack = false;
  private readonly grain: number;
  private readonly columns: number;
  private weights: Int32Array;
  private steps = 0;
  private mostSteps = 0;
  private readonly times: Int32Array;
  private readonly cycle: number;
  private readonly budget: Budget;

  constructor(instance: SalbpInstance, cycle: number, budget: Budget) {
    const {times, size} = instance;
    this.cycle = cycle;
    this.budget = budget;
    this.times = this.weights = times;
    this.grain = Math.ceil((cycle + 1) / Math.min(MOST_COLUMNS, 16 * size));
    this.columns = Math.floor(cycle / this.grain) + 1;
    this.chosen = new Int32Array(size);
    this.items = new Int32Array(size);
    this.densities = new Float64Array(size + 1);
    this.conflicts = instance.isU ? new Uint8Array(size * size) : conflictsOf(instance, cycle);
    budget.spend(size * size);
  }

  /**
   * Looks for a set heavier than `least`, with room for the task `including` if one is given. Returns whether the
   * search was complete within `mostSteps`.
   */
  search(weights: Int32Array, least: number, mostSteps: number, including?: number): boolean {
    const {times, items, densities} = this;
    this.weights = weights;
    this.count = 0;
    for (let task = 0; task < times.length; task++) if (weights[task] > 0) items[this.count++] = task;
    densities[this.count] = 0;
    for (let position = this.count - 1; position >= 0; position--)
      densities[position] = Math.max(densities[position + 1], weights[items[position]] / times[items[position]]);
    this.tasks = [];
    this.weight = least;
    this.hasKnapsack = false;
    const knapsackSteps = (this.count * this.columns) >> 2;
    if (this.run(Math.min(mostSteps, knapsackSteps), including)) return true;
    if (knapsackSteps >= mostSteps) return false;
    this.fillKnapsack();
    this.budget.spend(knapsackSteps);
    return this.run(mostSteps, including);
  }

  private run(mostSteps: number, including: number | undefined): boolean {
    this.steps = 0;
    this.mostSteps = mostSteps;
    if (including === undefined) this.extend(0, 0, this.cycle, 0);
    else {
      this.chosen[0] = including;
      this.extend(0, 1, this.cycle - this.times[including], 0);
    }
    this.budget.spend(this.steps + this.times.length);
    return this.steps <= this.mostSteps;
  }

  private extend(from: number, size: number, room: number, weight: number): void {
    const {times, items, chosen, conflicts, weights, count} = this;
    if (weight > this.weight) {
      this.weight = weight;
      this.tasks.length = size;
      for (let turn = 0; turn < size; turn++) this.tasks[turn] = chosen[turn];
    }
    let position = from;
    for (let high = count; position < high; ) {
      const middle = (position + high) >>> 1;
      if (times[items[middle]] > room) position = middle + 1;
      else high = middle;
    }
    this.steps += 2;
    for (; position < count && this.mayGain(position, room, weight); position++) {
      if (++this.steps > this.mostSteps) return;
      const task = items[position];
      if (!this.mayGain(position + 1, room - times[task], weight + weights[task])) continue;
      let turn = 0;
      while (turn < size && !conflicts[chosen[turn] * times.length + task]) turn++;
      if (turn < size) continue;
      chosen[size] = task;
      this.extend(position + 1, size + 1, room - times[task], weight + weights[task]);
    }
  }

  private mayGain(position: number, room: number, weight: number): boolean {
    const lack = this.weight - weight;
    if (lack < 0) return true;
    // Weights are whole numbers, so the half is a safe margin for the rounding of the density.
    if (room < this.times[this.items[this.count - 1]] || room * this.densities[position] <= lack + 0.5) return false;
    return !this.hasKnapsack || this.knapsack[position * this.columns + Math.floor(room / this.grain)] > lack;
  }

  // Times are rounded down to the grain, which lets no fewer tasks fit.
  private fillKnapsack(): void {
    const {count, columns, items} = this;
    if (this.knapsack.length === 0) this.knapsack = new Float64Array((items.length + 1) * columns);
    const {knapsack} = this;
    knapsack.fill(0, count * columns, (count + 1) * columns);
    for (let position = count - 1; position >= 0; position--) {
      const [row, next] = [position * columns, (position + 1) * columns];
      const time = Math.floor(this.times[items[position]] / this.grain);
      const weight = this.weights[items[position]];
      knapsack.copyWithin(row, next, next + columns);
      for (let room = time; room < columns; room++) {
        const taken = knapsack[next + room - time] + weight;
        if (taken > knapsack[row + room]) knapsack[row + room] = taken;
      }
    }
    this.hasKnapsack = true;
  }
}

function conflictsOf({times, size, ends}: SalbpInstance, cycle: number): Uint8Array {
  const conflicts = new Uint8Array(size * size);
  const [{allAfter}, {allAfter: allBefore}] = ends;
  for (let first = 0; first < size; first++)
    for (let last = 0; last < size; last++) {
      if (!has(allAfter[first], last)) continue;
      let load = times[first] + times[last];
      for (let word = 0; word < allAfter[first].length && load <= cycle; word++)
        for (let bits = allAfter[first][word] & allBefore[last][word]; bits !== 0 && load <= cycle; bits &= bits - 1)
          load += times[lowestTask(word, bits)];
      if (load > cycle) conflicts[first * size + last] = conflicts[last * size + first] = 1;
    }
  return conflicts;
}
