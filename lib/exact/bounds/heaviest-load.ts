import type {Budget} from "../budget.js";
import type {Problem} from "../problem.js";
import {has, lowestTask} from "../task-set.js";

/**
 * Finds the heaviest set of tasks that could share a station, by branch and bound. Two tasks can share one only if
 * everything that must come between them fits there too.
 */
export class HeaviestLoad {
  /** The heaviest set of the last search. */
  tasks: number[] = [];
  weight = 0;
  private readonly clashes: Uint8Array;
  private readonly chosen: Int32Array;
  private readonly items: Int32Array;
  /** For each position among the items, the most weight for a unit of time from there on. */
  private readonly densities: Float64Array;
  private weights: Int32Array;
  private count = 0;
  private steps = 0;
  private mostSteps = 0;
  private patience = 0;
  private readonly times: Int32Array;

  private readonly cycle: number;
  private readonly budget: Budget;

  constructor({times, size, ends}: Problem, cycle: number, budget: Budget) {
    this.cycle = cycle;
    this.budget = budget;
    this.times = this.weights = times;
    this.chosen = new Int32Array(size);
    this.items = new Int32Array(size);
    this.densities = new Float64Array(size + 1);
    this.clashes = new Uint8Array(size * size);
    const [{allAfter}, {allAfter: allBefore}] = ends;
    for (let first = 0; first < size; first++)
      for (let last = 0; last < size; last++) {
        if (!has(allAfter[first], last)) continue;
        let load = times[first] + times[last];
        for (let word = 0; word < allAfter[first].length && load <= cycle; word++)
          for (let bits = allAfter[first][word] & allBefore[last][word]; bits !== 0 && load <= cycle; bits &= bits - 1)
            load += times[lowestTask(word, bits)];
        if (load > cycle) this.clashes[first * size + last] = this.clashes[last * size + first] = 1;
      }
    budget.spend(size * size);
  }

  /**
   * Looks for a set heavier than `least`, with the task `including` if one is given. Returns whether the search was
   * complete: it ends after `mostSteps`, or after `patience` steps if it has found one by then.
   */
  search(weights: Int32Array, least: number, mostSteps: number, patience: number, including = -1): boolean {
    const {times, items, densities} = this;
    this.weights = weights;
    this.count = 0;
    for (let task = 0; task < times.length; task++) if (weights[task] > 0) items[this.count++] = task;
    densities[this.count] = 0;
    for (let position = this.count - 1; position >= 0; position--)
      densities[position] = Math.max(densities[position + 1], weights[items[position]] / times[items[position]]);
    this.tasks = [];
    this.weight = least;
    this.steps = 0;
    this.mostSteps = mostSteps;
    this.patience = patience;
    this.chosen[0] = including;
    if (including < 0) this.extend(0, 0, this.cycle, 0);
    else this.extend(0, 1, this.cycle - times[including], 0);
    this.budget.spend(this.steps + times.length);
    return this.steps <= this.mostSteps;
  }

  private extend(from: number, size: number, room: number, weight: number): void {
    const {times, items, densities, chosen, clashes, weights, count} = this;
    if (weight > this.weight) {
      this.weight = weight;
      this.tasks.length = size;
      for (let turn = 0; turn < size; turn++) this.tasks[turn] = chosen[turn];
      this.mostSteps = Math.min(this.mostSteps, this.patience);
    }
    let position = from;
    for (let high = count; position < high; ) {
      const middle = (position + high) >>> 1;
      if (times[items[middle]] > room) position = middle + 1;
      else high = middle;
    }
    this.steps += 2;
    // Weights are whole numbers, so the half is a safe margin for the rounding of the density.
    for (; position < count && weight + room * densities[position] > this.weight + 0.5; position++) {
      if (++this.steps > this.mostSteps) return;
      const task = items[position];
      const rest = room - times[task];
      const mostMore = rest < times[items[count - 1]] ? 0 : rest * densities[position + 1];
      if (weight + weights[task] + mostMore <= this.weight + 0.5) continue;
      let turn = 0;
      while (turn < size && !clashes[chosen[turn] * times.length + task]) turn++;
      if (turn < size) continue;
      chosen[size] = task;
      this.extend(position + 1, size + 1, rest, weight + weights[task]);
    }
  }
}
