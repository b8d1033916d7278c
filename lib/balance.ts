import {attempt, type Outcome} from "./common/errors.js";
import {type OptimalOptions, type OptimalResult, solveOptimal} from "./exact/optimal.js";
import {applyRule, type RuleResult} from "./heuristics/apply-rule.js";
import {RULES, type Rule, type RuleOptions} from "./heuristics/options.js";
import {bundleTasks} from "./line/bundles.js";
import {requireBalanceable} from "./line/clashes.js";
import {indexLine} from "./line/indexed-line.js";
import {withLineOptions} from "./line/line-options.js";
import type {Line, LineOptions, Target} from "./line/model.js";

export type Method = Rule | "optimal";
export const METHODS: readonly Method[] = ["optimal", ...RULES];

export interface BalanceOptions extends Omit<RuleOptions, "method">, OptimalOptions, LineOptions {
  /** Default: `optimal`. */
  readonly method?: Method;
}

/** One method's result, or the reason that it has none. */
export type MethodOutcome = {readonly method: Method} & Outcome<OptimalResult | RuleResult>;

/** Sends a line to the exact search or to a rule. The public `balance` checks its arguments and calls this. */
export function balance(line: Line, target: Target, options?: BalanceOptions & {method?: "optimal"}): OptimalResult;
export function balance(line: Line, target: Target, options: BalanceOptions & {method: Rule}): RuleResult;
export function balance(line: Line, target: Target, options?: BalanceOptions): OptimalResult | RuleResult;
export function balance(line: Line, target: Target, options: BalanceOptions = {}): OptimalResult | RuleResult {
  const {method = "optimal"} = options;
  const asked = withLineOptions(line, options, target);
  return method === "optimal" ? solveOptimal(asked, target, options) : applyRule(asked, target, {...options, method});
}

/** Every method on one line. A fault of the line itself is thrown; one method's failure is part of the answer. */
export function compareMethods(
  line: Line,
  target: Target,
  options: Omit<BalanceOptions, "method"> & {readonly methods?: readonly Method[]} = {}
): MethodOutcome[] {
  const indexed = indexLine(withLineOptions(line, options, target));
  requireBalanceable(indexed, bundleTasks(indexed), target);
  return (options.methods ?? METHODS).map((method) => ({
    method,
    ...attempt(() => balance(line, target, {...options, method}))
  }));
}
