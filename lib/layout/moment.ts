import {refuse} from "../common/errors.js";
import {denoise, roundTo, sum} from "../common/numbers.js";
import {type Distance, distanceBetween, type Point} from "./distance.js";
import type {Flow, Place, Placement} from "./floor.js";
import {chartFlows, fromToChart} from "./from-to.js";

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
  const at = (department: string): Point =>
    positions.get(department) ?? refuse("unplaced", `Department ${department} has no place. Give it one.`);
  const moves = chartFlows(fromToChart(flows, [...positions.keys()])).map(({from, to, weight}) => {
    const distance = denoise(distanceBetween(at(from), at(to), measure));
    return {from, to, weight, distance, moment: denoise(weight * distance)};
  });
  return {moment: denoise(sum(moves.map((move) => move.moment))), moves};
}

export function positionsOf(places: readonly Place[], placement: Placement): Positions {
  return new Map(
    Object.entries(placement).map(([department, id]) => {
      const {x, y} =
        places.find((place) => place.id === id) ??
        refuse(
          "unknown-place",
          `Department ${department} stands at ${id}, which is not a place. Add it to the places.`
        );
      return [department, {x, y}];
    })
  );
}

/** How a moment compares with another, as a share of that one: 75 against 100 is −0.25. Against nothing it is 0. */
export function momentChange(moment: number, reference: number): number {
  return reference > 0 ? roundTo(moment / reference - 1, 9) : 0;
}
