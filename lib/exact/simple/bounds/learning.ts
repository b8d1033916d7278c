import type {Budget} from "../../budget.js";
import type {Problem} from "../problem.js";
import {fullSet, type TaskSet} from "../task-set.js";
import type {CycleBounds} from "./cycle-bounds.js";
import {HeaviestLoad} from "./heaviest-load.js";
import {PackingProgramme} from "./packing-programme.js";

const MOST_TASKS = 1200;
const SHARE_OF_MEMORY = 1 / 16;
// The programme's memory and effort go by the square of the number of tasks.
const BYTES_A_PAIR = 24;
const FEWEST_STEPS_A_PAIR = 4;
const MOST_STEPS_A_PAIR = 1000;
/** In credit for each step that the programme took. */
const COST_OF_SUCCESS = 0.5;
const COST_OF_FAILURE = 2;

/**
 * Adds weightings from the packing programme to a cycle's bounds: one for the whole line, and then one for each set
 * of tasks that it rules out during the search. The programme settles some lines at once and does nothing for others,
 * so it is paid from credit that the search earns, and each failure in a row costs more.
 */
export class Learning {
  /** In steps of work. */
  private credit = 0;
  private failures = 0;
  private wholeLine: PackingProgramme | "done" | undefined;
  private heaviest: HeaviestLoad | undefined;
  private readonly problem: Problem;
  private readonly bounds: CycleBounds;
  private readonly budget: Budget;

  constructor(problem: Problem, bounds: CycleBounds, budget: Budget) {
    this.problem = problem;
    this.bounds = bounds;
    this.budget = budget;
  }

  /** Whether `from` may be called. */
  get isDue(): boolean {
    return this.wholeLine === "done" && this.credit > 0;
  }

  earn(steps: number): void {
    if (this.wholeLine === "done") this.credit += steps;
  }

  /** Works on the whole line for some steps, if that is still to do and affordable. */
  fromWholeLine(steps: number): void {
    const {size, work} = this.problem;
    if (this.wholeLine === "done" || size > MOST_TASKS || steps < FEWEST_STEPS_A_PAIR * size ** 2) return;
    if (BYTES_A_PAIR * size ** 2 > SHARE_OF_MEMORY * this.budget.memoryBytes) return;
    this.wholeLine ??= this.programmeFor(fullSet(size));
    if (this.learn(this.wholeLine, work / this.bounds.cycle, steps)) this.wholeLine = "done";
  }

  /** Tries to show that some tasks do not fit some stations. */
  from(left: TaskSet, stations: number): void {
    const firstStep = this.budget.steps;
    this.learn(this.programmeFor(left), stations, MOST_STEPS_A_PAIR * this.problem.size ** 2);
    this.credit -= (this.budget.steps - firstStep) * (COST_OF_SUCCESS + COST_OF_FAILURE * this.failures);
  }

  private programmeFor(tasks: TaskSet): PackingProgramme {
    this.heaviest ??= new HeaviestLoad(this.problem, this.bounds.cycle, this.budget);
    this.budget.spend(50 * this.problem.size);
    return new PackingProgramme(this.problem, tasks, this.heaviest);
  }

  /** Whether the programme came to an end. */
  private learn(programme: PackingProgramme, stations: number, steps: number): boolean {
    const {budget} = this;
    const outcome = budget.within(steps, () => programme.solve(stations, budget));
    this.failures = typeof outcome === "string" ? this.failures + 1 : 0;
    if (typeof outcome !== "string") this.bounds.add(outcome);
    return outcome !== "unknown";
  }
}
