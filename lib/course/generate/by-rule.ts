import {fillStations} from "../../heuristics/fill-stations.js";
import {ruleConventions} from "../../heuristics/options.js";
import {rankBundles} from "../../heuristics/priorities.js";
import {idsIn} from "../../heuristics/record-steps.js";
import {bundleTasks} from "../../line/bundles.js";
import {toTicks} from "../../line/exact-time.js";
import {indexLine} from "../../line/indexed-line.js";
import type {Line} from "../../line/model.js";
import type {ExerciseRule} from "../givens.js";
import {fillingRule} from "../kinds/next-station.js";

/**
 * The ids at each of a rule's stations, without the judging and measuring that a result gets. Marking a class draws
 * thousands of lines and keeps few. Every task must fit the cycle time.
 */
export function filledByRule(line: Line, cycleTime: number, rule: ExerciseRule, closesAtMisfit = false): string[][] {
  const method = fillingRule(rule);
  const indexed = indexLine(line);
  const bundled = bundleTasks(indexed);
  const {order} = rankBundles(
    indexed,
    bundled,
    method,
    ruleConventions({method, columns: "earliest", tieBreak: "longest"})
  );
  const {stations} = fillStations(bundled, toTicks(cycleTime, indexed.scale), {order, closesAtMisfit});
  return stations.map(({bundles}) => idsIn(indexed, bundled, bundles));
}
