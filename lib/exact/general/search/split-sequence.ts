// Cuts a fixed sequence of nodes into stations by dynamic programming: a shortest path over the cuts, as in
// Klein (1963), "On assembly line balancing", Operations Research 11.
import {range} from "../../../common/numbers.js";
import {NO_ZONE} from "../../../line/bundles.js";
import type {Budget} from "../../budget.js";
import {type Capacity, crewFor, crewPenalty} from "../instance/capacity.js";
import {type Assignment, hasWindows, type Instance} from "../instance/instance.js";

/** One way to cut the nodes before a position into stations. */
interface Label {
  readonly position: number;
  readonly operators: number;
  readonly penalty: number;
  /** The place of its last station. */
  readonly place: number;
  readonly before?: Label;
}

/**
 * The stations with the fewest operators, and among those the smallest, that do the nodes in this order.
 * Once the budget is spent it goes on greedily. So the answer, or the lack of one, is a proof only if it is not.
 */
export function splitSequence(
  instance: Instance,
  capacity: Capacity,
  order: readonly number[],
  budget: Budget
): Assignment | undefined {
  const labels = range(order.length + 1).map((): Label[] => []);
  labels[0].push({position: 0, operators: 0, penalty: 0, place: -Infinity});
  const positionOf = new Int32Array(order.length);
  for (const [position, node] of order.entries()) positionOf[node] = position;
  const countsPlaces = hasWindows(instance);
  let furthest = 0;

  for (let first = 0; first < order.length; first++) {
    if (labels[first].length === 0 || (budget.stopped && first < furthest)) continue;
    for (const {end, crew, earliest, latest} of stationsFrom(instance, capacity, order, positionOf, first, budget))
      for (const before of labels[first]) {
        const place = countsPlaces ? Math.max(before.place + 1, earliest) : 0;
        if (place > latest) continue;
        const penalty = before.penalty + crewPenalty(crew, instance);
        const label = {position: end, operators: before.operators + crew, penalty, place, before};
        if (budget.spend(labels[end].length) && labels[end].length > 0) continue;
        if (labels[end].some((other) => dominates(other, label))) continue;
        labels[end] = [...labels[end].filter((other) => !dominates(label, other)), label];
        furthest = Math.max(furthest, end);
      }
  }
  const stations: number[][] = [];
  for (let label = labels[order.length].sort(byCost)[0]; label?.before; label = label.before)
    stations.push(order.slice(label.before.position, label.position));
  return stations.length > 0 ? stations.reverse() : undefined;
}

function byCost(a: Label, b: Label): number {
  return a.operators - b.operators || a.penalty - b.penalty;
}

function dominates(a: Label, b: Label): boolean {
  return a.place <= b.place && byCost(a, b) <= 0;
}

interface Cut {
  readonly end: number;
  readonly crew: number;
  readonly earliest: number;
  readonly latest: number;
}

/** The stations that start at a position, without those to which the next node could be added at no cost. */
function stationsFrom(
  instance: Instance,
  capacity: Capacity,
  order: readonly number[],
  positionOf: Int32Array,
  first: number,
  budget: Budget
): Cut[] {
  const {nodes, rules} = instance;
  const ticks = nodes[0].ticks.map(() => 0);
  const machines = new Set<number>();
  const cuts: Cut[] = [];
  let [zone, load, largestCrew, earliest, latest] = [NO_ZONE, 0, 1, -Infinity, Infinity];
  for (let position = first; position < order.length; position++) {
    const node = nodes[order[position]];
    budget.spend(ticks.length);
    if (node.zone !== NO_ZONE && zone !== NO_ZONE && node.zone !== zone) break;
    if (node.apart.some((other) => positionOf[other] >= first && positionOf[other] < position)) break;
    for (const machine of node.machines) machines.add(machine);
    for (let row = 0; row < ticks.length; row++) {
      ticks[row] += node.ticks[row];
      load = Math.max(load, ticks[row]);
    }
    if (machines.size > rules.maxMachines || load > capacity[rules.maxOperators - 1]) break;
    zone = Math.max(zone, node.zone);
    largestCrew = Math.max(largestCrew, node.crew);
    [earliest, latest] = [Math.max(earliest, node.earliest), Math.min(latest, node.latest)];
    const crew = crewFor(instance, capacity, load, largestCrew);
    if (crew === Infinity) continue;
    // A node that sets its station's crew may be needed more by the next station.
    const last = cuts.at(-1);
    const isFree = last?.end === position && last.crew === crew && last.earliest === earliest && node.crew === 1;
    if (isFree && last.latest === latest) cuts.pop();
    cuts.push({end: position + 1, crew, earliest, latest});
  }
  return cuts;
}
