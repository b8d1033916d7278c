import {attempt, refuse, refuseAll, requirePositive} from "../common/errors.js";
import {count, listed, short} from "../common/format.js";
import {denoise, sum} from "../common/numbers.js";
import {locateElement, type Reading, type Study, type StudyElement, takenReadings} from "./model.js";
import {andersonDarling, lilliefors, type NormalityTest, rejectsNormality} from "./normality.js";
import {type AllowanceBasis, normalTime, standardTime} from "./standard-time.js";
import {
  type Interval,
  meanInterval,
  type PrecisionOptions,
  precisionOf,
  requiredReadings,
  shortfall,
  sumsOf
} from "./sufficiency.js";
import {type ControlRound, canFlag, controlRound, dropOutliers} from "./uniformity.js";
import {validateStudy} from "./validate.js";

export interface StudyOptions extends PrecisionOptions {
  /** The control limits lie this many standard deviations from the mean. Default: 2. */
  readonly sigma?: number;
  /** Drop outliers and test again until none is left. Default: they are only flagged. */
  readonly dropOutliers?: boolean;
  /** For elements without their own. Default: 1. */
  readonly rating?: number;
  /** For elements without their own. Default: 0. */
  readonly allowance?: number;
  /** `job` multiplies by 1 + a (the default); `day` divides by 1 − a. */
  readonly allowanceBasis?: AllowanceBasis;
}

/** Why an element needs a second look. */
export type Concern = "outliers" | "too-few-readings" | "not-normal";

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
  readonly rating: number;
  readonly allowance: number;
  readonly machinePaced: boolean;
  readonly frequency: number;
  readonly normalTime: number;
  /** For one occurrence. */
  readonly standardTime: number;
  /** Standard time × frequency. */
  readonly timePerUnit: number;
  readonly concerns: readonly Concern[];
}

export interface StudyResult {
  readonly elements: readonly ElementResult[];
  /** The standard time of one unit. */
  readonly timePerUnit: number;
  readonly unit?: string;
  /** The named options that were used. */
  readonly conventions: Required<StudyOptions>;
  readonly warnings: readonly string[];
}

/** From stopwatch readings to standard times: uniformity, sufficiency, normality, rating and allowance. */
export function analyseStudy(study: Study, options: StudyOptions = {}): StudyResult {
  const conventions = studyConventions(options);
  refuseAll(validateStudy(study));
  const outcomes = study.elements.map((element) => attempt(() => analyseElement(element, conventions)));
  refuseAll(
    study.elements.flatMap((element, index) =>
      (outcomes[index].problems ?? []).map(({code, message}) => {
        return {code, message: `${locateElement(element)}. ${message}`, row: element.row, tasks: [element.id]};
      })
    )
  );
  const elements = outcomes.flatMap(({value}) => value ?? []);
  return {
    elements,
    timePerUnit: denoise(sum(elements.map((element) => element.timePerUnit))),
    ...(study.unit ? {unit: study.unit} : {}),
    conventions,
    warnings: warningsOf(study, elements, conventions.sigma)
  };
}

function studyConventions(options: StudyOptions): Required<StudyOptions> {
  const {sigma = 2, dropOutliers = false, rating = 1, allowance = 0, allowanceBasis = "job"} = options;
  requirePositive(sigma, "The number of standard deviations to the control limits");
  // A bad default is reported once here, rather than once for each element.
  timesOf(1, rating, allowance, allowanceBasis);
  return {sigma, dropOutliers, ...precisionOf(options), rating, allowance, allowanceBasis};
}

function timesOf(observed: number, rating: number, allowance: number, basis: AllowanceBasis): [number, number] {
  // Anything this large is a percentage given by mistake.
  if (rating > 3) refuse("bad-rating", `The rating is ${rating}. Give a factor of at most 3, such as 1.1 for 110 %.`);
  if (allowance >= 2)
    refuse("bad-allowance", `The allowance is ${allowance}. Give a share below 2, such as 0.14 for 14 %.`);
  const normal = denoise(normalTime(observed, rating));
  return [normal, denoise(standardTime(normal, allowance, basis))];
}

function analyseElement(element: StudyElement, conventions: Required<StudyOptions>): ElementResult {
  const {id, name, readings, machinePaced = false, frequency = 1} = element;
  const {sigma, k, accuracy, confidence} = conventions;
  const screened = conventions.dropOutliers
    ? dropOutliers(readings, sigma)
    : {kept: readings, rounds: [controlRound(readings, sigma)]};
  const {rounds} = screened;
  const kept = takenReadings(screened.kept);
  const {outside, ...spread} = rounds[rounds.length - 1];
  const required = spread.sd === null ? null : requiredReadings(sumsOf(kept), {k, accuracy});
  const moreReadings = required === null ? 1 : shortfall(required, kept.length);
  const tests = {andersonDarling: andersonDarling(kept), lilliefors: lilliefors(kept)};
  const rating = machinePaced ? 1 : (element.rating ?? conventions.rating);
  const allowance = machinePaced ? 0 : (element.allowance ?? conventions.allowance);
  const [normal, standard] = timesOf(spread.mean, rating, allowance, conventions.allowanceBasis);
  const concerns: Concern[] = [];
  if (outside.length > 0) concerns.push("outliers");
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
    rating,
    allowance,
    machinePaced,
    frequency,
    normalTime: normal,
    standardTime: standard,
    timePerUnit: denoise(standard * frequency),
    concerns
  };
}

function warningsOf(study: Study, results: readonly ElementResult[], sigma: number): string[] {
  const warnings: string[] = [];
  const blind = results.filter(({rounds}) => !canFlag(rounds[0].count, sigma));
  if (blind.length > 0)
    warnings.push(
      `With so few readings none can lie beyond ${short(sigma)} σ, so the limits cannot reveal an outlier in ` +
        `${count(blind.length, "element")}: ${listed(blind.map(({id}) => id))}. Take more readings.`
    );
  const overruled = study.elements.filter(
    ({machinePaced, rating = 1, allowance}) => machinePaced && (rating !== 1 || allowance)
  );
  if (overruled.length > 0)
    warnings.push(
      `A machine-paced element takes no rating or allowance, so those given for ${listed(overruled.map(({id}) => id))} were not used.`
    );
  return warnings;
}
