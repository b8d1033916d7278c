import {refuse, refuseAll, requirePositive} from "../../common/errors.js";
import {listed} from "../../common/format.js";
import {denoise, largest, sum} from "../../common/numbers.js";
import {type AllowanceBasis, normalTime, standardTime} from "../standard-time.js";
import {type Interval, precisionOf, shortfall} from "../sufficiency.js";
import {observationsNeeded, type PChart, pChart, type ShareOptions, standardError} from "./shares.js";
import {type Tally, validateTally} from "./tally.js";

export interface TallyOptions extends ShareOptions {
  /** The p-chart's limits lie this many standard errors from its centre. Default: 3. */
  readonly sigma?: number;
  /** The working time that the observations were spread over. With `units`, it gives standard times. */
  readonly totalTime?: number;
  /** The units made in that time. */
  readonly units?: number;
  /** For activities without their own. Default: 1. */
  readonly rating?: number;
  /** Default: 0. */
  readonly allowance?: number;
  /** Default: `job`. */
  readonly allowanceBasis?: AllowanceBasis;
}

/** What cannot be computed is `null`: the times of idleness, and any time without `totalTime` and `units`. */
export interface ActivityResult {
  readonly id: string;
  readonly isIdle: boolean;
  readonly count: number;
  readonly share: number;
  /** For the true share, at the study's confidence level. */
  readonly confidenceInterval: Interval;
  /** Unrounded. An activity that was never seen, or always, gives no estimate. */
  readonly requiredObservations: number | null;
  readonly rating: number;
  /** For one unit, as are the other times. */
  readonly observedTime: number | null;
  readonly normalTime: number | null;
  readonly standardTime: number | null;
}

export interface TallyResult {
  readonly activities: readonly ActivityResult[];
  readonly observations: number;
  /** How many are still to take, for the activity that needs most. */
  readonly moreObservations: number;
  /** The share of the activities that are not idle. */
  readonly workingShare: number;
  /** With several days: the share working, or the first activity's if none is idle. */
  readonly chart: (PChart & {readonly of: string}) | null;
  /** The standard time of one unit. */
  readonly timePerUnit: number | null;
  readonly conventions: Required<Omit<TallyOptions, "totalTime" | "units">>;
  readonly warnings: readonly string[];
}

/** Below this many sightings, or this many misses, the normal approximation is a poor one. */
const FEWEST_SIGHTINGS = 5;

/**
 * From a tally of random observations to each activity's share of the time, and to standard times.
 *
 * @example
 * ```js
 * import {analyseTally} from "./analyse-tally.js";
 *
 * const activities = [{id: "Working", counts: [160]}, {id: "Idle", counts: [40], isIdle: true}];
 * const {workingShare, timePerUnit} = analyseTally({activities}, {totalTime: 480, units: 96, rating: 1.1});
 * console.log(workingShare, timePerUnit);
 * ```
 * ```text
 * 0.8 4.4
 * ```
 */
export function analyseTally(tally: Tally, options: TallyOptions = {}): TallyResult {
  refuseAll(validateTally(tally));
  const {sigma = 3, accuracyBasis = "absolute", rating = 1, allowance = 0, allowanceBasis = "job"} = options;
  const conventions = {...precisionOf(options), accuracyBasis, sigma, rating, allowance, allowanceBasis};
  requirePositive(sigma, "The number of standard errors to the control limits");
  if (rating > 3 || allowance >= 2)
    refuse("bad-option", "The rating or the allowance looks like a percentage. Give 1.1 for 110 %, and 0.14 for 14 %.");
  const timeForOne = timeForOneUnit(options);
  const observations = sum(tally.activities.flatMap(({counts}) => counts));

  const activities = tally.activities.map(({id, counts, isIdle = false, rating: pace = rating}): ActivityResult => {
    const count = sum(counts);
    const share = count / observations;
    const margin = conventions.k * standardError(share, observations);
    const observed = share * (timeForOne ?? 0);
    const normal = normalTime(observed, pace);
    const timed = (time: number): number | null => (timeForOne === undefined || isIdle ? null : denoise(time));
    return {
      id,
      isIdle,
      count,
      share,
      confidenceInterval: {lower: Math.max(0, share - margin), upper: Math.min(1, share + margin)},
      requiredObservations: share > 0 && share < 1 ? observationsNeeded(share, options) : null,
      rating: pace,
      observedTime: timed(observed),
      normalTime: timed(normal),
      standardTime: timed(standardTime(normal, allowance, allowanceBasis))
    };
  });
  const chart = chartOf(tally, sigma);
  return {
    activities,
    observations,
    moreObservations: shortfall(largest(activities.map((each) => each.requiredObservations ?? 0)), observations),
    workingShare: sum(activities.map(({count, isIdle}) => (isIdle ? 0 : count))) / observations,
    chart,
    timePerUnit: timeForOne === undefined ? null : denoise(sum(activities.map((each) => each.standardTime ?? 0))),
    conventions,
    warnings: warningsOf(tally, activities, chart)
  };
}

function timeForOneUnit({totalTime, units}: TallyOptions): number | undefined {
  if (totalTime === undefined && units === undefined) return undefined;
  if (totalTime === undefined || units === undefined)
    refuse("bad-option", "A standard time needs both the working time observed and the units made in it. Give both.");
  return requirePositive(totalTime, "The working time observed") / requirePositive(units, "The number of units made");
}

function chartOf({activities}: Tally, sigma: number): TallyResult["chart"] {
  const [first] = activities;
  if (first.counts.length < 2) return null;
  const hasIdle = activities.some(({isIdle}) => isIdle);
  const byDay = (chosen: typeof activities): number[] =>
    first.counts.map((_, day) => sum(chosen.map(({counts}) => counts[day])));
  const hits = byDay(hasIdle ? activities.filter(({isIdle}) => !isIdle) : [first]);
  return {of: hasIdle ? "working" : first.id, ...pChart(hits, byDay(activities), sigma)};
}

function warningsOf({days}: Tally, activities: readonly ActivityResult[], chart: PChart | null): string[] {
  const rare = activities.filter(({count}) => count < FEWEST_SIGHTINGS).map(({id}) => id);
  const odd = (chart?.days ?? []).flatMap(({day, isOutside}) => (isOutside ? (days?.[day] ?? `day ${day + 1}`) : []));
  return [
    rare.length > 0 &&
      `Seen fewer than ${FEWEST_SIGHTINGS} times, so the interval is only a rough one: ${listed(rare)}.`,
    odd.length > 0 &&
      `Outside the p-chart's limits: ${listed(odd)}. Find the cause, and leave out a day that was not typical.`
  ].filter((warning) => warning !== false);
}
