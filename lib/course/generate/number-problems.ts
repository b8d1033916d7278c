import {largest, range, sum} from "../../common/numbers.js";
import {type Random, randomInteger, shuffled} from "../../common/random.js";
import {handlingMoment} from "../../layout/moment.js";
import {requiredReadings, sumsOf} from "../../study/sufficiency.js";
import {controlRound} from "../../study/uniformity.js";
import type {Difficulty, MomentGivens, StudyGivens, TaktGivens} from "../givens.js";
import {positionsIn} from "../kinds/moment.js";
import {drawUntil, pick} from "./draw.js";

export function drawTakt(random: Random, difficulty: Difficulty): TaktGivens {
  const {counts, stations} = {
    easy: {counts: [1], stations: 4},
    medium: {counts: [2], stations: 5},
    hard: {counts: [5, 1], stations: 6}
  }[difficulty];
  return drawUntil(() => {
    const shifts = counts.map((count, index) => ({
      count,
      length: pick(random, index === 0 ? [420, 450, 480, 510, 540] : [240, 300, 360]),
      breaks: pick(random, index === 0 ? [20, 30, 40, 45, 50, 60] : [15, 20, 30])
    }));
    const takt = randomInteger(random, 20, 90);
    const demand = (60 * sum(shifts.map(({count, length, breaks}) => count * (length - breaks)))) / takt;
    const loads = range(stations).map(() => randomInteger(random, Math.ceil(takt / 2), Math.floor(1.25 * takt)));
    const slowest = loads.filter((load) => load === largest(loads));
    if (demand % 10 !== 0 || sum(loads) % takt === 0 || slowest.length > 1 || slowest[0] <= takt) return undefined;
    return {kind: "takt", difficulty, period: difficulty === "hard" ? "week" : "day", shifts, demand, loads};
  });
}

export function drawStudy(random: Random, difficulty: Difficulty): StudyGivens {
  const readings = drawUntil(() => drawReadings(random, difficulty));
  const rating =
    difficulty === "hard"
      ? {
          skill: pick(random, ["B1", "B2", "C1"]),
          effort: pick(random, ["B2", "C1", "C2"]),
          conditions: pick(random, ["C", "D", "E"]),
          consistency: pick(random, ["B", "C", "E"])
        }
      : pick(random, [0.85, 0.9, 0.95, 1.05, 1.1, 1.15, 1.2]);
  const allowance = pick(random, [0.1, 0.12, 0.15, 0.16, 0.2]);
  const allowanceBasis = difficulty === "easy" ? "job" : pick(random, ["job", "day"] as const);
  return {kind: "time-study", difficulty, readings, rating, allowance, allowanceBasis};
}

// The readings that count have a whole mean, and none lies so near a limit that rounding could decide its fate.
function drawReadings(random: Random, difficulty: Difficulty): number[] | undefined {
  const size = {easy: 5, medium: 8, hard: 9}[difficulty];
  const centre = randomInteger(random, 15, 45);
  const kept = range(size).map(() => centre + randomInteger(random, -3, 3));
  if (sum(kept) !== size * centre || controlRound(kept, 1.8).outside.length > 0) return undefined;
  const required = requiredReadings(sumsOf(kept), {k: 2, accuracy: 0.05});
  // The bounds are no round numbers, so that floating-point noise cannot tip a draw either way.
  if (required < 2.7193 || required > size - 0.0314) return undefined;
  if (difficulty !== "hard") return kept;
  const all = kept.toSpliced(randomInteger(random, 1, size), 0, centre + randomInteger(random, 8, 14));
  return controlRound(all, 2.2).outside.length === 1 ? all : undefined;
}

export function drawMoment(random: Random, difficulty: Difficulty): MomentGivens {
  const {departments, moves} = {
    easy: {departments: 4, moves: 3},
    medium: {departments: 5, moves: 5},
    hard: {departments: 6, moves: 7}
  }[difficulty];
  const distance = difficulty === "easy" ? "rectilinear" : pick(random, ["euclidean", "rectilinear"] as const);
  return drawUntil(() => {
    // Neighbours across a diagonal of this grid form a 3-4-5 triangle.
    const scale = pick(random, [1, 2, 3, 5]);
    const spots = shuffled(random, range(6)).map((spot) => ({
      x: 4 * scale * (spot % 3),
      y: 3 * scale * Math.floor(spot / 3)
    }));
    const names = [..."ABCDEF"].slice(0, departments);
    const places = names.map((department, index) => ({id: department, department, ...spots[index]}));
    const route = names.slice(1).map((to, index) => ({from: names[index], to}));
    const others = names.flatMap((from, index) =>
      names.flatMap((to, other) => (other === index || other === index + 1 ? [] : {from, to}))
    );
    const flows = [...route, ...shuffled(random, others)]
      .slice(0, moves)
      .map((pair) => ({...pair, weight: 5 * randomInteger(random, 2, 16)}));
    const [first, second] = shuffled(random, names);
    const swap = difficulty === "hard" ? ([first, second] as const) : undefined;
    const lengths = (exchanged?: readonly string[], measure = distance): number[] =>
      handlingMoment(flows, positionsIn(places, exchanged), measure).moves.map((move) => move.distance);
    const hasDiagonal = sum(lengths([], "rectilinear")) > sum(lengths([], "euclidean"));
    if (!hasDiagonal || ![...lengths(), ...lengths(swap)].every(Number.isInteger)) return undefined;
    return {kind: "moment", places, flows, distance, ...(swap && {swap})};
  });
}
