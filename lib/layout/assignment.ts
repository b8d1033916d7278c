import type {Distance} from "./distance.js";
import {placeDistance} from "./distance-matrix.js";
import type {Floor, Place, Placement} from "./floor.js";
import type {FromToChart} from "./from-to.js";
import {symmetriesOf} from "./symmetries.js";

/** The quadratic assignment problem that both searches solve: `size` departments on `places` places, by index. */
export interface AssignmentProblem {
  readonly size: number;
  readonly places: number;
  /** `weights[a * size + b]`: the load between two departments, both ways added. The diagonal is 0. */
  readonly weights: Float64Array;
  /** `distances[p * places + q]`, symmetric. */
  readonly distances: Float64Array;
  /** `fixedCosts[a * places + p]`: the moment between a department at a place and all pinned departments. */
  readonly fixedCosts: Float64Array;
  /** Rearrangements of the places that change no cost, each as the image of every place. */
  readonly symmetries: readonly (readonly number[])[];
}

/** A place for each department. */
export type Assignment = readonly number[];

/** Gains smaller than this share of the moment are floating-point noise. */
export const NOISE = 1e-11;

/** Takes the pinned departments out of the problem, leaving their moments with the others as fixed costs. */
export function freeProblem(
  {departments, weights}: FromToChart,
  floor: Floor,
  pins: Placement,
  measure: Distance
): {problem: AssignmentProblem; free: string[]; open: Place[]} {
  const distance = placeDistance(floor, measure);
  const pinned = Object.entries(pins).flatMap(([department, id]) =>
    floor.places.filter((place) => place.id === id).map((place) => ({department, place}))
  );
  const free = departments.filter((department) => !Object.hasOwn(pins, department));
  const open = floor.places.filter((place) => !pinned.some((pin) => pin.place === place));
  const indexOf = new Map(departments.map((department, index) => [department, index]));
  const between = (one: string, other: string): number => {
    const [a, b] = [indexOf.get(one) ?? 0, indexOf.get(other) ?? 0];
    return a === b ? 0 : weights[a][b] + weights[b][a];
  };
  const pull = (department: string, at: Place): number =>
    pinned.reduce((total, pin) => total + between(department, pin.department) * distance(at, pin.place), 0);
  const problem = {
    size: free.length,
    places: open.length,
    weights: Float64Array.from(free.flatMap((one) => free.map((other) => between(one, other)))),
    distances: Float64Array.from(open.flatMap((one) => open.map((other) => distance(one, other)))),
    fixedCosts: Float64Array.from(free.flatMap((department) => open.map((place) => pull(department, place)))),
    symmetries: floor.distances
      ? []
      : symmetriesOf(
          open,
          pinned.map((pin) => pin.place)
        )
  };
  return {problem, free, open};
}

export function costOf({size, places, weights, distances, fixedCosts}: AssignmentProblem, at: Assignment): number {
  let cost = 0;
  for (let a = 0; a < size; a++) {
    cost += fixedCosts[a * places + at[a]];
    for (let b = 0; b < a; b++) cost += weights[a * size + b] * distances[at[a] * places + at[b]];
  }
  return cost;
}
