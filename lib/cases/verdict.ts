// Whether the gap between a printed number and ours is nothing, rounding, or a real difference.
import {short} from "../common/format.js";
import {sum} from "../common/numbers.js";

export const VERDICTS = ["matches", "rounding", "differs", "not derivable", "fitted"] as const;
export type Verdict = (typeof VERDICTS)[number];

/** How rounding in the paper's own working can move a figure. */
export type Tolerance =
  | {
      /** How far the rounded inputs can move it. Half of the figure's own last digit is added to this. */
      readonly within: number;
      readonly reason: string;
    }
  /** The paper cut the last digit off instead of rounding it. */
  | "cut off";

/** A reader no longer sees two numbers as the same when they are further apart than both of these. */
const NEAR = {share: 0.05, lastDigits: 2};

export function judgeGap(
  printed: number,
  decimals: number,
  value: number | null,
  tolerance?: Tolerance
): {verdict: Exclude<Verdict, "fitted">; reason?: string} {
  if (value === null) return {verdict: "not derivable"};
  const lastDigit = 10 ** -decimals;
  // The slack absorbs floating-point noise when a value lies exactly on a rounding boundary.
  const gap = Math.abs(value - printed) - Math.abs(printed) * 1e-12;
  if (gap <= lastDigit / 2) return {verdict: "matches"};
  if (tolerance === "cut off")
    return Math.abs(value) > Math.abs(printed) && gap < lastDigit
      ? {verdict: "rounding", reason: "The last digit was cut off, not rounded."}
      : {verdict: "differs"};
  const allowed = (tolerance?.within ?? 0) + lastDigit / 2;
  if (!tolerance || !(gap <= allowed)) return {verdict: "differs"};
  const within = short(roundedUp(allowed), 8);
  if (gap <= Math.max(NEAR.share * Math.abs(printed), NEAR.lastDigits * lastDigit))
    return {verdict: "rounding", reason: `Within ${within}: ${tolerance.reason}.`};
  return {
    verdict: "not derivable",
    reason: `The printed inputs are too coarse to check it: ${tolerance.reason}, which can move it by ${within}.`
  };
}

/** To two significant digits, upwards, so that the stated tolerance is never less than the gap. */
function roundedUp(value: number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Math.ceil(value / step - 1e-9) * step;
}

/**
 * A figure worked out from inputs that the paper prints to `decimals` places, with the tolerance that follows:
 * each input may be off by half of its last digit, and the effects are added.
 *
 * @example
 * ```js
 * import {fromRounded} from "./verdict.js";
 * const {value, tolerance} = fromRounded([1.2, 3.4], 1, ([a, b]) => a + b, "the times are printed to 0.1 s");
 * console.log(value.toFixed(1), tolerance.within.toFixed(1));
 * ```
 * ```text
 * 4.6 0.1
 * ```
 */
export function fromRounded(
  inputs: readonly number[],
  decimals: number,
  compute: (inputs: readonly number[]) => number,
  reason: string
): {value: number; tolerance: Tolerance} {
  const value = compute(inputs);
  const half = 10 ** -decimals / 2;
  const effect = (index: number, error: number): number =>
    Math.abs(compute(inputs.with(index, inputs[index] + error)) - value);
  const within = sum(inputs.map((_, index) => Math.max(effect(index, half), effect(index, -half))));
  return {value, tolerance: {within, reason}};
}
