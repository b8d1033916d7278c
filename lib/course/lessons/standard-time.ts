import {fixed} from "../../common/format.js";
import {denoise, roundTo} from "../../common/numbers.js";
import {analyseStudy, type ElementResult, type StudyOptions} from "../../study/analyse.js";
import {standardTime} from "../../study/standard-time.js";
import {type ReadingSums, requiredReadings, sumsOf} from "../../study/sufficiency.js";
import {timeStudyExercise} from "../kinds/time-study.js";
import {asked, choiceOf, type Quiz} from "./quiz.js";

export const READINGS = [29, 32, 28, 30, 33, 29, 31, 27, 30, 31];
export const MOVABLE = 6;

export interface Timed extends ElementResult {
  readonly sums: ReadingSums;
  /** The standard time under each allowance convention. */
  readonly byBasis: {readonly job: number; readonly day: number};
}

/** The lesson's element with one reading changed. The rating and the allowance are percentages. */
export function timed(reading: number, rating: number, allowance: number, options: StudyOptions = {}): Timed {
  const elements = [{id: "Fit the heater", readings: READINGS.with(MOVABLE, reading)}];
  const shares = {rating: denoise(rating / 100), allowance: denoise(allowance / 100)};
  const [element] = analyseStudy({elements, unit: "s"}, {sigma: 2, dropOutliers: true, ...shares, ...options}).elements;
  const [job, day] = (["job", "day"] as const).map((basis) =>
    standardTime(element.normalTime, element.allowance, basis)
  );
  return {...element, sums: sumsOf(element.kept), byBasis: {job, day}};
}

export const neededFor = [0.1, 0.05, 0.025].map((accuracy) => ({
  accuracy,
  readings: requiredReadings(sumsOf(READINGS), {accuracy})
}));
const [, usual, tighter] = neededFor;

const practice = timeStudyExercise({
  kind: "time-study",
  difficulty: "easy",
  readings: [18, 21, 20, 22, 19],
  rating: 0.9,
  allowance: 0.2,
  allowanceBasis: "day"
}).steps();

export const quiz: Quiz = {
  prediction: choiceOf(
    "The manager wants the mean twice as exact: within 2.5 % instead of 5 %. How many readings will that take?",
    roundTo(tighter.readings / usual.readings, 6),
    [
      [1.5, "Half as many again"],
      [2, "Twice as many"],
      [4, "Four times as many"]
    ],
    `For our first ten readings, N′ goes from ${fixed(usual.readings)} to ${fixed(tighter.readings)}. The accuracy stands inside the square, so each halving of the error takes four times the work.`
  ),
  questions: [
    asked(
      practice,
      "required",
      "Five readings are 18, 21, 20, 22 and 19 s, so Σx = 100 and Σx² = 2,010. What is N′ for k = 2 and s = 5 %?"
    ),
    asked(practice, "normal", "The operator is a learner, rated at 90 %. What is the normal time?"),
    asked(
      practice,
      "standard",
      "The plant allows 20 % of the working day for rest and delays. What is the standard time?"
    )
  ]
};
