// Rebalancing to a target: the fewest moves, and among those an even load.
import {count, duration} from "../common/format.js";
import {exceeds} from "../common/numbers.js";
import type {Budget, StopReason} from "../exact/budget.js";
import {indicatorConventions} from "../line/indicators.js";
import {NONE, type Plan, type RebalanceInstance} from "./instance.js";
import {outOfReachError} from "./out-of-reach.js";
import {commonReport, emptyStationWarnings, judgedPlan} from "./report.js";
import {countingBound} from "./search/counting-bound.js";
import {LoadEvening} from "./search/even-loads.js";
import {FewestMoves} from "./search/fewest-moves.js";
import {shortestPlan} from "./search/reach.js";
import type {RebalanceOptions, RebalancePlan} from "./types.js";

/** While there is no plan, this share of the time is kept for finding out what the stations can reach. */
const SHARE_FOR_ADVICE = 0.3;
// 100,000 steps take about a millisecond.
const STEPS_TO_COMPARE_PLANS = 4_000_000;
const STEPS_TO_FIND_REACH = 40_000_000;

export function planFor(
  instance: RebalanceInstance,
  cycleTime: number,
  options: RebalanceOptions<RebalancePlan>,
  budget: Budget
): RebalancePlan {
  const aim = `the fewest moves for a cycle of ${duration(cycleTime, instance.indexed.line.unit)}`;
  const common = commonReport(instance, aim, options);
  const resultOf = (plan: Plan, stopped: StopReason): RebalancePlan => {
    const balance = judgedPlan(instance, plan, cycleTime, options);
    const {lowerBound} = search;
    if (lowerBound > balance.moves.length) throw new Error(`A plan beats its own lower bound of ${lowerBound} moves.`);
    const standing =
      lowerBound === balance.moves.length
        ? ({status: "optimal", lowerBound, proof: proofInWords(instance, cycleTime, lowerBound)} as const)
        : ({status: "feasible", lowerBound} as const);
    const warnings = emptyStationWarnings(balance);
    return {method: "rebalance", objective: "moves", ...standing, ...balance, ...common, warnings, stopped};
  };
  const search: FewestMoves = new FewestMoves(instance, cycleTime, budget, () => {
    if (search.best) options.onProgress?.(resultOf(search.best, "running"));
  });

  const kept = Number.isFinite(budget.secondsLeft) ? SHARE_FOR_ADVICE * budget.secondsLeft : 0;
  do search.nextRound();
  while (!search.isSettled && !search.isStuck && !budget.isSpent() && (search.best || budget.secondsLeft > kept));
  if (!search.best) {
    const shortest = shortestPlan(instance, cycleTime, STEPS_TO_FIND_REACH, budget);
    if (!shortest.plan || exceeds(shortest.cycleTime, cycleTime))
      throw outOfReachError(instance, cycleTime, search.isSettled || shortest.isSettled, shortest, budget);
    search.offer(shortest.plan);
  }

  // Each better plan is evened out at once, because no time is left for that once the limit is reached.
  const evening = new LoadEvening(instance, cycleTime, indicatorConventions(options).smoothnessBasis, budget);
  let best = evening.evenOut(search.best ?? []);
  while (!search.isSettled && !search.isStuck && !budget.isSpent()) {
    search.nextRound();
    if (search.best && search.moves < instance.movedTasks(best).length) best = evening.evenOut(search.best);
  }
  if (!search.isSettled) return resultOf(best, budget.stopped ?? "memory-limit");
  if (search.moves > 0) {
    const evened = best;
    best = evening.evenOut(budget.within(STEPS_TO_COMPARE_PLANS, () => evening.smoothest(evened, search.equalPlans())));
  }
  return resultOf(best, "finished");
}

function proofInWords(instance: RebalanceInstance, cycleTime: number, moves: number): string {
  if (moves === 0) return "Today's line already reaches this cycle and keeps every rule.";
  if (moves > countingBound(instance, cycleTime))
    return `The search was exhausted: every plan with fewer than ${count(moves, "move")} overloads a station or breaks a rule.`;
  const homeless = instance.homes.filter((home) => home === NONE).length;
  const reasons = [
    homeless > 0 && `Closing moves ${count(homeless, "task")}.`,
    moves > homeless &&
      `The stations that take longer than the cycle today must give up at least ${count(moves - homeless, "task")}.`
  ];
  return reasons.filter(Boolean).join(" ");
}
