// A balance without any search, so that there is one to show at once and one to return when no time is given.
import {attempt} from "../../common/errors.js";
import {range, smallest} from "../../common/numbers.js";
import {applyRuleInTicks} from "../../heuristics/apply-rule.js";
import {allowsSeveralOperators, type Target} from "../../line/model.js";
import {Budget} from "../budget.js";
import type {Capacity} from "./instance/capacity.js";
import type {Assignment, Instance} from "./instance/instance.js";
import type {PreparedLine} from "./instance/prepared-line.js";
import {splitSequence} from "./search/split-sequence.js";

/** The ranked positional weight rule's stations. It may find none, and does not cover operators or machines. */
export function stationsByRule({indexed, instance}: PreparedLine, target: Target): Assignment | undefined {
  const {line} = indexed;
  if (allowsSeveralOperators(line) || line.maxMachines !== undefined) return undefined;
  const nodeOf = new Map(instance.nodes.map(({tasks}, node) => [line.tasks[tasks[0]].id, node]));
  const {value} = attempt(() => applyRuleInTicks(indexed, target, {method: "rpw"}));
  return value?.stations.map(({tasks}) => tasks.flatMap((id) => nodeOf.get(id) ?? []));
}

/** Cuts the nodes greedily into stations, in the order of their deadlines, zones and rows as far as precedence allows. */
export function greedyStations(instance: Instance): (capacity: Capacity) => Assignment | undefined {
  const {nodes, followers} = instance;
  const firstRow = nodes.map(({tasks}) => smallest(tasks));
  const turn = nodes.map(() => 0);
  range(nodes.length)
    .sort((a, b) => nodes[a].latest - nodes[b].latest || nodes[a].zone - nodes[b].zone || firstRow[a] - firstRow[b])
    .forEach((node, index) => {
      turn[node] = index;
    });
  for (let node = nodes.length - 1; node >= 0; node--)
    for (const next of followers[node]) turn[node] = Math.min(turn[node], turn[next]);
  const order = range(nodes.length).sort((a, b) => turn[a] - turn[b] || a - b);
  const spent = new Budget();
  spent.stopped = "time-limit";
  return (capacity) => splitSequence(instance, capacity, order, spent);
}
