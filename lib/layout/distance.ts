import {refuse} from "../common/errors.js";
import {listed} from "../common/format.js";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export const DISTANCES = ["euclidean", "squared-euclidean", "rectilinear", "chebyshev"] as const;
export type Distance = (typeof DISTANCES)[number];

/**
 * Euclidean is the straight line; squared Euclidean punishes long moves; rectilinear follows aisles at right angles;
 * Chebyshev is the longer of the two legs, as for a crane that travels along both at once.
 */
export function distanceBetween(from: Point, to: Point, distance: Distance = "euclidean"): number {
  const across = Math.abs(from.x - to.x);
  const along = Math.abs(from.y - to.y);
  switch (distance) {
    case "euclidean":
      return Math.hypot(across, along);
    case "squared-euclidean":
      return across ** 2 + along ** 2;
    case "rectilinear":
      return across + along;
    case "chebyshev":
      return Math.max(across, along);
    default:
      return refuse("unknown-distance", `There is no distance named ${distance}. Choose from ${listed(DISTANCES)}.`);
  }
}
