// The generator. Links to its problems are in people's hands, so nothing in this folder may change what it draws: a
// new kind of problem comes with a new version. It calls no solver, reads no clock and relies on no default.
import {refuse} from "../../common/errors.js";
import {short} from "../../common/format.js";
import {type Random, seededRandom} from "../../common/random.js";
import type {Difficulty, ExerciseRule, Givens, Kind} from "../givens.js";
import {drawBeatable, drawIndicators, drawRule, drawWeights} from "./line-problems.js";
import {drawMoment, drawStudy, drawTakt} from "./number-problems.js";
import {
  drawDiagram,
  drawFewReadings,
  drawShortestCycle,
  drawTrades,
  drawUnevenTakt,
  drawWholeLine
} from "./version-2.js";

export const GENERATOR_VERSION = 2;
export const LARGEST_SEED = 999_999;

/** All that it takes to make a problem again. */
export interface Recipe {
  readonly kind: Kind;
  readonly difficulty: Difficulty;
  readonly seed: number;
  /** For the kinds that follow a rule. */
  readonly rule: ExerciseRule;
}

interface Generator {
  /** The version that added it. */
  readonly version: number;
  /** With the difficulty's, this gives each kind a stream of its own, so that one seed gives unrelated problems. */
  readonly stream: number;
  readonly draw: (random: Random, difficulty: Difficulty, rule: ExerciseRule) => Givens;
}

const GENERATORS: Readonly<Record<Kind, Generator>> = {
  takt: {version: 1, stream: 1, draw: drawTakt},
  "time-study": {version: 1, stream: 2, draw: drawStudy},
  weights: {version: 1, stream: 3, draw: drawWeights},
  rule: {version: 1, stream: 4, draw: drawRule},
  indicators: {version: 1, stream: 5, draw: drawIndicators},
  "beat-the-rule": {version: 1, stream: 6, draw: drawBeatable},
  moment: {version: 1, stream: 7, draw: drawMoment},
  "uneven-takt": {version: 2, stream: 1, draw: drawUnevenTakt},
  "few-readings": {version: 2, stream: 2, draw: drawFewReadings},
  diagram: {version: 2, stream: 3, draw: drawDiagram},
  trades: {version: 2, stream: 4, draw: drawTrades},
  "shortest-cycle": {version: 2, stream: 5, draw: drawShortestCycle},
  "whole-line": {version: 2, stream: 6, draw: drawWholeLine}
};
const DIFFICULTY_STREAMS = {easy: 1, medium: 2, hard: 3};
const STATES_A_VERSION = 100 * (LARGEST_SEED + 1);

export function versionOf(kind: Kind): number {
  return GENERATORS[kind].version;
}

/** A practice problem, by its number. */
export function generateGivens({kind, difficulty, seed, rule}: Recipe): Givens {
  if (!(Number.isInteger(seed) && seed >= 1 && seed <= LARGEST_SEED))
    refuse("bad-seed", `The problem number is ${seed}. Give a whole number from 1 to ${short(LARGEST_SEED)}.`);
  const {version, stream, draw} = GENERATORS[kind];
  const state = (version - 1) * STATES_A_VERSION + 100 * seed + 10 * stream + DIFFICULTY_STREAMS[difficulty];
  return draw(seededRandom(state), difficulty, rule);
}

/** A problem for an assignment. Its random state has the top bit set, which no practice problem's has. */
export function assignedGivens({kind, difficulty, rule}: Omit<Recipe, "seed">, hash: number): Givens {
  return GENERATORS[kind].draw(seededRandom(hash | (1 << 31)), difficulty, rule);
}
