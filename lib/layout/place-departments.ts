import {refuse, refuseAll} from "../common/errors.js";
import {count} from "../common/format.js";
import {largest, range} from "../common/numbers.js";
import {type Assignment, freeProblem} from "./assignment.js";
import {branchAndBound} from "./branch-and-bound.js";
import type {Distance} from "./distance.js";
import {placeDistance} from "./distance-matrix.js";
import {currentPlacement, departmentsOf, type Floor, type Placement, pinsOf} from "./floor.js";
import {fromToChart} from "./from-to.js";
import {type Handling, placementMoment} from "./moment.js";
import {tabuSearch} from "./tabu-search.js";
import {overflowProblems, validateFloor, validatePins} from "./validate.js";

export interface LayoutOptions {
  /** Default: Euclidean. A floor with a distance matrix does not use it. */
  readonly distance?: Distance;
  /** Departments that must stand at given places, besides those that the places themselves pin. */
  readonly pins?: Placement;
  /** In seconds. Default: 5. `Infinity` lifts the limit. */
  readonly timeLimit?: number;
  /** Default: 1. */
  readonly seed?: number;
  /** Called with the best placement so far, at most ten times a second. */
  readonly onProgress?: (result: LayoutResult) => void;
}

export interface LayoutResult extends Handling {
  /** `optimal` only with a proof. */
  readonly status: "optimal" | "feasible";
  readonly placement: Placement;
  /** `matrix` when the floor gave its own distances. */
  readonly distance: Distance | "matrix";
  /** Why the placement is optimal, in words. */
  readonly proof?: string;
  /** The moment of today's placement, when the places give one. */
  readonly currentMoment?: number;
  readonly warnings: readonly string[];
}

/** The most departments, not counting pinned ones, for which a proof is attempted. */
const MOST_PROVEN = 10;

/**
 * Puts each department on its own place so that Σ weight × distance is least: the quadratic assignment problem of
 * Koopmans and Beckmann. A seeded search finds a good placement, and up to ten free departments it is then proven or
 * bettered. Today's placement is kept unless another is strictly better.
 */
export function placeDepartments(floor: Floor, options: LayoutOptions = {}): LayoutResult {
  const {distance = "euclidean", timeLimit = 5, seed = 1, onProgress} = options;
  if (!(timeLimit >= 0)) refuse("not-positive", `The time limit is ${timeLimit}. Give a number of seconds from 0.`);
  const deadline = performance.now() + 1000 * timeLimit;
  refuseAll(validateFloor(floor));
  const between = placeDistance(floor, distance);
  const longest = largest(floor.places.map((from) => largest(floor.places.map((to) => between(from, to)))));
  refuseAll(overflowProblems(floor.flows, longest));
  const pins = {...pinsOf(floor), ...options.pins};
  refuseAll(validatePins(floor, pins));
  const chart = fromToChart(floor.flows, departmentsOf(floor));
  const {problem, free, open} = freeProblem(chart, floor, pins, distance);
  const measure = (placement: Placement): Handling => placementMoment(floor, placement, distance);
  const today = currentPlacement(floor);
  const current = today && {currentMoment: measure(today).moment};

  function resultOf(at: Assignment): LayoutResult {
    const placeOf = (name: string): string => (free.includes(name) ? open[at[free.indexOf(name)]].id : pins[name]);
    const placement = Object.fromEntries(chart.departments.map((name) => [name, placeOf(name)]));
    const {moment, moves} = measure(placement);
    return {
      moment,
      status: "feasible",
      placement,
      distance: floor.distances ? "matrix" : distance,
      ...current,
      moves,
      warnings: floorWarnings(floor)
    };
  }

  let reported: {best?: Assignment; time: number} = {time: -Infinity};
  function shouldStop(best: Assignment): boolean {
    const time = performance.now();
    if (onProgress && best !== reported.best && time > reported.time + 100) {
      reported = {best, time};
      onProgress(resultOf(best));
    }
    return time > deadline;
  }

  const standing = free.map((name) => open.findIndex((place) => place.department === name));
  const start = standing.includes(-1) ? range(free.length) : standing;
  if (free.length > MOST_PROVEN) return resultOf(tabuSearch(problem, start, {seed, shouldStop}));

  // A short search gives the proof a good placement to beat.
  const found = tabuSearch(problem, start, {seed, shouldStop, patience: 10 * free.length * open.length});
  const {best, isProven} = branchAndBound(problem, found, shouldStop);
  const result = resultOf(best);
  if (!isProven) return {...result, warnings: [...result.warnings, OUT_OF_TIME]};
  const proof = `Every other way to put ${count(free.length, "free department")} on ${count(open.length, "place")} was tried or ruled out by a bound.`;
  return {...result, status: "optimal", proof};
}

const OUT_OF_TIME = "The time ran out before the proof was complete. Allow more time, or remove spare places.";

function floorWarnings({flows, places, distances}: Floor): string[] {
  const inward = flows.filter(({from, to, weight}) => from === to && weight > 0);
  const stacked = (distances ? [] : places).flatMap((place, index) => {
    const twin = places.slice(0, index).find(({x, y}) => x === place.x && y === place.y);
    return twin ? `Places ${twin.id} and ${place.id} lie on the same spot. Check their coordinates.` : [];
  });
  return [
    ...inward.map(({from}) => `The flow from ${from} to itself travels no distance and adds nothing.`),
    ...stacked
  ];
}
