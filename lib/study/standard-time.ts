import {refuse, requirePositive} from "../common/errors.js";

/** An allowance is a share of the job's time (`job`: multiply by 1 + a) or of the working day (`day`: divide by 1 − a). */
export type AllowanceBasis = "job" | "day";

/** The time at a normal pace: the observed time × the rating, where 1 is normal. */
export function normalTime(observedTime: number, rating: number): number {
  return observedTime * requirePositive(rating, "The rating");
}

/**
 * The normal time with the allowance, a share such as 0.14.
 *
 * @example
 * ```js
 * import {normalTime, standardTime} from "./standard-time.js";
 *
 * const normal = normalTime(16, 1.25);
 * console.log(normal, standardTime(normal, 0.2), standardTime(normal, 0.2, "day"));
 * ```
 * ```text
 * 20 24 25
 * ```
 */
export function standardTime(normal: number, allowance: number, basis: AllowanceBasis = "job"): number {
  if (!(Number.isFinite(allowance) && allowance >= 0))
    refuse("bad-allowance", `The allowance is ${allowance}. Give a share of 0 or more, such as 0.14 for 14 %.`);
  if (basis === "job") return normal * (1 + allowance);
  if (allowance >= 1)
    refuse("bad-allowance", `An allowance of ${allowance} takes the whole day. Give a share below 1, such as 0.14.`);
  return normal / (1 - allowance);
}

/** The observed time behind a standard time. */
export function observedTime(standard: number, rating: number, allowance: number, basis?: AllowanceBasis): number {
  return standard / standardTime(normalTime(1, rating), allowance, basis);
}
