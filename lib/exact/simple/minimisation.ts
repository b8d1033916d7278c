import type {Budget} from "../budget.js";
import type {BoundKind} from "./bounds/cycle-bounds.js";
import type {StationTasks} from "./instance.js";

/** Something to minimise, in rounds that each try twice as hard as the one before. */
export interface Minimisation {
  readonly isProven: boolean;
  nextRound(): void;
}

/** Minimises the stations or the cycle time. It holds the best balance so far and a lower bound. */
export interface SalbpMinimisation extends Minimisation {
  readonly best: StationTasks;
  /** Stations, or a cycle in the search's units. */
  readonly lowerBound: number;
  readonly reason: BoundKind;
}

/** Runs rounds until the optimum is proven or the budget is used up. */
export function minimise(minimisation: Minimisation, budget: Budget): void {
  while (!minimisation.isProven && !budget.isSpent() && !budget.isOver) minimisation.nextRound();
}
