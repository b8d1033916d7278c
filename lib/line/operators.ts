import {exceeds} from "../common/numbers.js";

/** The fewest operators who can share a load, at least 1. */
export function operatorsFor(load: number, cycleTime: number): number {
  const operators = Math.max(1, Math.floor(load / cycleTime));
  return exceeds(load, operators * cycleTime) ? operators + 1 : operators;
}
