import type {Budget} from "../budget.js";
import type {Reason} from "./bounds/cycle-bounds.js";
import type {Stations} from "./problem.js";

/** Something to minimise, in rounds that each try twice as hard as the one before. */
export interface Goal {
  readonly isProven: boolean;
  nextRound(): void;
}

/** The stations or the cycle time, with the best balance so far and a bound that closes in on it. */
export interface LineGoal extends Goal {
  readonly best: Stations;
  /** Stations, or a cycle in the search's units. */
  readonly lowerBound: number;
  readonly reason: Reason;
}

export function pursue(goal: Goal, budget: Budget): void {
  while (!goal.isProven && !budget.isSpent() && !budget.isOver) goal.nextRound();
}
