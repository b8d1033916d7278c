// Work sampling (Tippett, 1935): the share of random glances that find an activity estimates its share of the time.
import {denoise, sum} from "../../common/numbers.js";
import {type PrecisionOptions, precisionOf} from "../sufficiency.js";

export interface ShareOptions extends PrecisionOptions {
  /** Whether `accuracy` is so many points of the day (`absolute`, the default) or a share of the estimate itself. */
  readonly accuracyBasis?: "absolute" | "relative";
}

/** A day's share against its own limits, which are wider on a day with fewer observations. */
export interface ChartedDay {
  /** From 0. */
  readonly day: number;
  readonly observations: number;
  readonly share: number;
  readonly lowerLimit: number;
  readonly upperLimit: number;
  readonly isOutside: boolean;
}

export interface PChart {
  /** The share over all the days. */
  readonly centre: number;
  /** Days without observations are left out. */
  readonly days: readonly ChartedDay[];
}

export function standardError(share: number, observations: number): number {
  return Math.sqrt((share * (1 - share)) / observations);
}

/**
 * The observations that put a share p within ± h: k² p (1 − p) ÷ h², unrounded.
 *
 * @example
 * ```js
 * import {observationsNeeded} from "./shares.js";
 *
 * console.log(observationsNeeded(0.3, {k: 2, accuracy: 0.04}));
 * ```
 * ```text
 * 525
 * ```
 */
export function observationsNeeded(share: number, options: ShareOptions = {}): number {
  const {k, accuracy} = precisionOf(options);
  const margin = options.accuracyBasis === "relative" ? accuracy * share : accuracy;
  return denoise((k ** 2 * share * (1 - share)) / margin ** 2);
}

/** Shewhart's p-chart: limits at `sigma` standard errors from the overall share, kept between 0 and 1. */
export function pChart(hits: readonly number[], observations: readonly number[], sigma = 3): PChart {
  const centre = sum(hits) / sum(observations);
  const days = observations.flatMap((size, day) => {
    if (size === 0) return [];
    const [share, margin] = [hits[day] / size, sigma * standardError(centre, size)];
    const isOutside = denoise(Math.abs(share - centre)) > denoise(margin);
    const limits = {lowerLimit: Math.max(0, centre - margin), upperLimit: Math.min(1, centre + margin)};
    return {day, observations: size, share, ...limits, isOutside};
  });
  return {centre, days};
}
