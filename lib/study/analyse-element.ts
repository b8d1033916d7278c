import {denoise} from "../common/numbers.js";
import {type Reading, type StruckReading, type StudyElement, takenReadings} from "./model.js";
import {andersonDarling, lilliefors, type NormalityTest, rejectsNormality} from "./normality.js";
import {type StudyOptions, timesOf} from "./options.js";
import {type Grades, ratingOfGrades, ratingOfReadings} from "./rating.js";
import {dropSubgroups, type SubgroupChart, subgroupChart} from "./subgroups.js";
import {type Interval, meanInterval, requiredReadings, shortfall, sumsOf} from "./sufficiency.js";
import {type ControlRound, controlRound, dropOutliers} from "./uniformity.js";

/** Why an element needs a second look. */
export type Concern = "outliers" | "too-few-readings" | "not-normal" | "uneven-subgroups";

/** The statistics are those of the readings kept. What a single reading cannot give is `null`. */
export interface ElementResult extends Omit<ControlRound, "outside"> {
  readonly id: string;
  readonly name?: string;
  /** As given, with missed and dropped ones. */
  readonly readings: readonly Reading[];
  /** The readings that the statistics rest on. */
  readonly kept: readonly number[];
  /** The readings found beyond the limits, dropped or not. */
  readonly outliers: readonly number[];
  /** Each pass of the uniformity test: one, unless outliers were dropped. */
  readonly rounds: readonly ControlRound[];
  /** N′, unrounded. */
  readonly requiredReadings: number | null;
  /** How many are still to take. */
  readonly moreReadings: number;
  /** For the true mean, at the study's confidence level. */
  readonly confidenceInterval: Interval | null;
  readonly andersonDarling: NormalityTest;
  readonly lilliefors: NormalityTest;
  /** The chart of the subgroups' means, for an element timed in subgroups. */
  readonly subgroups?: SubgroupChart;
  /** The readings that the observer struck out. They are `null` in `readings`. */
  readonly struck?: readonly StruckReading[];
  /** Only a mean was given, so nothing could be tested. */
  readonly isMean?: boolean;
  /** With a rating for each reading, this is the one factor that gives the same normal time. */
  readonly rating: number;
  readonly ratings?: readonly (number | null)[];
  /** The Westinghouse adjustments, when `rating` is 1 plus their sum. */
  readonly grades?: Grades;
  readonly allowance: number;
  readonly contingency: number;
  readonly machinePaced: boolean;
  readonly frequency: number;
  readonly normalTime: number;
  /** For one occurrence. */
  readonly standardTime: number;
  /** Standard time × frequency. */
  readonly timePerUnit: number;
  readonly concerns: readonly Concern[];
}

export function analyseElement(element: StudyElement, conventions: Required<StudyOptions>): ElementResult {
  const {id, name, readings, struck, isMean, machinePaced = false, frequency = 1} = element;
  const {k, accuracy, confidence} = conventions;
  const {screened, rounds, subgroups} = screen(element, conventions);
  const kept = takenReadings(screened);
  const {outside, ...spread} = rounds[rounds.length - 1];
  const required = spread.sd === null ? null : requiredReadings(sumsOf(kept), {k, accuracy});
  const moreReadings = required === null ? Number(!isMean) : shortfall(required, kept.length);
  const tests = {andersonDarling: andersonDarling(kept), lilliefors: lilliefors(kept)};
  const pace = machinePaced ? {rating: 1} : paceOf(element, screened, conventions.rating);
  const allowance = machinePaced ? 0 : (element.allowance ?? conventions.allowance);
  const contingency = machinePaced ? 0 : conventions.contingency;
  const [normal, standard] = timesOf(spread.mean, pace.rating, allowance, contingency, conventions.allowanceBasis);
  const concerns: Concern[] = [];
  if (outside.length > 0) concerns.push("outliers");
  if (subgroups?.outside.length) concerns.push("uneven-subgroups");
  if (moreReadings > 0) concerns.push("too-few-readings");
  if (Object.values(tests).some(rejectsNormality)) concerns.push("not-normal");
  return {
    id,
    ...(name ? {name} : {}),
    readings,
    kept,
    ...spread,
    outliers: takenReadings(rounds.flatMap((round) => round.outside.map((position) => readings[position]))),
    rounds,
    requiredReadings: required,
    moreReadings,
    confidenceInterval: spread.sd === null ? null : meanInterval(spread.mean, spread.sd, kept.length, confidence),
    ...tests,
    ...(subgroups && {subgroups}),
    ...(struck?.length ? {struck} : {}),
    ...(isMean && {isMean}),
    ...pace,
    allowance,
    contingency,
    machinePaced,
    frequency,
    normalTime: normal,
    standardTime: standard,
    timePerUnit: denoise(standard * frequency),
    concerns
  };
}

// Whole subgroups go first, because a subgroup that is off would widen the limits for single readings.
function screen(
  {readings, subgroupSize: size}: StudyElement,
  {sigma, dropOutliers: drops}: Required<StudyOptions>
): {screened: readonly Reading[]; rounds: ControlRound[]; subgroups?: SubgroupChart} {
  if (!drops) {
    const subgroups = size ? subgroupChart(readings, size, sigma) : undefined;
    return {screened: readings, rounds: [controlRound(readings, sigma)], subgroups};
  }
  const grouped = size ? dropSubgroups(readings, size, sigma) : undefined;
  const {kept, rounds} = dropOutliers(grouped?.kept ?? readings, sigma);
  return {screened: kept, rounds, subgroups: grouped?.chart};
}

function paceOf(
  {rating, ratings, grades}: StudyElement,
  screened: readonly Reading[],
  usual: number
): Pick<ElementResult, "rating" | "ratings" | "grades"> {
  const graded = grades && ratingOfGrades(grades);
  const own = rating ?? graded;
  if (ratings?.some((each) => each !== null)) return {rating: ratingOfReadings(screened, ratings, own), ratings};
  return {rating: own ?? usual, ...(grades && graded === own && {grades})};
}
