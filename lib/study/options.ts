import {refuse, requirePositive} from "../common/errors.js";
import {short} from "../common/format.js";
import {denoise} from "../common/numbers.js";
import {isWestinghouseSum} from "./rating.js";
import {type AllowanceBasis, normalTime, standardTime} from "./standard-time.js";
import {type PrecisionOptions, precisionOf} from "./sufficiency.js";

export interface StudyOptions extends PrecisionOptions {
  /** The control limits lie this many standard deviations from the mean. Default: 2. */
  readonly sigma?: number;
  /** Drop outliers and test again until none is left. Default: they are only flagged. */
  readonly dropOutliers?: boolean;
  /** For elements without their own. Default: 1. */
  readonly rating?: number;
  /** For elements without their own. Default: 0. */
  readonly allowance?: number;
  /** A share for delays that are too rare to time. It is added to each manual element's allowance. Default: 0. */
  readonly contingency?: number;
  /** `job` multiplies by 1 + a (the default); `day` divides by 1 − a. */
  readonly allowanceBasis?: AllowanceBasis;
}

/** Fills in the defaults. A bad one is reported once here, rather than once for each element. */
export function studyConventions(options: StudyOptions): Required<StudyOptions> {
  const {sigma = 2, dropOutliers = false, rating = 1, allowance = 0, contingency = 0, allowanceBasis = "job"} = options;
  requirePositive(sigma, "The number of standard deviations to the control limits");
  refuseWestinghouseSum(rating);
  if (!(contingency >= 0 && contingency < 1))
    refuse("bad-contingency", `The contingency is ${contingency}. Give a share below 1, such as 0.03 for 3 %.`);
  timesOf(1, rating, allowance, contingency, allowanceBasis);
  return {sigma, dropOutliers, ...precisionOf(options), rating, allowance, contingency, allowanceBasis};
}

export function refuseWestinghouseSum(rating: number): void {
  if (rating === 0 || !isWestinghouseSum(rating)) return;
  const remedy = `Add 1 and give the factor ${short(1 + rating)}.`;
  refuse("bad-rating", `The rating is ${rating}, which looks like a Westinghouse sum. ${remedy}`);
}

export function timesOf(
  observed: number,
  rating: number,
  allowance: number,
  contingency: number,
  basis: AllowanceBasis
): [normal: number, standard: number] {
  // Anything this large is a percentage given by mistake.
  if (rating > 3) refuse("bad-rating", `The rating is ${rating}. Give a factor of at most 3, such as 1.1 for 110 %.`);
  if (allowance >= 2)
    refuse("bad-allowance", `The allowance is ${allowance}. Give a share below 2, such as 0.14 for 14 %.`);
  const normal = denoise(normalTime(observed, rating));
  // The contingency must not hide a negative allowance.
  return [normal, denoise(standardTime(normal, allowance < 0 ? allowance : allowance + contingency, basis))];
}
