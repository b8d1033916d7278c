// Version 1 of the generator. Links to its problems are in people's hands, so nothing in this folder may change what
// it draws: a better generator is a new version beside it. It calls no solver, reads no clock and relies on no default.
import {refuse} from "../../common/errors.js";
import {short} from "../../common/format.js";
import {seededRandom} from "../../common/random.js";
import type {Difficulty, ExerciseRule, Givens, Kind} from "../givens.js";
import {drawBeatable, drawIndicators, drawRule, drawWeights} from "./line-problems.js";
import {drawMoment, drawStudy, drawTakt} from "./number-problems.js";

export const GENERATOR_VERSION = 1;
export const LARGEST_SEED = 999_999;

/** All that it takes to make a problem again. */
export interface Recipe {
  readonly kind: Kind;
  readonly difficulty: Difficulty;
  readonly seed: number;
  /** For the kinds `rule` and `beat-the-rule`. */
  readonly rule: ExerciseRule;
}

// Each kind and difficulty has a stream of its own, so that one seed gives unrelated problems.
const KIND_STREAMS = {takt: 1, "time-study": 2, weights: 3, rule: 4, indicators: 5, "beat-the-rule": 6, moment: 7};
const DIFFICULTY_STREAMS = {easy: 1, medium: 2, hard: 3};

export function generateGivens({kind, difficulty, seed, rule}: Recipe): Givens {
  if (!(Number.isInteger(seed) && seed >= 1 && seed <= LARGEST_SEED))
    refuse("bad-seed", `The problem number is ${seed}. Give a whole number from 1 to ${short(LARGEST_SEED)}.`);
  const random = seededRandom(100 * seed + 10 * KIND_STREAMS[kind] + DIFFICULTY_STREAMS[difficulty]);
  const draw = {
    takt: drawTakt,
    "time-study": drawStudy,
    weights: drawWeights,
    rule: drawRule,
    indicators: drawIndicators,
    "beat-the-rule": drawBeatable,
    moment: drawMoment
  }[kind];
  return draw(random, difficulty, rule);
}
