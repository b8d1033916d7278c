import type {Filling} from "./fill-stations.js";

const MOST_EFFORT = 2e7;

/**
 * The shortest cycle, in ticks, at which a rule needs no more than `stations`; `undefined` if there is none.
 * A rule can need more stations at a longer cycle, so each cycle that changes a decision is tried in turn from the
 * bound upwards. When that gets too dear (`effortPerFill` adds up), bisection finishes the job.
 */
export function findCapacity(
  fill: (capacity: number) => Filling,
  stations: number,
  {least, most, effortPerFill}: {least: number; most: number; effortPerFill: number}
): number | undefined {
  const isEnough = (filling: Filling): boolean => filling.missed === undefined && filling.stations.length <= stations;
  let low = least;
  for (let effort = effortPerFill; effort <= MOST_EFFORT && low <= most; effort += effortPerFill) {
    const filling = fill(low);
    if (isEnough(filling)) return low;
    low = filling.nextCapacity;
  }

  let high = low;
  for (let stride = Math.ceil(low / 64); high <= most && !isEnough(fill(high)); stride *= 2) {
    low = high + 1;
    high = high === most ? Infinity : Math.min(most, high + stride);
  }
  if (high > most) return undefined;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isEnough(fill(middle))) high = middle;
    else low = middle + 1;
  }
  return high;
}
