// A balance without any search, so that there is one to show at once and one to return when no time is given.
import {attempt} from "../../common/errors.js";
import {range, smallest} from "../../common/numbers.js";
import {applyRuleInTicks} from "../../heuristics/apply-rule.js";
import {NO_ZONE} from "../../line/bundles.js";
import {allowsSeveralOperators, type Target} from "../../line/model.js";
import {Budget} from "../budget.js";
import type {Capacity} from "./instance/capacity.js";
import type {Assignment, Instance} from "./instance/instance.js";
import type {PreparedLine} from "./instance/prepared-line.js";
import {splitSequence} from "./search/split-sequence.js";

/** The rule cannot be interrupted. It takes about a second for this many pairs of tasks, and longer to find a cycle. */
const PAIRS_A_SECOND = 5e7;
const FILLS_FOR_A_CYCLE = 3;
const SECONDS_OF_GRACE = 0.05;
const MOST_PASSED_OVER = 100;

/**
 * The ranked positional weight rule's stations. It may find none, does not cover operators or machines, and is not
 * tried if it would take more than half of some seconds.
 */
export function stationsByRule(
  {indexed, instance}: PreparedLine,
  target: Target,
  seconds = Infinity
): Assignment | undefined {
  const {line} = indexed;
  const pairs = line.tasks.length ** 2 * (target.cycleTime === undefined ? FILLS_FOR_A_CYCLE : 1);
  if (pairs / PAIRS_A_SECOND > seconds / 2 + SECONDS_OF_GRACE) return undefined;
  if (allowsSeveralOperators(line) || line.maxMachines !== undefined) return undefined;
  const nodeOf = new Map(instance.nodes.map(({tasks}, node) => [line.tasks[tasks[0]].id, node]));
  const {value} = attempt(() => applyRuleInTicks(indexed, target, {method: "rpw"}));
  return value?.stations.map(({tasks}) => tasks.flatMap((id) => nodeOf.get(id) ?? []));
}

/** Fills stations greedily, taking the nodes by deadline and then in table order, as far as precedence allows. It may find none. */
export function greedyStations(instance: Instance): (capacity: Capacity) => Assignment | undefined {
  const {nodes, followers} = instance;
  const firstRow = nodes.map(({tasks}) => smallest(tasks));
  const turn = nodes.map(() => 0);
  range(nodes.length)
    .sort((a, b) => nodes[a].latest - nodes[b].latest || firstRow[a] - firstRow[b])
    .forEach((node, index) => {
      turn[node] = index;
    });
  for (let node = nodes.length - 1; node >= 0; node--)
    for (const next of followers[node]) turn[node] = Math.min(turn[node], turn[next]);
  const order = range(nodes.length).sort((a, b) => turn[a] - turn[b] || a - b);
  // With its budget spent, the dynamic programme cuts greedily.
  const spent = new Budget();
  spent.stopped = "time-limit";
  return (capacity) => splitSequence(instance, capacity, firstFitOrder(instance, capacity, order), spent);
}

/** The order in which first fit takes the nodes, when each station passes over only so many before it closes. */
function firstFitOrder({nodes, predecessors, rules}: Instance, capacity: Capacity, order: readonly number[]): number[] {
  const isTaken = new Uint8Array(nodes.length);
  const taken: number[] = [];
  // The next node is the last here.
  const waiting = order.toReversed();
  while (waiting.length > 0) {
    const first = nodes[waiting[waiting.length - 1]];
    const rooms = first.ticks.map(() => capacity[(rules.isCrewSet ? first.crew : rules.maxOperators) - 1]);
    const machines = new Set<number>();
    const passed: number[] = [];
    let {zone} = first;
    while (waiting.length > 0 && passed.length < MOST_PASSED_OVER) {
      const index = waiting.pop() as number;
      const node = nodes[index];
      const fits =
        (node.zone === NO_ZONE || zone === NO_ZONE || node.zone === zone) &&
        node.earliest <= first.earliest &&
        node.crew <= first.crew &&
        predecessors[index].every((before) => isTaken[before]) &&
        node.ticks.every((ticks, row) => ticks <= rooms[row]) &&
        machines.size + node.machines.filter((machine) => !machines.has(machine)).length <= rules.maxMachines;
      if (!fits && node !== first) {
        passed.push(index);
        continue;
      }
      isTaken[index] = 1;
      taken.push(index);
      zone = Math.max(zone, node.zone);
      for (const machine of node.machines) machines.add(machine);
      for (let row = 0; row < rooms.length; row++) rooms[row] -= node.ticks[row];
    }
    waiting.push(...passed.reverse());
  }
  return taken;
}
