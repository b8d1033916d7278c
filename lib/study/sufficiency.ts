import {refuse, requirePositive} from "../common/errors.js";
import {denoise, roundUp, sum} from "../common/numbers.js";
import {normalCdf, normalQuantile, studentQuantile} from "./distributions.js";

/** How well the mean must be known. Give `k` or `confidence`, not both. */
export interface PrecisionOptions {
  /** Standard errors on either side of the mean. Default: 2, the textbooks' round figure for 95 %. */
  readonly k?: number;
  /** As a share, such as 0.95. */
  readonly confidence?: number;
  /** The largest acceptable error of the mean, as a share of it. Default: 0.05. */
  readonly accuracy?: number;
}

/** All that the sufficiency test needs, and all that some papers print. */
export interface ReadingSums {
  readonly count: number;
  readonly sum: number;
  readonly sumOfSquares: number;
}

const LARGEST_K = 6;

/** Fills in the defaults, and whichever of `k` and `confidence` follows from the other. */
export function precisionOf({k, confidence, accuracy = 0.05}: PrecisionOptions = {}): Required<PrecisionOptions> {
  if (k !== undefined && confidence !== undefined)
    refuse("k-and-confidence", "Both k and a confidence level are given, and each sets the other. Give one of them.");
  requireShare(accuracy, "The accuracy", "0.05 for 5 %");
  if (confidence !== undefined) {
    requireShare(confidence, "The confidence level", "0.95 for 95 %");
    return {k: normalQuantile((1 + confidence) / 2), confidence, accuracy};
  }
  const errors = requirePositive(k ?? 2, "k");
  if (errors > LARGEST_K)
    refuse("out-of-range", `k is ${errors}. Give at most ${LARGEST_K}: 2 stands for about 95 % confidence.`);
  return {k: errors, confidence: 2 * normalCdf(errors) - 1, accuracy};
}

function requireShare(value: number, what: string, example: string): void {
  if (!(value > 0 && value < 1))
    refuse("out-of-range", `${what} is ${value}. Give a share between 0 and 1, such as ${example}.`);
}

export function sumsOf(values: readonly number[]): ReadingSums {
  return {count: values.length, sum: denoise(sum(values)), sumOfSquares: denoise(sum(values.map((x) => x * x)))};
}

/**
 * N′ = (k/s · √(NΣx² − (Σx)²) / Σx)², unrounded: the readings needed to know the mean within the accuracy s.
 * In the example, five of the ten readings would have done.
 *
 * @example
 * ```js
 * import {requiredReadings} from "./sufficiency.js";
 *
 * console.log(requiredReadings({count: 10, sum: 294, sumOfSquares: 8670}).toFixed(2));
 * ```
 * ```text
 * 4.89
 * ```
 */
export function requiredReadings(sums: ReadingSums, options?: PrecisionOptions): number {
  const {k, accuracy} = precisionOf(options);
  const spread = spreadOf(sums);
  return spread === 0 ? 0 : ((k / accuracy) ** 2 * spread) / sums.sum ** 2;
}

/** NΣx² − (Σx)², which is 0 for equal readings and never less. */
export function spreadOf({count, sum, sumOfSquares}: ReadingSums): number {
  const spread = count * sumOfSquares - sum ** 2;
  const noise = sum ** 2 * 1e-11;
  if (!(spread >= -noise))
    refuse("impossible-sums", "No readings have these sums: NΣx² is less than (Σx)². Check the count and both sums.");
  return spread <= noise ? 0 : spread;
}

/** How many readings are still to take. */
export function shortfall(required: number, taken: number): number {
  return Math.max(0, roundUp(Number(required.toPrecision(10))) - taken);
}

export interface Interval {
  readonly lower: number;
  readonly upper: number;
}

/** Student's interval for the true mean of two or more readings. */
export function meanInterval(mean: number, sd: number, count: number, confidence: number): Interval {
  const margin = (studentQuantile((1 + confidence) / 2, count - 1) * sd) / Math.sqrt(count);
  return {lower: mean - margin, upper: mean + margin};
}
