import type {Budget} from "../../budget.js";
import type {SalbpInstance} from "../instance.js";
import {fullSet, type TaskSet} from "../task-set.js";
import {BinPackingLp} from "./bin-packing-lp.js";
import type {CycleBounds} from "./cycle-bounds.js";
import {LoadPricing} from "./load-pricing.js";

const MOST_TASKS = 1200;
const SHARE_OF_MEMORY = 1 / 16;
// The programme's memory and effort go by the square of the number of tasks.
const BYTES_A_PAIR = 24;
const FEWEST_STEPS_A_PAIR = 4;
const MOST_STEPS_A_PAIR = 1000;
/** The credit charged for each step that the LP took. */
const COST_OF_SUCCESS = 0.5;
const COST_OF_FAILURE = 2;

/**
 * Decides when the bin-packing LP is solved: once for the whole line, and then for the tasks left at nodes of the
 * search. Each weighting that it finds joins the cycle's bounds. The LP settles some lines at once and does nothing for
 * others, so it may use only as many steps as the search has (its credit), and fewer after each failure in a row.
 */
export class LpBoundSchedule {
  /** In steps of work. */
  private credit = 0;
  private failures = 0;
  private wholeLine: BinPackingLp | "done" | undefined;
  private pricing: LoadPricing | undefined;
  private readonly instance: SalbpInstance;
  private readonly bounds: CycleBounds;
  private readonly budget: Budget;

  constructor(instance: SalbpInstance, bounds: CycleBounds, budget: Budget) {
    this.instance = instance;
    this.bounds = bounds;
    this.budget = budget;
  }

  /** Whether there is credit for `boundTasksLeft`. */
  get isDue(): boolean {
    return this.wholeLine === "done" && this.credit > 0;
  }

  earn(steps: number): void {
    if (this.wholeLine === "done") this.credit += steps;
  }

  /** Works on the whole line for some steps, if that is still to do and affordable. */
  boundWholeLine(steps: number): void {
    const {size, work} = this.instance;
    if (this.wholeLine === "done" || size > MOST_TASKS || steps < FEWEST_STEPS_A_PAIR * size ** 2) return;
    if (BYTES_A_PAIR * size ** 2 > SHARE_OF_MEMORY * this.budget.memoryBytes) return;
    this.wholeLine ??= this.programmeFor(fullSet(size));
    if (this.solve(this.wholeLine, work / this.bounds.cycle, steps)) this.wholeLine = "done";
  }

  /** Tries to show that some tasks do not fit some stations. */
  boundTasksLeft(left: TaskSet, stations: number): void {
    const firstStep = this.budget.steps;
    this.solve(this.programmeFor(left), stations, MOST_STEPS_A_PAIR * this.instance.size ** 2);
    this.credit -= (this.budget.steps - firstStep) * (COST_OF_SUCCESS + COST_OF_FAILURE * this.failures);
  }

  private programmeFor(tasks: TaskSet): BinPackingLp {
    this.pricing ??= new LoadPricing(this.instance, this.bounds.cycle, this.budget);
    this.budget.spend(50 * this.instance.size);
    return new BinPackingLp(this.instance, tasks, this.pricing);
  }

  /** Whether the programme came to an end. */
  private solve(programme: BinPackingLp, stations: number, steps: number): boolean {
    const {budget} = this;
    const outcome = budget.within(steps, () => programme.solve(stations, budget));
    this.failures = typeof outcome === "string" ? this.failures + 1 : 0;
    if (typeof outcome !== "string") this.bounds.add(outcome);
    return outcome !== "unknown";
  }
}
