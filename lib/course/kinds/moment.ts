import {short} from "../../common/format.js";
import {sum} from "../../common/numbers.js";
import type {Point} from "../../layout/distance.js";
import {type Handling, handlingMoment, type Positions} from "../../layout/moment.js";
import type {MomentGivens} from "../givens.js";
import type {Exercise, Step} from "../model.js";
import {numberStep} from "../number-step.js";
import {added} from "./line-parts.js";

const UNIT = "kg·m";
const MEASURES = {
  euclidean: {
    other: "rectilinear",
    words: "in a straight line (Euclidean distance)",
    slip: "You went along the aisles. Here loads travel in a straight line."
  },
  rectilinear: {
    other: "euclidean",
    words: "along aisles at right angles (rectilinear distance)",
    slip: "You went in a straight line. Here loads follow the aisles."
  }
} as const;

/** Where the departments stand, or would after two of them changed places. */
export function positionsIn(places: MomentGivens["places"], swap: readonly string[] = []): Positions {
  const holder = (department: string): string => swap[1 - swap.indexOf(department)] ?? department;
  return new Map(places.map(({department, x, y}) => [holder(department), {x, y}]));
}

export function momentExercise(givens: MomentGivens): Exercise {
  const {places, flows, distance, swap} = givens;
  const steps = [...moveSteps(givens), totalStep(givens), ...(swap ? [totalStep(givens, swap)] : [])];
  return {
    statement: [
      `The tables give the centre of each department and the load moved in a day. Loads travel ${MEASURES[distance].words}. Find the material-handling moment.`
    ],
    tables: [
      {
        label: "Departments",
        header: ["Department", "x (m)", "y (m)"],
        rows: places.map(({department, x, y}) => [department, x, y])
      },
      {label: "Flows", header: ["From", "To", "Load (kg)"], rows: flows.map(({from, to, weight}) => [from, to, weight])}
    ],
    steps: () => steps
  };
}

function bothWays({places, flows, distance}: MomentGivens, swap?: readonly string[]): Handling[] {
  return [distance, MEASURES[distance].other].map((measure) =>
    handlingMoment(flows, positionsIn(places, swap), measure)
  );
}

export function moveSteps(givens: MomentGivens): Step[] {
  const positions = positionsIn(givens.places);
  const [stated, other] = bothWays(givens);
  return stated.moves.map(({from, to, weight, distance, moment}, index) => {
    const [start, end] = [from, to].map((department) => positions.get(department) as Point);
    const [across, along] = [Math.abs(start.x - end.x), Math.abs(start.y - end.y)];
    return numberStep({
      id: `move-${from}-${to}`,
      prompt: `What is the moment of the move from ${from} to ${to}?`,
      unit: UNIT,
      hint: `Find the differences in x and in y, ${givens.distance === "euclidean" ? "combine them by Pythagoras" : "add them"}, and multiply by the load.`,
      value: moment,
      working: `${weight} × ${givens.distance === "euclidean" ? `√(${across}² + ${along}²)` : `(${across} + ${along})`}`,
      slips: [
        ["other-distance", other.moves[index].moment, MEASURES[givens.distance].slip],
        ["load-left-out", distance, "That is the distance. The moment is the load times the distance."],
        ["no-root", weight * (across ** 2 + along ** 2), "You used the squared distance."]
      ]
    });
  });
}

function totalStep(givens: MomentGivens, swap?: readonly string[]): Step {
  const [{moment, moves}, other] = bothWays(givens, swap);
  const [before] = bothWays(givens);
  return numberStep({
    id: swap ? "swapped" : "total",
    prompt: swap ? `${swap.join(" and ")} change places. What is the total moment then?` : "What is the total moment?",
    unit: UNIT,
    hint: swap ? `Only the moves to or from ${swap.join(" or ")} can change.` : "Add up the moments of all the moves.",
    value: (own) => {
      const ownTotal = sum(before.moves.map((move) => own(`move-${move.from}-${move.to}`, move.moment)));
      return swap ? own("total", ownTotal) + moment - before.moment : ownTotal;
    },
    working: swap
      ? moves.map(({weight, distance}) => `${weight} × ${short(distance, 2)}`).join(" + ")
      : added(moves.map((move) => move.moment)),
    remark:
      swap &&
      `The exchange ${moment < before.moment ? "saves" : "costs"} ${short(Math.abs(moment - before.moment), 2)}\u00a0${UNIT} a day.`,
    slips: [
      ["other-distance", other.moment, MEASURES[givens.distance].slip],
      [
        "load-left-out",
        sum(moves.map((move) => move.distance)),
        "That is the sum of the distances. Each is weighted by its load."
      ]
    ]
  });
}
