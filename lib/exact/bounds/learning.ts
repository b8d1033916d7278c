import type {Budget} from "../budget.js";
import type {Problem} from "../problem.js";
import {fullSet, type TaskSet} from "../task-set.js";
import type {CycleBounds} from "./cycle-bounds.js";
import {PackingProgramme} from "./packing-programme.js";

const MOST_TASKS = 1200;
const BYTES_A_PAIR = 9;
const SHARE_OF_MEMORY = 1 / 16;

/**
 * Adds weightings from the packing programme to a cycle's bounds: one for the whole line, and then one for each set
 * of tasks that it rules out during the search. The programme settles some lines at once and does nothing for others,
 * so it is paid from credit that the search earns, and each failure in a row costs more.
 */
export class Learning {
  /** In steps of work. */
  private credit = 0;
  /** The steps worth giving to the whole line next; 0 once that is done. */
  private wholeLineDue: number;
  private failures = 0;
  private programme: PackingProgramme | undefined;
  private readonly problem: Problem;
  private readonly bounds: CycleBounds;
  private readonly budget: Budget;

  constructor(problem: Problem, bounds: CycleBounds, budget: Budget) {
    this.problem = problem;
    this.bounds = bounds;
    this.budget = budget;
    const pairs = problem.size ** 2;
    const isAffordable = problem.size <= MOST_TASKS && BYTES_A_PAIR * pairs <= SHARE_OF_MEMORY * budget.memoryBytes;
    this.wholeLineDue = isAffordable ? 20 * pairs : Infinity;
  }

  get isDue(): boolean {
    return this.wholeLineDue === 0 && this.credit > 0;
  }

  earn(steps: number): void {
    this.credit += steps;
  }

  /** Weighs the whole line, if that is still to do and so many steps may be enough. */
  fromWholeLine(steps: number): void {
    const {problem, bounds} = this;
    if (this.wholeLineDue === 0 || steps < this.wholeLineDue) return;
    const isSettled = this.learn(fullSet(problem.size), problem.work / bounds.cycle, steps);
    this.wholeLineDue = isSettled ? 0 : 4 * steps;
  }

  /** Tries to show that some tasks do not fit some stations. */
  from(left: TaskSet, stations: number): void {
    this.learn(left, stations, 1000 * this.problem.size ** 2);
  }

  private learn(tasks: TaskSet, stations: number, steps: number): boolean {
    const {problem, bounds, budget} = this;
    const firstStep = budget.steps;
    this.programme ??= new PackingProgramme(problem, bounds.cycle, budget);
    const {programme} = this;
    const outcome = budget.within(steps, () => programme.solve(tasks, stations));
    if (typeof outcome === "string") this.failures++;
    else {
      this.failures = 0;
      bounds.add(outcome);
    }
    this.credit -= (budget.steps - firstStep) * (0.5 + 2 * this.failures);
    return outcome !== "unknown";
  }
}
