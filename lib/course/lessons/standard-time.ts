import {fixed} from "../../common/format.js";
import {denoise, roundTo, sum} from "../../common/numbers.js";
import {ALLOWANCE_GUIDE, rangeOf} from "../../study/allowance-guide.js";
import {analyseStudy, type ElementResult, type StudyOptions} from "../../study/analyse.js";
import {standardTime} from "../../study/standard-time.js";
import {type SubgroupChart, subgroupChart} from "../../study/subgroups.js";
import {type ReadingSums, requiredReadings, sumsOf} from "../../study/sufficiency.js";
import {controlRound} from "../../study/uniformity.js";
import {timeStudyExercise} from "../kinds/time-study.js";
import {asked, choiceOf, type Quiz} from "./quiz.js";

export const READINGS = [29, 32, 28, 30, 33, 29, 31, 27, 30, 31];
export const MOVABLE = 6;

export interface Timed extends ElementResult {
  readonly sums: ReadingSums;
  /** The standard time under each allowance convention. */
  readonly byBasis: {readonly job: number; readonly day: number};
}

/** The lesson's element with these readings. The rating and the allowance are percentages. */
export function timed(
  readings: readonly number[],
  rating: number,
  allowance: number,
  options: StudyOptions = {}
): Timed {
  const elements = [{id: "Fit the heater", readings}];
  const shares = {rating: denoise(rating / 100), allowance: denoise(allowance / 100)};
  const [element] = analyseStudy({elements, unit: "s"}, {sigma: 2, dropOutliers: true, ...shares, ...options}).elements;
  const [job, day] = (["job", "day"] as const).map((basis) =>
    standardTime(element.normalTime, element.allowance, basis)
  );
  return {...element, sums: sumsOf(element.kept), byBasis: {job, day}};
}

export const SUBGROUP_SIZE = 4;
const THROUGH_THE_DAY = [30, 28, 32, 29, 31, 29, 33, 28, 27, 31, 30, 32, 29, 32, 28, 30, 31, 30, 30, 31];

/** Five visits in a day. By the last, the operator is tired and takes `slowerBy` seconds longer. */
export function visits(slowerBy: number): {chart: SubgroupChart; singlesOutside: number} {
  const lastVisit = THROUGH_THE_DAY.length - SUBGROUP_SIZE;
  const readings = THROUGH_THE_DAY.map((reading, index) => reading + (index >= lastVisit ? slowerBy : 0));
  return {chart: subgroupChart(readings, SUBGROUP_SIZE, 2), singlesOutside: controlRound(readings, 2).outside.length};
}

/** The guide's factors that have ranges. */
export const GUIDE_FACTORS = ALLOWANCE_GUIDE.filter(({levels}) => levels.length > 0);
/** Per cent. The guide in our copy has no figure for it, so this one is the lesson's own. */
export const PERSONAL_NEEDS = 2;

/** The least and the most per cent that the guide gives for a level of each factor. A range may have no upper end. */
export function allowanceRange(levels: readonly number[]): {least: number; most: number; terms: number[]} {
  const ranges = GUIDE_FACTORS.map((factor, index) => rangeOf(factor.levels[levels[index]]));
  const terms = [...ranges.map(([from]) => from), PERSONAL_NEEDS];
  return {terms, least: sum(terms), most: PERSONAL_NEEDS + sum(ranges.map(([, to]) => to ?? Infinity))};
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
