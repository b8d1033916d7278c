// 95 % intervals. One slow unit delays those behind it, so the units of an unpaced line are not independent.
// Long batches of them nearly are, which is the method of batch means.
import {mean, range, sum} from "../../common/numbers.js";
import {normalQuantile, studentQuantile} from "../../study/distributions.js";
import type {FlowLine} from "../flow-line.js";
import type {Estimate} from "../model.js";

/** The units that count as output in a stretch of a run, and how long it took. */
export interface Batch {
  readonly made: number;
  readonly time: number;
}

export const BATCHES = 20;
export const Z_95 = normalQuantile(0.975);
const T_95 = studentQuantile(0.975, BATCHES - 1);
/** The relative error that adding up the times of the longest run can leave. */
const CLOCK_NOISE = 1e-7;
/** The correlation between neighbouring batches that independent ones exceed about once in a thousand runs. */
const DRIFT_CORRELATION = 0.6;

export function batchSizes(units: number): number[] {
  return range(BATCHES).map(
    (batch) => Math.floor((units * (batch + 1)) / BATCHES) - Math.floor((units * batch) / BATCHES)
  );
}

export function rateEstimate({isRandom, cycleTime}: FlowLine, batches: readonly Batch[]): Estimate {
  const rate = rateOf(batches);
  if (!isRandom && Math.abs(rate * cycleTime - 1) < CLOCK_NOISE) return exactly(1 / cycleTime);
  const estimate = around(rate, rateErrors(batches));
  return {...estimate, low: Math.max(0, estimate.low)};
}

/** One run's rate minus another's. Batches that had the same task times are paired, so their shared luck cancels. */
export function rateDifference(batches: readonly Batch[], others: readonly Batch[]): Estimate {
  const [rate, otherRate] = [rateOf(batches), rateOf(others)];
  if (Math.abs(rate - otherRate) <= CLOCK_NOISE * rate) return exactly(0);
  const otherErrors = rateErrors(others);
  return around(
    rate - otherRate,
    rateErrors(batches).map((error, batch) => error - otherErrors[batch])
  );
}

/** Wilson's interval for a share of independent trials. Unlike the usual one, it holds near 0 and 1. */
export function shareEstimate(hits: number, trials: number): Estimate {
  const share = hits / trials;
  const weight = Z_95 ** 2 / trials;
  const centre = (share + weight / 2) / (1 + weight);
  const half = Math.sqrt(weight * share * (1 - share) + weight ** 2 / 4) / (1 + weight);
  return {mean: share, low: hits === 0 ? 0 : centre - half, high: hits === trials ? 1 : centre + half};
}

/** Whether each batch's figure follows the one before, as it does while a line is still settling. */
export function hasDrift(figures: readonly number[]): boolean {
  const centre = mean(figures);
  const offsets = figures.map((figure) => figure / centre - 1);
  const squares = sum(offsets.map((offset) => offset ** 2));
  const products = sum(offsets.slice(1).map((offset, batch) => offset * offsets[batch]));
  return squares > CLOCK_NOISE && products > DRIFT_CORRELATION * squares;
}

export function exactly(value: number): Estimate {
  return {mean: value, low: value, high: value};
}

export function scaled({mean, low, high}: Estimate, factor: number): Estimate {
  return {mean: mean * factor, low: low * factor, high: high * factor};
}

function rateOf(batches: readonly Batch[]): number {
  return sum(batches.map(({made}) => made)) / sum(batches.map(({time}) => time));
}

/** How far each batch pulls the rate from its overall value, to first order. */
function rateErrors(batches: readonly Batch[]): number[] {
  const rate = rateOf(batches);
  const meanTime = mean(batches.map(({time}) => time));
  return batches.map(({made, time}) => (made - rate * time) / meanTime);
}

function around(value: number, errors: readonly number[]): Estimate {
  const half = T_95 * Math.sqrt(sum(errors.map((error) => error ** 2)) / (BATCHES - 1) / BATCHES);
  return {mean: value, low: value - half, high: value + half};
}
