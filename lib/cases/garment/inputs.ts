import {denoise} from "../../common/numbers.js";
import type {Distance, Point} from "../../layout/distance.js";
import type {Reading} from "../../study/model.js";
import type {GarmentData} from "./data.js";

/** Made up, since our copy has only the sums of the readings. These have the same count, sum and sum of squares. */
const PRACTICE_READINGS = [29, 31, 28, 32, 29, 26, 30, 29, 31, 29];

/** Our copy lacks the precedence diagrams: we infer them, or assume that the elements run in number order. */
export type Precedence = "inferred" | "chain";

/** What the reader can change. */
export interface GarmentInputs {
  /** Of the worked element, the shirt's first. */
  readonly readings: readonly Reading[];
  readonly rating: number;
  readonly allowance: number;
  readonly precedence: Precedence;
  /** By product. */
  readonly cycleTimes: Readonly<Record<string, number>>;
  /** By `stationKey`. A station that is not listed has one machine. */
  readonly machines: Readonly<Record<string, number>>;
  readonly distance: Distance;
  /** By `stationKey`. */
  readonly positions: Readonly<Record<string, Point>>;
}

/** "Sh1" for the shirt's first station, "Po1" for the polo's and "Ts1" for the T-shirt's. */
export function stationKey(product: string, number: number | string): string {
  return `${product[0].toUpperCase()}${product.replace("_", "")[1]}${number}`;
}

export function paperInputs({products, parameters}: GarmentData): GarmentInputs {
  const stations = products.flatMap((product) =>
    product.stations.map((row) => ({...row, key: stationKey(product.id, row.number)}))
  );
  return {
    readings: PRACTICE_READINGS,
    rating: denoise(1 + parameters.rating_adjustment),
    allowance: parameters.allowance,
    precedence: "inferred",
    cycleTimes: Object.fromEntries(products.map((product) => [product.id, product.cycle_time])),
    machines: Object.fromEntries(stations.map(({key, machines}) => [key, machines])),
    distance: "euclidean",
    positions: Object.fromEntries(stations.map(({key, x, y}) => [key, {x, y}]))
  };
}
