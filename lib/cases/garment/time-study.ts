import {roundTo} from "../../common/numbers.js";
import {normalTime, standardTime} from "../../study/standard-time.js";
import {requiredReadings} from "../../study/sufficiency.js";
import type {GarmentData} from "./data.js";
import type {GarmentInputs} from "./inputs.js";

/** One way to understand the spread of the ten readings, with what would follow from it. */
export interface Spread {
  readonly mean: number;
  readonly sd: number;
  readonly lowerLimit: number;
  readonly upperLimit: number;
  readonly sumOfSquares: number;
  readonly required: number;
}

export interface WorkedStudy extends Pick<GarmentInputs, "rating" | "allowance"> {
  /** From the printed Σx and Σx². */
  readonly fromSums: Spread;
  /** If the printed "deviation" is the standard deviation. */
  readonly asDeviation: Spread;
  /** If it is the variance, around the unrounded mean that lies midway between the printed limits. */
  readonly asVariance: Spread;
  readonly normal: number;
  readonly standard: number;
  /** In whole seconds, as it enters the line. */
  readonly elementTime: number;
}

/** The one element whose working the paper shows. It prints sums, not readings. */
export function workedStudy({parameters}: GarmentData, {rating, allowance}: GarmentInputs): WorkedStudy {
  const {readings: count, sum, sum_of_squares: squares, deviation, sigma, k, accuracy} = parameters;
  const spread = (mean: number, variance: number): Spread => {
    const sd = Math.sqrt(variance);
    const sumOfSquares = (count - 1) * variance + count * mean ** 2;
    const required = requiredReadings({count, sum: count * mean, sumOfSquares}, {k, accuracy});
    return {mean, sd, lowerLimit: mean - sigma * sd, upperLimit: mean + sigma * sd, sumOfSquares, required};
  };
  const mean = sum / count;
  const normal = normalTime(mean, rating);
  const standard = standardTime(normal, allowance, "day");
  return {
    fromSums: spread(mean, (squares - sum * mean) / (count - 1)),
    asDeviation: spread(mean, deviation ** 2),
    asVariance: spread((parameters.lower_limit + parameters.upper_limit) / 2, deviation),
    rating,
    allowance,
    normal,
    standard,
    elementTime: roundTo(standard, 0)
  };
}
