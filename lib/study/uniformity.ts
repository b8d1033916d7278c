import {denoise, mean, sum} from "../common/numbers.js";
import {type Reading, takenReadings} from "./model.js";

/** One pass of the uniformity test. A single reading has no deviation and no limits. */
export interface ControlRound {
  readonly count: number;
  readonly mean: number;
  /** The sample standard deviation, with N − 1. */
  readonly sd: number | null;
  readonly lowerLimit: number | null;
  readonly upperLimit: number | null;
  /** The positions, from 0, of the readings beyond a limit. A reading exactly on a limit is inside. */
  readonly outside: readonly number[];
}

export function sampleDeviation(values: readonly number[]): number {
  // The mean of equal decimals can miss them by a hair, which would pass for spread.
  if (values.every((value) => value === values[0])) return 0;
  const centre = mean(values);
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
}

/**
 * Sets control limits at the mean ± `sigma` standard deviations and finds the readings beyond them.
 *
 * @example
 * ```js
 * import {controlRound} from "./uniformity.js";
 *
 * const {mean, upperLimit, outside} = controlRound([10, 10, 10, 10, 10, 10, 10, 18], 2);
 * console.log(mean, upperLimit.toFixed(2), outside[0]);
 * ```
 * ```text
 * 11 16.66 7
 * ```
 */
export function controlRound(readings: readonly Reading[], sigma: number): ControlRound {
  const values = takenReadings(readings);
  const centre = {count: values.length, mean: denoise(mean(values))};
  if (values.length < 2) return {...centre, sd: null, lowerLimit: null, upperLimit: null, outside: []};
  const sd = sampleDeviation(values);
  const isOutside = (reading: Reading): boolean =>
    reading !== null && sd > 0 && Math.abs(reading - centre.mean) / sd > sigma + 1e-9;
  return {
    ...centre,
    sd,
    lowerLimit: centre.mean - sigma * sd,
    upperLimit: centre.mean + sigma * sd,
    outside: readings.flatMap((reading, position) => (isOutside(reading) ? position : []))
  };
}

/** Drops the outliers and sets new limits, until none is left or fewer than two readings would be. */
export function dropOutliers(readings: readonly Reading[], sigma: number): {kept: Reading[]; rounds: ControlRound[]} {
  const kept = [...readings];
  const rounds: ControlRound[] = [];
  for (;;) {
    const round = controlRound(kept, sigma);
    rounds.push(round);
    if (round.outside.length === 0 || round.count - round.outside.length < 2) return {kept, rounds};
    for (const position of round.outside) kept[position] = null;
  }
}

/** Whether any reading could be flagged at all: none of N lies further than (N − 1) / √N deviations from their mean. */
export function canFlag(count: number, sigma: number): boolean {
  return (count - 1) / Math.sqrt(count) > sigma;
}
