import {refuseAll, requirePositive} from "../common/errors.js";
import {count} from "../common/format.js";
import {range} from "../common/numbers.js";
import {type Assignment, freeProblem} from "./assignment.js";
import {branchAndBound} from "./branch-and-bound.js";
import type {Distance} from "./distance.js";
import {currentPlacement, departmentsOf, type Floor, type Placement, pinsOf} from "./floor.js";
import {fromToChart} from "./from-to.js";
import {type Handling, handlingMoment, positionsOf} from "./moment.js";
import {tabuSearch} from "./tabu-search.js";
import {validateFloor, validatePins} from "./validate.js";

export interface LayoutOptions {
  /** Default: Euclidean. */
  readonly distance?: Distance;
  /** Departments that must stand at given places, besides those that the places themselves pin. */
  readonly pins?: Placement;
  /** In seconds. Default: 5. */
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
  readonly distance: Distance;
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
  const deadline = performance.now() + 1000 * requirePositive(timeLimit, "The time limit");
  refuseAll(validateFloor(floor));
  const pins = {...pinsOf(floor), ...options.pins};
  refuseAll(validatePins(floor, pins));
  const chart = fromToChart(floor.flows, departmentsOf(floor));
  const {problem, free, open} = freeProblem(chart, floor.places, pins, distance);
  const measure = (placement: Placement): Handling =>
    handlingMoment(floor.flows, positionsOf(floor.places, placement), distance);
  const today = currentPlacement(floor);
  const current = today && {currentMoment: measure(today).moment};

  function resultOf(at: Assignment): LayoutResult {
    const placeOf = (name: string): string => (free.includes(name) ? open[at[free.indexOf(name)]].id : pins[name]);
    const placement = Object.fromEntries(chart.departments.map((name) => [name, placeOf(name)]));
    const {moment, moves} = measure(placement);
    return {moment, status: "feasible", placement, distance, ...current, moves, warnings: floorWarnings(floor)};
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

function floorWarnings({flows, places}: Floor): string[] {
  const inward = flows.filter(({from, to, weight}) => from === to && weight > 0);
  const stacked = places.flatMap((place, index) => {
    const twin = places.slice(0, index).find(({x, y}) => x === place.x && y === place.y);
    return twin ? `Places ${twin.id} and ${place.id} lie on the same spot. Check their coordinates.` : [];
  });
  return [
    ...inward.map(({from}) => `The flow from ${from} to itself travels no distance and adds nothing.`),
    ...stacked
  ];
}
