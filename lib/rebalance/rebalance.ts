import {refuse, requirePositive} from "../common/errors.js";
import {Budget} from "../exact/budget.js";
import {bundleTasks} from "../line/bundles.js";
import {requireBalanceable} from "../line/clashes.js";
import {indexLine} from "../line/indexed-line.js";
import {withLineOptions} from "../line/line-options.js";
import type {Line, Target} from "../line/model.js";
import {frontierOf} from "./frontier.js";
import {RebalanceInstance} from "./instance.js";
import {planFor} from "./plan.js";
import {todaysStations} from "./stations.js";
import type {RebalanceFrontier, RebalanceOptions, RebalancePlan} from "./types.js";

/**
 * Changes today's line as little as possible: the fewest moves that reach a cycle time, or without a target, what each
 * number of moves buys. Stations keep their names, their order and their operators.
 *
 * Throws an `InputError` when there is no plan. Its problem is an `OutOfReach`, which says what would work.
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
  given: RebalanceOptions<never> = {}
): RebalancePlan | RebalanceFrontier {
  const options = given as RebalanceOptions;
  const budget = new Budget(options);
  if (target && (target.stations ?? target.operators) !== undefined)
    refuse(
      "unsupported",
      "Rebalancing keeps today's stations and operators, so its target is a cycle time. To change the stations, close or add some."
    );
  if (target?.cycleTime !== undefined) requirePositive(target.cycleTime, "The cycle time");
  const instance = runningLine(withLineOptions(line, options), options);
  return target?.cycleTime === undefined
    ? frontierOf(instance, options, budget)
    : planFor(instance, target.cycleTime, options, budget);
}

function runningLine({maxOperators, ...line}: Line, options: RebalanceOptions): RebalanceInstance {
  const indexed = indexLine(line);
  if (line.shape === "u" || line.tasks.some(({back}) => back))
    refuse("unsupported", "A U-line cannot be rebalanced. Balance it afresh, or rebalance a straight line.");
  const bundled = bundleTasks(indexed);
  requireBalanceable(indexed, bundled, {stations: line.tasks.length});
  const instance = new RebalanceInstance(indexed, bundled, todaysStations(line), options);
  const crowded = instance.stations.find(
    ({operators = 1}) => typeof maxOperators === "number" && operators > maxOperators
  );
  if (crowded)
    refuse(
      "unsupported",
      `Station ${crowded.name} has ${crowded.operators} operators, more than the ${maxOperators} allowed, and rebalancing keeps each station's operators. Raise the limit, or change today's operators.`
    );
  return instance;
}
