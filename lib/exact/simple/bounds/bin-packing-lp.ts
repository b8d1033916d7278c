// The linear programme for bin packing of Gilmore and Gomory (1961), solved by column generation.
import {range} from "../../../common/numbers.js";
import type {Budget} from "../../budget.js";
import type {SalbpInstance} from "../instance.js";
import {has, type TaskSet} from "../task-set.js";
import {type Weighting, weightingOf} from "./dual-feasible-functions.js";
import type {LoadPricing} from "./load-pricing.js";
import {Simplex} from "./simplex.js";

/** The weight of a full station, and what a load may weigh above it before the programme takes it up. */
const FULL = 1 << 18;
const MARGIN = 16;
const MOST_STEPS_A_LOAD = 1_000_000;
const MOST_STEPS_A_LIFT = 20_000;

/**
 * The strongest weighting for a set of tasks: the programme's dual prices, over loads whose tasks precedence lets
 * share a station.
 *
 * Floating point only suggests the weights. They are made whole numbers, and are used only after a complete search has
 * found no load above their capacity. So an error in the simplex method can lose a bound, but never falsify one.
 */
export class BinPackingLp {
  private readonly tasks: number[];
  private readonly others: number[];
  private readonly rowOf: Int32Array;
  private readonly simplex: Simplex;
  private readonly pricing: LoadPricing;

  constructor({size, times}: SalbpInstance, set: TaskSet, pricing: LoadPricing) {
    const timed = range(size).filter((task) => times[task] > 0);
    this.tasks = timed.filter((task) => has(set, task));
    this.others = timed.filter((task) => !has(set, task));
    this.rowOf = new Int32Array(size);
    for (const [row, task] of this.tasks.entries()) this.rowOf[task] = row;
    this.simplex = new Simplex(this.tasks.length);
    this.pricing = pricing;
  }

  /** A weighting by which the tasks need more than so many stations. After `unknown`, another call carries on. */
  solve(stations: number, budget: Budget): Weighting | "none" | "unknown" {
    const {tasks, rowOf, simplex, pricing} = this;
    const weights = new Int32Array(rowOf.length);
    for (;;) {
      if (simplex.stations <= stations * (1 + (2 * MARGIN) / FULL)) return "none";
      for (let row = 0; row < tasks.length; row++)
        weights[tasks[row]] = Math.max(0, Math.min(2, simplex.prices[row])) * FULL;
      const isComplete = pricing.search(weights, FULL + MARGIN, MOST_STEPS_A_LOAD);
      if (pricing.tasks.length === 0 && isComplete) break;
      const operations = simplex.enter(pricing.tasks.map((task) => rowOf[task]));
      if (operations === 0) return "none";
      if (budget.spend(operations >> 2)) return "unknown";
    }
    // Lifting: each other task gets what weight it can carry, so that the weighting serves for similar sets too.
    for (const task of this.others)
      if (!budget.isOver && pricing.search(weights, 0, MOST_STEPS_A_LIFT, task))
        weights[task] = Math.max(0, FULL - pricing.weight);
    return weightingOf(weights, FULL + MARGIN);
  }
}
