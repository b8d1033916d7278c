import {indexLine} from "../../line/indexed-line.js";
import {Budget} from "../budget.js";
import {type Salbp1, SalbpInstance, startSalbp1} from "../simple/index.js";
import {heaviestModel} from "./chains.js";
import type {Problem, Stations} from "./problem.js";
import type {Run, Search} from "./search.js";

/** Several of these may be alive at once. */
const SHARE_OF_MEMORY = 1 / 16;
/** The simple search counts smaller steps than a sweep does. */
const STEPS_PER_OWN_STEP = 16;

const simplified = new WeakMap<Problem, SalbpInstance>();

/**
 * The search for simple lines, on the heaviest model alone and without restrictions. That is a relaxation, and for a
 * part with one model and no restriction left it is the problem itself. The problem must have some work.
 */
export class SimpleSearch implements Search {
  readonly ground = "search";
  private readonly simple: SalbpInstance;
  private readonly goal: Salbp1;
  /** Its own, because running out of its share of memory must not end the whole run. */
  private readonly budget: Budget;

  constructor(
    problem: Problem,
    capacity: number,
    private readonly run: Run
  ) {
    this.simple = simplified.get(problem) ?? simplify(problem);
    simplified.set(problem, this.simple);
    const memoryLimit = (run.budget.memoryBytes * SHARE_OF_MEMORY) / 2 ** 20;
    this.budget = new Budget({timeLimit: Infinity, memoryLimit, shouldStop: () => run.budget.isSpent()});
    this.goal = startSalbp1(this.simple, capacity, this.budget, Math.floor(run.random() * 2 ** 31));
  }

  get lower(): number {
    return this.goal.lowerBound;
  }

  get best(): Stations {
    return this.simple.balanceOf(this.goal.best).map(({tasks}) => tasks.map(Number));
  }

  get isStuck(): boolean {
    return this.budget.stopped !== undefined;
  }

  step(): void {
    const before = this.budget.steps;
    this.goal.nextRound();
    this.run.budget.spend(this.simple.size + (this.budget.steps - before) / STEPS_PER_OWN_STEP);
  }
}

function simplify(problem: Problem): SalbpInstance {
  const model = heaviestModel(problem);
  const tasks = problem.nodes.map(({ticks}, node) => ({
    id: String(node),
    time: ticks[model],
    predecessors: problem.predecessors[node].map(String)
  }));
  return new SalbpInstance(indexLine({tasks}));
}
