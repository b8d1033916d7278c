// The export that changes a running line.
import type {Line, Target} from "../line/model.js";
import {rebalance as replan} from "../rebalance/rebalance.js";
import type {RebalanceFrontier, RebalanceOptions, RebalancePlan} from "../rebalance/types.js";
import {checkedOptions, listOf, TEXT} from "./arguments.js";
import {BASIS_OPTIONS, checkedLine, checkedTarget, LINE_OPTIONS, SEARCH_OPTIONS} from "./line-arguments.js";

const STATION_NAMES = listOf(TEXT, 'a list of station names, such as ["2"]');
const OPTIONS = {
  ...LINE_OPTIONS,
  ...BASIS_OPTIONS,
  ...SEARCH_OPTIONS,
  close: STATION_NAMES,
  addAfter: STATION_NAMES,
  keep: listOf(TEXT, "a list of task ids")
};

/**
 * Changes today's line, which the tasks' `station` gives, as little as possible: the fewest moves that reach a cycle
 * time, or without a target, what each number of moves buys. When there is no plan, it throws an `InputError` whose
 * problem says what the stations can reach and where a new one helps most.
 *
 * @example
 * ```js
 * import {rebalance} from "taktbook";
 *
 * const tasks = [7, 5, 2, 4].map((time, row) => ({id: "ABCD"[row], time, predecessors: [], station: "1112"[row]}));
 * console.log(JSON.stringify(rebalance({tasks}, {cycleTime: 10}).moves));
 * for (const {moves, cycleTime} of rebalance({tasks}).frontier) console.log(moves, cycleTime);
 * ```
 * ```text
 * [{"task":"B","from":"1","to":"2"}]
 * 0 14
 * 1 9
 * ```
 */
export function rebalance(line: Line, target: Target, options?: RebalanceOptions<RebalancePlan>): RebalancePlan;
export function rebalance(
  line: Line,
  target?: undefined,
  options?: RebalanceOptions<RebalanceFrontier>
): RebalanceFrontier;
export function rebalance(line: Line, target?: Target, options?: RebalanceOptions): RebalancePlan | RebalanceFrontier;
export function rebalance(
  line: Line,
  target?: Target,
  options?: RebalanceOptions<never>
): RebalancePlan | RebalanceFrontier {
  const known = checkedOptions(OPTIONS, options) as RebalanceOptions;
  return replan(checkedLine(line), target == null ? undefined : checkedTarget(target), known);
}
