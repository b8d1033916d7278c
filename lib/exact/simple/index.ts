// What the general solver uses of this one.
import type {Budget} from "../budget.js";
import {firstFit} from "./first-fit.js";
import {SalbpInstance} from "./instance.js";
import {Salbp1} from "./salbp-1.js";
import {FeasibilitySearch} from "./search/feasibility-search.js";

export {type Salbp1, SalbpInstance};

/** Starts on the fewest stations for a cycle time in the line's own unit. The caller runs `nextRound` until proven. */
export function startSalbp1(instance: SalbpInstance, cycleTime: number, budget: Budget, seed: number): Salbp1 {
  const cycle = instance.cycleOf(cycleTime);
  return new Salbp1(new FeasibilitySearch(instance, budget, seed), cycle, firstFit(instance)(cycle), () => {});
}
