// Balances that no method made, such as today's line or one changed by hand, set against a target.
import {denoise} from "../common/numbers.js";
import {checkBalance, type Violation} from "./check.js";
import {type IndicatorOptions, type MeasuredBalance, measureBalance} from "./indicators.js";
import type {Balance, Line, Target} from "./model.js";

export interface Assessment {
  readonly balance: MeasuredBalance;
  readonly violations: readonly Violation[];
}

/** Measures a balance and lists the rules it breaks. An overloaded line is measured at its busiest station's pace. */
export function assessBalance(
  line: Line,
  stations: Balance,
  target: Target,
  options: IndicatorOptions = {}
): Assessment {
  const atOwnPace = measureBalance(line, stations, options);
  const {cycleTime = 0} = target;
  const balance = cycleTime > atOwnPace.cycleTime ? measureBalance(line, stations, {...options, cycleTime}) : atOwnPace;
  const violations = checkBalance(line, stations, target.cycleTime);
  if (stations.length > (target.stations ?? Infinity))
    violations.push({
      rule: "assignment",
      tasks: [],
      message: `There are ${stations.length} stations, more than the target of ${target.stations}.`
    });
  if (balance.operators > (target.operators ?? Infinity))
    violations.push({
      rule: "operators",
      tasks: [],
      message: `There are ${balance.operators} operators, more than the target of ${target.operators}.`
    });
  return {balance, violations};
}

/** What the target asks to keep small: the cycle time, or the operators, who on the textbook line are the stations. */
export function objectiveOf({operators, cycleTime}: MeasuredBalance, target: Target): number {
  return target.cycleTime === undefined ? cycleTime : operators;
}

/** By how much a balance is worse than another, in operators or in time. */
export function gapBetween(balance: MeasuredBalance, other: MeasuredBalance, target: Target): number {
  return denoise(objectiveOf(balance, target) - objectiveOf(other, target));
}
