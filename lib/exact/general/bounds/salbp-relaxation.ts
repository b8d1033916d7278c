import {indexLine} from "../../../line/indexed-line.js";
import {Budget} from "../../budget.js";
import {FewestStations} from "../../simple/fewest-stations.js";
import {firstFit} from "../../simple/first-fit.js";
import {Problem as SimpleProblem} from "../../simple/problem.js";
import {Search as SimpleEngine} from "../../simple/search/search.js";
import {heaviestModel} from "./tails.js";
import type {Instance, Assignment} from "../instance/instance.js";
import type {SearchContext, OperatorSearch} from "../search/operator-search.js";

/** Several of these may be alive at once. */
const SHARE_OF_MEMORY = 1 / 16;
/** The simple search counts smaller steps than a sweep does. */
const STEPS_PER_OWN_STEP = 16;

const simplified = new WeakMap<Instance, SimpleProblem>();

/**
 * The search for simple lines, on the heaviest model alone and without restrictions. That is a relaxation, and for a
 * part with one model and no restriction left it is the instance itself. The instance must have some work.
 */
export class SalbpRelaxation implements OperatorSearch {
  readonly boundSource = "search";
  private readonly simple: SimpleProblem;
  private readonly goal: FewestStations;
  /** Its own, because running out of its share of memory must not end the whole context. */
  private readonly budget: Budget;

  constructor(
    instance: Instance,
    capacity: number,
    private readonly context: SearchContext
  ) {
    this.simple = simplified.get(instance) ?? simplify(instance);
    simplified.set(instance, this.simple);
    const memoryLimit = (context.budget.memoryBytes * SHARE_OF_MEMORY) / 2 ** 20;
    this.budget = new Budget({timeLimit: Infinity, memoryLimit, shouldStop: () => context.budget.isSpent()});
    const cycle = this.simple.cycleOf(capacity);
    const engine = new SimpleEngine(this.simple, this.budget, Math.floor(context.random() * 2 ** 31));
    this.goal = new FewestStations(engine, cycle, firstFit(this.simple)(cycle), () => {});
  }

  get lower(): number {
    return this.goal.lowerBound;
  }

  get best(): Assignment {
    return this.simple.balanceOf(this.goal.best).map(({tasks}) => tasks.map(Number));
  }

  get isStuck(): boolean {
    return this.budget.stopped !== undefined;
  }

  step(): void {
    const before = this.budget.steps;
    this.goal.nextRound();
    this.context.budget.spend(this.simple.size + (this.budget.steps - before) / STEPS_PER_OWN_STEP);
  }
}

function simplify(instance: Instance): SimpleProblem {
  const model = heaviestModel(instance);
  const tasks = instance.nodes.map(({ticks}, node) => ({
    id: String(node),
    time: ticks[model],
    predecessors: instance.predecessors[node].map(String)
  }));
  return new SimpleProblem(indexLine({tasks}));
}
