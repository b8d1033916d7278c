// The uniformity test on subgroups, as Indonesian courses teach it after Sutalaksana's Teknik Tata Cara Kerja.
import {denoise, mean, range} from "../common/numbers.js";
import {type Reading, takenReadings} from "./model.js";
import {sampleDeviation} from "./uniformity.js";

export interface SubgroupChart {
  /** The readings in a subgroup. */
  readonly size: number;
  /** Each subgroup's mean, or `null` for one without readings. */
  readonly means: readonly (number | null)[];
  /** The mean of all the readings, which is the chart's centre line. */
  readonly grandMean: number;
  /** The deviation of all the readings ÷ √size. */
  readonly standardError: number;
  readonly lowerLimit: number;
  readonly upperLimit: number;
  /** The positions, from 0, of the subgroups whose mean lies beyond a limit. */
  readonly outside: readonly number[];
  /** The positions of the subgroups that were dropped before these limits were set. */
  readonly dropped: readonly number[];
}

/**
 * Cuts the readings into runs of `size` and sets limits for their means at the grand mean ± `sigma` standard errors.
 * A subgroup with missed readings has a less certain mean, so it is judged by its own count.
 *
 * @example
 * ```js
 * import {subgroupChart} from "./subgroups.js";
 *
 * const {means, lowerLimit, upperLimit} = subgroupChart([9, 11, 10, 10, 12, 12, 11, 13], 4, 2);
 * console.log(means.join(" "), lowerLimit.toFixed(2), upperLimit.toFixed(2));
 * ```
 * ```text
 * 10 12 9.69 12.31
 * ```
 */
export function subgroupChart(readings: readonly Reading[], size: number, sigma: number): SubgroupChart {
  const groups = range(Math.ceil(readings.length / size)).map((group) =>
    takenReadings(readings.slice(group * size, (group + 1) * size))
  );
  const all = groups.flat();
  const [grandMean, sd] = [denoise(mean(all)), sampleDeviation(all)];
  const standardError = sd / Math.sqrt(size);
  const isOutside = (group: readonly number[]): boolean =>
    sd > 0 && group.length > 0 && (Math.abs(mean(group) - grandMean) * Math.sqrt(group.length)) / sd > sigma + 1e-9;
  return {
    size,
    means: groups.map((group) => (group.length > 0 ? denoise(mean(group)) : null)),
    grandMean,
    standardError,
    lowerLimit: grandMean - sigma * standardError,
    upperLimit: grandMean + sigma * standardError,
    outside: groups.flatMap((group, position) => (isOutside(group) ? position : [])),
    dropped: []
  };
}

/** Drops the subgroups beyond the limits and sets new limits, until none is left or fewer than two subgroups would be. */
export function dropSubgroups(
  readings: readonly Reading[],
  size: number,
  sigma: number
): {kept: Reading[]; chart: SubgroupChart} {
  const kept = [...readings];
  const first = subgroupChart(kept, size, sigma);
  const dropped: number[] = [];
  let chart = first;
  while (chart.outside.length > 0 && takenReadings(chart.means).length - chart.outside.length >= 2) {
    dropped.push(...chart.outside);
    for (const group of chart.outside) kept.fill(null, group * size, (group + 1) * size);
    chart = subgroupChart(kept, size, sigma);
  }
  return {kept, chart: {...chart, means: first.means, dropped}};
}
