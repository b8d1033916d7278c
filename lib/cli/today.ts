import {attempt} from "../common/errors.js";
import {assessBalance} from "../line/assess.js";
import type {Violation} from "../line/check.js";
import {currentBalance} from "../line/current-balance.js";
import type {IndicatorOptions, MeasuredBalance} from "../line/indicators.js";
import type {Line} from "../line/model.js";
import type {Terminal} from "./terminal.js";

export type Today = MeasuredBalance & {readonly violations: readonly Violation[]};

/**
 * Today's line, if the table gives it. It is held to a cycle time, but to no limit on its stations or operators,
 * because those are what the result is compared with.
 */
export function measureToday(
  line: Line,
  cycleTime: number | undefined,
  options: IndicatorOptions,
  terminal: Terminal
): Today | undefined {
  const {value: stations, problems = []} = attempt(() => currentBalance(line));
  terminal.warn(problems.slice(0, 1).map(({message}) => `Today's line is left out. ${message}`));
  if (!stations) return undefined;
  const heldTo = cycleTime === undefined ? {stations: stations.length} : {cycleTime};
  const {balance, violations} = assessBalance({...line, maxOperators: undefined}, stations, heldTo, options);
  return {...balance, violations};
}
