import {exceeds} from "../common/numbers.js";

// Less than `toTicks` forgives, so that what fits here always fits in ticks.
const NOISE = 4e-13;

/** The fewest operators who can share a load, at least 1. */
export function operatorsFor(load: number, cycleTime: number): number {
  const operators = Math.max(1, Math.floor(load / cycleTime));
  return exceeds(load, operators * cycleTime, NOISE) ? operators + 1 : operators;
}
