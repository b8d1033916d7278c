import {roundTo} from "../../common/numbers.js";
import {takenReadings} from "../../study/model.js";
import {normalTime, standardTime} from "../../study/standard-time.js";
import {type ReadingSums, requiredReadings, spreadOf, sumsOf} from "../../study/sufficiency.js";
import type {GarmentData, Product} from "./data.js";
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
  /** From the readings. At the paper's inputs, their sums are the printed ones. */
  readonly fromSums: Spread & ReadingSums;
  /** If the printed "deviation" is the standard deviation. */
  readonly asDeviation: Spread;
  /** If it is the variance, around the unrounded mean that lies midway between the printed limits. */
  readonly asVariance: Spread;
  readonly normal: number;
  readonly standard: number;
  /** In whole seconds, as it enters the line. */
  readonly elementTime: number;
}

/** The one element whose working the paper shows. */
export function workedStudy({parameters}: GarmentData, {readings, rating, allowance}: GarmentInputs): WorkedStudy {
  const {deviation, sigma, k, accuracy} = parameters;
  const spread = (mean: number, variance: number, count = parameters.readings): Spread => {
    const sd = Math.sqrt(variance);
    const sumOfSquares = (count - 1) * variance + count * mean ** 2;
    const required = requiredReadings({count, sum: count * mean, sumOfSquares}, {k, accuracy});
    return {mean, sd, lowerLimit: mean - sigma * sd, upperLimit: mean + sigma * sd, sumOfSquares, required};
  };
  const sums = sumsOf(takenReadings(readings));
  const mean = sums.sum / sums.count;
  const normal = normalTime(mean, rating);
  const standard = standardTime(normal, allowance, "day");
  return {
    fromSums: {...spread(mean, spreadOf(sums) / sums.count / (sums.count - 1), sums.count), ...sums},
    asDeviation: spread(parameters.sum / parameters.readings, deviation ** 2),
    asVariance: spread((parameters.lower_limit + parameters.upper_limit) / 2, deviation),
    rating,
    allowance,
    normal,
    standard,
    elementTime: Math.max(1, roundTo(standard, 0))
  };
}

/** The products, with the worked time in the first element of the first. */
export function timedProducts({products}: GarmentData, {elementTime: time}: WorkedStudy): readonly Product[] {
  const [{elements}] = products;
  return products.with(0, {...products[0], elements: elements.with(0, {...elements[0], time})});
}
