import {sum} from "../../common/numbers.js";
import type {Budget} from "../../exact/budget.js";
import type {RebalanceInstance, StationRange} from "../instance.js";

/** A frontier holds two models at a time, and each learns clauses. */
const SHARE_OF_MEMORY = 1 / 4;
const MOST_BYTES = 2 ** 27;
// For each station that a task may take.
const BYTES_A_CHOICE = 700;
const BYTES_A_ROW = 300;
const BYTES_AN_ARC = 50;

/**
 * The stations that each task may take in a model that fits the memory. On a very large line those are only the ones
 * near its home. The model is then not complete: it can find a plan, but proves nothing.
 */
export function affordableRanges(
  {ranges, nearHomes, ticks, indexed, together, apart}: RebalanceInstance,
  budget: Budget
): {ranges: readonly StationRange[]; isComplete: boolean} {
  const arcs = sum([indexed.predecessors, together, apart].flat().map((others) => others.length));
  const bytes = BYTES_A_CHOICE + BYTES_A_ROW * ticks.length + (BYTES_AN_ARC * arcs) / ranges.length;
  const choices = Math.min(MOST_BYTES, SHARE_OF_MEMORY * budget.memoryBytes) / bytes;
  if (sum(ranges.map(([first, last]) => last - first)) <= choices) return {ranges, isComplete: true};
  const reach = Math.max(1, Math.floor(choices / ranges.length / 4));
  return {
    ranges: ranges.map(([first, last], task) => {
      const centre = Math.max(first, Math.min(last, nearHomes[task]));
      return [Math.max(first, centre - reach), Math.min(last, centre + reach)];
    }),
    isComplete: false
  };
}
