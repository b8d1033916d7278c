import {refuse, refuseAll} from "../common/errors.js";
import {denoise, largest, roundTo, sum} from "../common/numbers.js";
import {type Distance, distanceBetween, type Point} from "./distance.js";
import {placeDistance} from "./distance-matrix.js";
import type {Floor, Flow, Place, Placement} from "./floor.js";
import {chartFlows, fromToChart} from "./from-to.js";
import {overflowProblems} from "./validate.js";

/** Where each department's centre stands. */
export type Positions = ReadonlyMap<string, Point>;

/** All that moves from one department to another, and what it costs. */
export interface Move extends Omit<Flow, "row"> {
  readonly distance: number;
  /** Weight × distance. */
  readonly moment: number;
}

export interface Handling {
  /** Σ weight × distance over all moves. */
  readonly moment: number;
  readonly moves: readonly Move[];
}

/** The material-handling moment of departments that stand anywhere. 10 kg carried 3 m and 5 kg carried 4 m give 50. */
export function handlingMoment(flows: readonly Flow[], positions: Positions, measure?: Distance): Handling {
  return handlingAt(flows, positions, (from, to) => distanceBetween(from, to, measure));
}

/** The moment of a placement on a floor's own places, by its distance matrix if it has one. */
export function placementMoment(floor: Floor, placement: Placement, measure?: Distance): Handling {
  return handlingAt(floor.flows, placesOf(floor.places, placement), placeDistance(floor, measure));
}

function handlingAt<Spot>(
  flows: readonly Flow[],
  spots: ReadonlyMap<string, Spot>,
  between: (from: Spot, to: Spot) => number
): Handling {
  const at = (department: string): Spot =>
    spots.get(department) ?? refuse("unplaced", `Department ${department} has no place. Give it one.`);
  const moves = chartFlows(fromToChart(flows, [...spots.keys()])).map(({from, to, weight}) => {
    const distance = denoise(between(at(from), at(to)));
    return {from, to, weight, distance, moment: denoise(weight * distance)};
  });
  refuseAll(overflowProblems(flows, largest([0, ...moves.map((move) => move.distance)])));
  return {moment: denoise(sum(moves.map((move) => move.moment))), moves};
}

export function positionsOf(places: readonly Place[], placement: Placement): Positions {
  return new Map([...placesOf(places, placement)].map(([department, {x, y}]) => [department, {x, y}]));
}

function placesOf(places: readonly Place[], placement: Placement): Map<string, Place> {
  return new Map(
    Object.entries(placement).map(([department, id]) => [
      department,
      places.find((place) => place.id === id) ??
        refuse("unknown-place", `Department ${department} stands at ${id}, which is not a place. Add it to the places.`)
    ])
  );
}

/** How a moment compares with another, as a share of that one: 75 against 100 is −0.25. Against nothing it is 0. */
export function momentChange(moment: number, reference: number): number {
  return reference > 0 ? roundTo(moment / reference - 1, 9) : 0;
}
