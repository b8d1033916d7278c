import {objectiveOf} from "./assess.js";
import {checkBalance} from "./check.js";
import type {IndexedLine} from "./indexed-line.js";
import {type IndicatorOptions, indicatorConventions, type MeasuredBalance, measureBalance} from "./indicators.js";
import type {Balance, Target} from "./model.js";

/** What every method returns. It is plain data, so it passes through JSON and between threads. */
export interface BalanceResult extends MeasuredBalance {
  readonly method: string;
  /** What was minimised: the stations for a cycle time, or the cycle time for a station count. */
  readonly objective: "stations" | "cycleTime";
  /** `optimal` only with a proof. */
  readonly status: "optimal" | "feasible";
  /** No balance does better than this: a station count or a cycle time, by `objective`. */
  readonly lowerBound: number;
  /** Why the result is optimal, in words. */
  readonly proof?: string;
  /** The named options that were used. */
  readonly conventions: Readonly<Record<string, string | number | boolean>>;
  readonly warnings: readonly string[];
}

export interface Answer {
  readonly method: string;
  readonly balance: Balance;
  readonly lowerBound: number;
  /** Why nothing is better than `lowerBound`. It becomes the proof if the balance reaches it. */
  readonly boundReason: string;
  readonly conventions?: BalanceResult["conventions"];
  readonly warnings?: readonly string[];
}

/** Passes a method's answer through the judge and measures it. The status follows from the bound alone. */
export function judgedResult(
  {line, warnings}: IndexedLine,
  target: Target,
  answer: Answer,
  options: IndicatorOptions = {}
): BalanceResult {
  const {method, balance, lowerBound} = answer;
  const bases = indicatorConventions(options);
  const measured = measureBalance(line, balance, {...bases, cycleTime: target.cycleTime});
  const objective = target.cycleTime === undefined ? "cycleTime" : "stations";
  const reached = objectiveOf(measured, target);

  const faults = checkBalance(line, balance, measured.cycleTime).map((violation) => violation.message);
  if (balance.length > (target.stations ?? Infinity)) faults.push(`It has ${balance.length} stations.`);
  if (reached < lowerBound) faults.push(`It beats its own lower bound of ${lowerBound}.`);
  if (faults.length > 0) throw new Error(`The ${method} method gave a faulty balance. ${faults.join(" ")}`);

  return {
    method,
    objective,
    ...(reached === lowerBound ? {status: "optimal", proof: answer.boundReason} : {status: "feasible"}),
    lowerBound,
    ...measured,
    conventions: {...answer.conventions, ...bases},
    warnings: [...warnings, ...(answer.warnings ?? [])]
  };
}
