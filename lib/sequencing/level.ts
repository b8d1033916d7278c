// The most level sequence as an assignment problem, after Kubiak and Sethi (1991), "A note on 'Level schedules for
// mixed-model assembly lines in just-in-time production systems'", Management Science 37(1).
import {smallest, sum} from "../common/numbers.js";
import {LinearAssignment} from "../layout/linear-assignment.js";
import {inBatches} from "./demand.js";

/**
 * The order of models with the least deviation. Making a model's j-th unit at position p adds 2j − 1 − 2k × share
 * to the deviation at every position k from p on, wherever the other units are. So each unit has a cost for each
 * position, and the cheapest assignment is the best sequence.
 *
 * @example
 * ```js
 * import {levelOrder} from "./level.js";
 *
 * console.log(levelOrder([2, 1]).join(" "));
 * ```
 * ```text
 * 0 1 0
 * ```
 */
export function levelOrder(units: readonly number[]): number[] {
  const total = sum(units);
  const modelOf = inBatches(units);
  const costs = new Float64Array(total * total);
  modelOf.forEach((model, row) => {
    const copy = row - modelOf.indexOf(model) + 1;
    const own = costs.subarray(row * total, (row + 1) * total);
    // Multiplied by the total, every cost is a whole number, so the proof has no rounding in it.
    let added = 0;
    for (let position = total; position >= 1; position--) {
      added += (2 * copy - 1) * total - 2 * position * units[model];
      own[position - 1] = added;
    }
    const atIdealPosition = smallest(own);
    for (let column = 0; column < total; column++) own[column] -= atIdealPosition;
  });
  const assignment = new LinearAssignment(total);
  assignment.solve(costs, total, total, Infinity);
  return Array.from({length: total}, (_, position) => modelOf[assignment.rowAt[position]]);
}
