import {seededRandom} from "../../common/random.js";
import type {Budget} from "../../exact/budget.js";
import type {Plan, RebalanceInstance} from "../instance.js";
import {CoreGuidedSearch} from "../sat/core-guided.js";
import {not} from "../sat/partial-assignment.js";
import {planAfresh} from "./afresh.js";
import {AssignmentModel} from "./assignment-model.js";
import {countingBound} from "./counting-bound.js";
import {affordableRanges} from "./model-size.js";
import {NeighbourhoodSearch} from "./neighbourhood.js";
import {spillOver} from "./spill-over.js";

// The steps for each part of a round. 100,000 steps take about a millisecond.
const FIRST_STEPS = 2_000_000;
const MOST_STEPS = 32_000_000;
const MOST_IDLE_ROUNDS = 4;

/**
 * The fewest moves that reach a cycle time. Each round raises the lower bound by core-guided search, and then looks for
 * a first plan or improves the best one.
 */
export class FewestMoves {
  best: Plan | undefined;
  moves = Infinity;
  /** `Infinity` once it is proven that no plan exists. */
  lowerBound: number;
  private steps = FIRST_STEPS;
  private idleRounds = 0;
  private hasFirstPlans = false;
  private exact: {model: AssignmentModel; cores: CoreGuidedSearch; isComplete: boolean} | undefined;
  private readonly neighbourhoods: NeighbourhoodSearch;

  constructor(
    readonly instance: RebalanceInstance,
    public cycleTime: number,
    private readonly budget: Budget,
    private readonly onBetter: () => void = () => {}
  ) {
    this.lowerBound = countingBound(instance, cycleTime);
    this.neighbourhoods = new NeighbourhoodSearch(instance, budget, seededRandom(budget.steps));
  }

  /** Whether the best plan is proven, or it is proven that there is none. */
  get isSettled(): boolean {
    return this.lowerBound >= this.moves;
  }

  /** Whether the memory allows only a model that can prove nothing, and the plans have stopped improving. */
  get isStuck(): boolean {
    return this.exact?.isComplete === false && this.idleRounds >= MOST_IDLE_ROUNDS;
  }

  /** Takes a plan that meets the cycle time, unless it has more moves than the best. */
  offer(plan: Plan): void {
    const moves = this.instance.movedTasks(plan).length;
    if (moves > this.moves) return;
    const isBetter = moves < this.moves;
    [this.best, this.moves] = [plan, moves];
    if (!isBetter) return;
    this.idleRounds = 0;
    this.onBetter();
  }

  /** Goes on with a shorter cycle. The bound and all that was learnt still hold. */
  shortenCycle(cycleTime: number): void {
    [this.cycleTime, this.best, this.moves] = [cycleTime, undefined, Infinity];
    this.lowerBound = Math.max(this.lowerBound, countingBound(this.instance, cycleTime));
    this.hasFirstPlans = false;
    this.exact?.model.shortenCycle(cycleTime);
  }

  nextRound(): void {
    const {budget, steps} = this;
    if (!this.isSettled && !this.hasFirstPlans)
      for (const plan of spillOver(this.instance, this.cycleTime, budget)) this.offer(plan);
    this.hasFirstPlans = true;
    if (this.isSettled) return;
    this.idleRounds++;
    const {model} = this.build();
    budget.within(steps, () => this.searchCores());
    if (!this.best && !this.isSettled && budget.within(steps, () => model.solver.solve([])) === "solved")
      this.offer(model.plan);
    if (!this.best && !this.isSettled) this.tryAfresh(steps);
    for (const last = budget.steps + steps; this.best && !this.isSettled && budget.steps < last && !budget.isOver; )
      this.offer(this.neighbourhoods.improve(this.best, this.cycleTime));
    if (!this.isSettled) this.steps = Math.min(MOST_STEPS, 2 * steps);
  }

  /** The plans with as many moves as the proven best, until the budget is over. The search cannot go on after this. */
  *equalPlans(): Generator<Plan> {
    const {model, cores} = this.build();
    for (;;) {
      const outcome = cores.advance();
      if (outcome === "unknown" || outcome === "impossible" || cores.lowerBound > this.moves) return;
      if (outcome === "solved") cores.relaxCores();
      if (outcome !== "optimal") continue;
      const {plan} = model;
      yield plan;
      model.solver.addClause(this.instance.movedTasks(plan).map((task) => not(model.at(task, plan[task]))));
    }
  }

  private build(): NonNullable<FewestMoves["exact"]> {
    if (this.exact) return this.exact;
    const {instance, budget} = this;
    const {ranges, isComplete} = affordableRanges(instance, budget);
    const model = new AssignmentModel(instance, ranges, instance.nearHomes, this.cycleTime, budget);
    this.exact = {model, cores: new CoreGuidedSearch(model.solver, model.stays), isComplete};
    return this.exact;
  }

  private searchCores(): void {
    const {model, cores, isComplete} = this.build();
    while (!this.isSettled) {
      const outcome = cores.advance();
      if (isComplete) this.raise(cores.lowerBound);
      if (outcome === "solved" || outcome === "optimal") this.offer(model.plan);
      if (outcome === "solved") cores.relaxCores();
      else if (outcome !== "core") return;
    }
  }

  private tryAfresh(steps: number): void {
    const outcome = planAfresh(this.instance, this.cycleTime, steps, this.budget);
    if (outcome === "impossible") this.raise(Infinity);
    else if (outcome) this.offer(outcome);
  }

  private raise(lowerBound: number): void {
    if (lowerBound <= this.lowerBound) return;
    this.lowerBound = lowerBound;
    this.onBetter();
  }
}
