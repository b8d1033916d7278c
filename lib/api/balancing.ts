// The exports that balance a line.
import * as methods from "../balance.js";
import {type BalanceOptions, METHODS, type Method, type MethodOutcome} from "../balance.js";
import {requireLimits} from "../exact/budget.js";
import type {OptimalResult} from "../exact/optimal.js";
import {staircase as climb, type Staircase, type StaircaseOptions} from "../exact/staircase.js";
import type {RuleResult} from "../heuristics/apply-rule.js";
import {COLUMN_RULES, MISFIT_RULES, type Rule, TIE_BREAKS, TRADE_RULES} from "../heuristics/options.js";
import type {Line, Target} from "../line/model.js";
import {checkedOptions, type Kind, listOf, oneOf, SWITCH} from "./arguments.js";
import {BASIS_OPTIONS, checkedLine, checkedTarget, LINE_OPTIONS, SEARCH_OPTIONS} from "./line-arguments.js";

const STAIRCASE_OPTIONS = {...LINE_OPTIONS, ...BASIS_OPTIONS, ...SEARCH_OPTIONS};
const METHOD_OPTIONS = {
  ...STAIRCASE_OPTIONS,
  onMisfit: oneOf(MISFIT_RULES),
  columns: oneOf(COLUMN_RULES),
  tieBreak: oneOf(TIE_BREAKS),
  trades: oneOf(TRADE_RULES),
  explain: SWITCH,
  smooth: SWITCH
};

/**
 * Balances a line: the fewest stations or operators for a cycle time, or the shortest cycle for those there are.
 * The result is `optimal` only with a proof. Throws an `InputError` when the line is faulty or no balance exists.
 *
 * @example
 * ```js
 * import {balance} from "taktbook";
 *
 * const line = {
 *   tasks: [
 *     {id: "A", time: 4, predecessors: []},
 *     {id: "B", time: 14, predecessors: ["A"]},
 *     {id: "C", time: 9, predecessors: ["B"]}
 *   ]
 * };
 * console.log(balance(line, {stations: 2}).cycleTime);
 * const {operators, status} = balance(line, {cycleTime: 9}, {maxOperators: 2});
 * console.log(operators, status);
 * ```
 * ```text
 * 18
 * 3 optimal
 * ```
 */
export function balance(line: Line, target: Target, options?: BalanceOptions & {method?: "optimal"}): OptimalResult;
export function balance(line: Line, target: Target, options: BalanceOptions & {method: Rule}): RuleResult;
export function balance(line: Line, target: Target, options?: BalanceOptions): OptimalResult | RuleResult;
export function balance(line: Line, target: Target, options?: BalanceOptions): OptimalResult | RuleResult {
  const known = searchOptions({...METHOD_OPTIONS, method: oneOf(METHODS)}, options);
  return methods.balance(checkedLine(line), checkedTarget(target), known);
}

/**
 * Runs every method, or those named, on one line. A fault of the line itself is thrown, and one method's failure is
 * part of the answer.
 *
 * @example
 * ```js
 * import {compareMethods} from "taktbook";
 *
 * const line = {tasks: [5, 4, 3, 3, 3, 2].map((time, index) => ({id: `T${index}`, time, predecessors: []}))};
 * for (const {method, value} of compareMethods(line, {cycleTime: 10}, {methods: ["rpw", "optimal"]}))
 *   console.log(method, value.stations.length);
 * ```
 * ```text
 * rpw 3
 * optimal 2
 * ```
 */
export function compareMethods(
  line: Line,
  target: Target,
  options?: Omit<BalanceOptions, "method"> & {readonly methods?: readonly Method[]}
): MethodOutcome[] {
  const known = searchOptions({...METHOD_OPTIONS, methods: listOf(oneOf(METHODS), "a list of methods")}, options);
  return methods.compareMethods(checkedLine(line), checkedTarget(target), known);
}

/**
 * The cycle times worth having: the shortest for each number of operators, who on the textbook line are the stations.
 *
 * @example
 * ```js
 * import {staircase} from "taktbook";
 *
 * const line = {tasks: [3, 9, 2, 4].map((time, index) => ({id: `T${index}`, time, predecessors: []}))};
 * for (const {stations, cycleTime} of staircase(line, {keepOrder: true}).steps) console.log(stations, cycleTime);
 * ```
 * ```text
 * 1 18
 * 2 12
 * 3 9
 * ```
 */
export function staircase(line: Line, options?: StaircaseOptions): Staircase {
  return climb(checkedLine(line), searchOptions(STAIRCASE_OPTIONS, options));
}

function searchOptions<Options extends StaircaseOptions | BalanceOptions>(
  kinds: Readonly<Record<string, Kind>>,
  options: Options | undefined
): Options {
  const known = checkedOptions(kinds, options);
  requireLimits(known);
  return known;
}
