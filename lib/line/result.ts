import {count, duration} from "../common/format.js";
import {exceeds} from "../common/numbers.js";
import {objectiveOf} from "./assess.js";
import {checkBalance} from "./check.js";
import type {IndexedLine} from "./indexed-line.js";
import {type IndicatorOptions, indicatorConventions, type MeasuredBalance, measureBalance} from "./indicators.js";
import {lineConventions, lineOptionsInWords} from "./line-options.js";
import {allowsSeveralOperators, type Balance, type Line, type Target} from "./model.js";

/** What every method returns. It is plain data, so it passes through JSON and between threads. */
export interface BalanceResult extends MeasuredBalance {
  readonly method: string;
  /** What was minimised: the stations or operators for a cycle time, or the cycle time for some of them. */
  readonly objective: "stations" | "operators" | "cycleTime";
  /** What `status` speaks of, in words: "the fewest stations for a cycle of 55 s, with one operator a station". */
  readonly goal: string;
  /** `optimal` only with a proof. */
  readonly status: "optimal" | "feasible";
  /** No balance does better than this: a number of stations or operators, or a cycle time, by `objective`. */
  readonly lowerBound: number;
  /** Why the result is optimal, in words. */
  readonly proof?: string;
  /** The named options that were used. */
  readonly conventions: Readonly<Record<string, string | number | boolean>>;
  readonly warnings: readonly string[];
}

export interface Bound {
  readonly lowerBound: number;
  /** Why nothing is better than `lowerBound`. It becomes the proof if the balance reaches it. */
  readonly boundReason: string;
}

export interface Answer extends Bound {
  readonly method: string;
  readonly balance: Balance;
  readonly conventions?: BalanceResult["conventions"];
  readonly warnings?: readonly string[];
}

/** Passes a method's answer through the judge and measures it. The status follows from the bound alone. */
export function judgedResult(
  {line, isRounded}: IndexedLine,
  target: Target,
  answer: Answer,
  options: IndicatorOptions = {}
): BalanceResult {
  const {method, balance, lowerBound} = answer;
  const bases = indicatorConventions(options);
  const measured = measureBalance(line, balance, {...bases, cycleTime: target.cycleTime});

  // On rounded times, loads and bounds are judged by `onTimesAsGiven`, which can still mend them.
  const strict: Line = {...line, maxOperators: line.maxOperators ?? 1, shape: line.shape ?? "straight"};
  const faults = checkBalance(strict, balance, isRounded ? undefined : measured.cycleTime).map(({message}) => message);
  if (balance.length > (target.stations ?? Infinity)) faults.push(`It has ${balance.length} stations.`);
  if (measured.operators > (target.operators ?? Infinity)) faults.push(`It has ${measured.operators} operators.`);
  if (!isRounded && exceeds(lowerBound, objectiveOf(measured, target)))
    faults.push(`It beats its own lower bound of ${lowerBound}.`);
  if (faults.length > 0) throw new Error(`The ${method} method gave a faulty balance. ${faults.join(" ")}`);

  return {
    method,
    objective: objectiveName(line, target),
    goal: goalInWords(line, target),
    ...standing(measured, target, answer),
    ...measured,
    conventions: {...answer.conventions, ...lineConventions(line), ...bases},
    warnings: answer.warnings ?? []
  };
}

/** How a balance stands against a bound. */
export function standing(
  measured: MeasuredBalance,
  target: Target,
  {lowerBound, boundReason}: Bound
): Pick<BalanceResult, "status" | "lowerBound" | "proof"> {
  const reached = objectiveOf(measured, target);
  return exceeds(reached, lowerBound)
    ? {status: "feasible", lowerBound}
    : {status: "optimal", proof: boundReason, lowerBound: reached};
}

export function objectiveName(line: Line, target: Target): BalanceResult["objective"] {
  if (target.cycleTime === undefined) return "cycleTime";
  return allowsSeveralOperators(line) ? "operators" : "stations";
}

export function goalInWords(line: Line, target: Target): string {
  const {cycleTime, stations, operators} = target;
  const aim =
    cycleTime === undefined
      ? `the shortest cycle for ${stations === undefined ? count(operators, "operator") : count(stations, "station")}`
      : `the fewest ${objectiveName(line, target)} for a cycle of ${duration(cycleTime, line.unit)}`;
  return `${aim}, ${lineOptionsInWords(line)}`;
}
