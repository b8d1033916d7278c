// The frontier of moves against cycle time, by the ε-constraint method (Haimes, Lasdon and Wismer, 1971): find the
// fewest moves, ask for a shorter cycle than that plan's, and repeat.
import {largest, sum} from "../common/numbers.js";
import {type Random, randomInteger, seededRandom} from "../common/random.js";
import type {Budget, StopReason} from "../exact/budget.js";
import {indicatorConventions} from "../line/indicators.js";
import {FrontierRecord} from "./frontier-record.js";
import {justBelow, type Plan, type RebalanceInstance} from "./instance.js";
import {outOfReachError} from "./out-of-reach.js";
import {commonReport, judgedPlan} from "./report.js";
import {shortestAfresh} from "./search/afresh.js";
import {LoadEvening} from "./search/even-loads.js";
import {FewestMoves} from "./search/fewest-moves.js";
import {WorkingPlan} from "./search/working-plan.js";
import type {RebalanceFrontier, RebalanceOptions} from "./types.js";

// The steps for each part of a round. 100,000 steps take about a millisecond.
const FIRST_STEPS = 8_000_000;
const MOST_STEPS = 128_000_000;
const SAMPLES_A_ROUND = 4;
const STEPS_BETWEEN_REPORTS = 10_000_000;

export function frontierOf(
  instance: RebalanceInstance,
  options: RebalanceOptions<RebalanceFrontier>,
  budget: Budget
): RebalanceFrontier {
  const common = commonReport(instance, "the shortest cycle for each number of moves", options);
  const resultOf = (stopped: StopReason): RebalanceFrontier => ({...search.record.result, ...common, stopped});
  let nextReport = 0;
  const search: FrontierSearch = new FrontierSearch(instance, options, budget, () => {
    if (budget.steps < nextReport) return;
    nextReport = budget.steps + STEPS_BETWEEN_REPORTS;
    options.onProgress?.(resultOf("running"));
  });
  if (new WorkingPlan(instance, instance.nearHomes, Infinity).isFeasible) search.offer(instance.nearHomes);
  do search.nextRound();
  while (!search.isWhole && !search.isStuck && !budget.isSpent());
  if (search.record.plans.length === 0)
    throw outOfReachError(instance, Infinity, search.isWhole, {cycleTime: Infinity, isSettled: search.isWhole}, budget);
  return resultOf(search.isWhole ? "finished" : (budget.stopped ?? "memory-limit"));
}

/**
 * One search proves the points in order, from the fewest moves. Since it may not get far on a large line, each round
 * also finds the shortest cycle of all and samples cycles in between, so that a frontier cut short spans the range.
 */
class FrontierSearch {
  readonly record = new FrontierRecord();
  private readonly inOrder: FewestMoves;
  private readonly random: Random = seededRandom(1);
  private steps = FIRST_STEPS;
  private isShortestKnown = false;
  /** No plan has a shorter cycle. */
  private floor: number;

  constructor(
    private readonly instance: RebalanceInstance,
    private readonly options: RebalanceOptions<RebalanceFrontier>,
    private readonly budget: Budget,
    private readonly onBetter: () => void
  ) {
    this.inOrder = new FewestMoves(instance, Infinity, budget);
    this.floor = largest(instance.ticks.map(sum)) / instance.scale / sum(instance.operators);
  }

  get isWhole(): boolean {
    return this.record.openGaps.length === 0;
  }

  get isStuck(): boolean {
    return this.inOrder.isStuck;
  }

  nextRound(): void {
    const {budget, steps} = this;
    this.proveInOrder(budget.steps + steps);
    if (!this.isWhole && !this.isShortestKnown && !budget.isSpent()) this.findShortest(steps / 2);
    for (let turn = 0; turn < SAMPLES_A_ROUND && !this.isWhole && !budget.isSpent(); turn++)
      this.sample(budget.steps + steps / SAMPLES_A_ROUND);
    this.steps = Math.min(MOST_STEPS, 2 * steps);
  }

  offer(found: Plan): void {
    const {instance, record, options, budget} = this;
    const reached = instance.cycleTimeOf(found);
    if ((record.bestFor(reached)?.moves ?? Infinity) <= instance.movedTasks(found).length) return;
    const plan = new LoadEvening(instance, reached, indicatorConventions(options).smoothnessBasis, budget).evenOut(
      found
    );
    const balance = judgedPlan(instance, plan, undefined, options);
    record.addPlan({plan, moves: balance.moves.length, cycleTime: instance.cycleTimeOf(plan), balance});
    budget.spend(500 * plan.length);
    this.onBetter();
  }

  private proveInOrder(lastStep: number): void {
    const {inOrder, record, budget} = this;
    do {
      this.advance(inOrder);
      const reached = record.bestFor(inOrder.cycleTime);
      if (reached && inOrder.isSettled) inOrder.shortenCycle(justBelow(reached.cycleTime));
    } while (!this.isWhole && budget.steps < lastStep && !budget.isSpent());
  }

  private findShortest(steps: number): void {
    const {plan, lowerBound, isProven} = shortestAfresh(this.instance, steps, this.budget);
    this.isShortestKnown = isProven;
    this.floor = Math.max(this.floor, lowerBound);
    this.record.addBound(justBelow(this.floor), Infinity);
    if (plan) this.offer(plan);
  }

  // Of two cycles drawn at random from the part that is not proven, the one in the wider gap of moves is tried.
  private sample(lastStep: number): void {
    const {record, random, budget, inOrder} = this;
    if (inOrder.cycleTime === Infinity) return;
    const draw = (): {cycleTime: number; gap: number} => {
      const cycleTime = this.floor + (randomInteger(random, 1, 99) / 100) * (inOrder.cycleTime - this.floor);
      const above = record.plans.findLast((known) => known.cycleTime > cycleTime);
      return {cycleTime, gap: (record.bestFor(cycleTime)?.moves ?? 0) - (above?.moves ?? 0)};
    };
    const [{cycleTime}] = [draw(), draw()].sort((a, b) => b.gap - a.gap);
    const search = new FewestMoves(this.instance, cycleTime, budget);
    do this.advance(search);
    while (!search.isSettled && budget.steps < lastStep && !budget.isSpent());
  }

  private advance(search: FewestMoves): void {
    const known = this.record.bestFor(search.cycleTime);
    if (known && known.moves < search.moves) search.offer(known.plan);
    search.nextRound();
    this.record.addBound(search.cycleTime, search.lowerBound);
    if (search.best) this.offer(search.best);
  }
}
