// The textbook bounds, which are all that a rule knows of how good it is.
import {count, duration} from "../common/format.js";
import {largest, sum} from "../common/numbers.js";
import type {BundledLine} from "../line/bundles.js";
import {fromTicks, toTicks} from "../line/exact-time.js";
import type {IndexedLine} from "../line/indexed-line.js";
import type {Target} from "../line/model.js";
import type {Answer} from "../line/result.js";

export function workTicks(indexed: IndexedLine): number {
  return largest(indexed.ticks.map(sum));
}

/** No cycle is shorter than the longest task, or than an even share of the work. */
export function leastCapacity(indexed: IndexedLine, {bundles}: BundledLine, stations: number): number {
  return Math.max(largest(bundles.map((bundle) => largest(bundle.ticks))), Math.ceil(workTicks(indexed) / stations));
}

export function simpleBound(
  indexed: IndexedLine,
  bundled: BundledLine,
  target: Target
): Pick<Answer, "lowerBound" | "boundReason"> {
  const time = (ticks: number): string => duration(fromTicks(ticks, indexed.scale), indexed.line.unit);
  const work = workTicks(indexed);
  if (target.cycleTime !== undefined) {
    const lowerBound = Math.max(1, Math.ceil(work / toTicks(target.cycleTime, indexed.scale)));
    const cycle = duration(target.cycleTime, indexed.line.unit);
    return {
      lowerBound,
      boundReason: `${time(work)} of work needs at least ${count(lowerBound, "station")} of ${cycle}.`
    };
  }
  const stations = target.stations ?? target.operators;
  const capacity = leastCapacity(indexed, bundled, stations);
  const boundReason =
    capacity === Math.ceil(work / stations)
      ? `${time(work)} of work over ${count(stations, "station")} leaves one with at least ${time(capacity)}.`
      : `No cycle can be shorter than the longest piece of work, ${time(capacity)}.`;
  return {lowerBound: fromTicks(capacity, indexed.scale), boundReason};
}
