import {exceeds} from "../../common/numbers.js";
import type {Budget} from "../../exact/budget.js";
import {justBelow, type Plan, type RebalanceInstance} from "../instance.js";
import {shortestAfresh} from "./afresh.js";
import {AssignmentModel} from "./assignment-model.js";
import {affordableRanges} from "./model-size.js";
import {WorkingPlan} from "./working-plan.js";

export interface ShortestPlan {
  readonly plan?: Plan;
  /** `Infinity` without a plan. */
  readonly cycleTime: number;
  /** Whether no shorter cycle is possible, or `enough` is reached. */
  readonly isSettled: boolean;
}

/** The shortest cycle that the stations can reach with any number of moves. The search ends early at `enough`. */
export function shortestPlan(instance: RebalanceInstance, enough: number, steps: number, budget: Budget): ShortestPlan {
  const afresh = shortestAfresh(instance, steps / 2, budget);
  let plan: Plan | undefined;
  let cycleTime = Infinity;
  const offer = (found: Plan): void => {
    if (instance.cycleTimeOf(found) < cycleTime) [plan, cycleTime] = [found, instance.cycleTimeOf(found)];
  };
  if (new WorkingPlan(instance, instance.nearHomes, Infinity).isFeasible) offer(instance.nearHomes);
  if (afresh.plan) offer(afresh.plan);
  const isReached = (): boolean => !exceeds(cycleTime, Math.max(enough, afresh.lowerBound));
  if (isReached() || budget.isSpent()) return {plan, cycleTime, isSettled: isReached()};

  const {ranges, isComplete} = affordableRanges(instance, budget);
  const model = new AssignmentModel(instance, ranges, plan ?? instance.nearHomes, justBelow(cycleTime), budget);
  const isSettled = budget.within(steps / 2, () => {
    while (!isReached()) {
      const outcome = model.solver.solve([]);
      if (outcome !== "solved") return outcome !== "unknown" && isComplete;
      offer(model.plan);
      model.shortenCycle(justBelow(cycleTime));
    }
    return true;
  });
  return {plan, cycleTime, isSettled};
}
