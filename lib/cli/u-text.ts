import {count, duration} from "../common/format.js";
import {denoise, exceeds} from "../common/numbers.js";
import {objectiveOf} from "../line/assess.js";
import type {Line, Target} from "../line/model.js";
import type {BalanceResult} from "../line/result.js";

/** What a U saves against a straight line for the same target. */
export function uSaving({unit}: Line, target: Target, u: BalanceResult, straight: BalanceResult): string {
  const amount = (value: number): string =>
    target.cycleTime === undefined ? duration(value, unit) : count(value, "station");
  const [bent, plain] = [u, straight].map((result) => objectiveOf(result, target));
  const subject = straight.status === "optimal" ? "A straight line" : "The best straight line found";
  const needs = `${subject} needs ${target.cycleTime === undefined ? "a cycle of " : ""}${amount(plain)}`;
  return `${needs}, so the U saves ${exceeds(plain, bent) ? amount(denoise(plain - bent)) : "nothing"}.`;
}
