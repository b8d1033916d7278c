// What cycle finishes a given share of units in time? A unit needs the longest of its times ÷ operators.
import {exceeds, withoutNoise} from "../common/numbers.js";
import {exactly, Z_95} from "./engine/intervals.js";
import {inWholeRepeats} from "./engine/run.js";
import {DrawnTimes} from "./engine/unit-times.js";
import {type FlowLine, stepsPerUnit} from "./flow-line.js";
import type {Estimate} from "./model.js";

// A quantile needs its sample in memory, so a long run gives only its first units.
const MOST_UNITS = 100_000;
const MOST_STEPS = 2e7;

/** The cycle that each unit needs to be finished at every station, in rising order. */
export function cycleNeeds(flow: FlowLine, units: number): Float64Array {
  const source = new DrawnTimes(flow);
  const times = new Float64Array(flow.stations.length);
  const needs = new Float64Array(inWholeRepeats(flow, Math.min(units, MOST_UNITS, MOST_STEPS / stepsPerUnit(flow))));
  for (let unit = 0; unit < needs.length; unit++) {
    source.next(times);
    for (let station = 0; station < times.length; station++)
      needs[unit] = Math.max(needs[unit], times[station] / flow.stations[station].operators);
  }
  return needs.sort();
}

/** The quantile, between the order statistics that hold the true one 95 times in 100. */
export function cycleFinishing({isRandom}: FlowLine, needs: Float64Array, share: number): Estimate {
  const rank = withoutNoise(share * needs.length);
  const spread = Z_95 * Math.sqrt(rank * (1 - share));
  const at = (place: number): number => withoutNoise(needs[Math.min(needs.length, Math.max(1, Math.ceil(place))) - 1]);
  return isRandom ? {mean: at(rank), low: at(rank - spread), high: at(rank + spread + 1)} : exactly(at(rank));
}

export function shareFinishedBy(needs: Float64Array, cycleTime: number): number {
  const firstLate = needs.findIndex((need) => exceeds(need, cycleTime));
  return firstLate < 0 ? 1 : firstLate / needs.length;
}
