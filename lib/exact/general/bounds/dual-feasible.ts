// Ways to weigh nodes so that no station holds more than a known weight. Each gives a lower bound on the stations.
import {largest, range, sum} from "../../../common/numbers.js";
import {areIncompatible, type Instance, ticksOf} from "../instance/instance.js";

export interface DualFeasibleFunction {
  readonly weights: readonly number[];
  /** No station weighs more. */
  readonly capacity: number;
}

const ROUNDINGS_KEPT = 3;
const MODELS_ROUNDED = 3;
const MOST_THRESHOLDS = 16;
const MOST_SHARES = 8;
const MOST_LONERS = 500;

/** The work of each model, in model order, and then the most telling of the other measures. */
export function dualFeasibleFunctions(instance: Instance, capacity: number): DualFeasibleFunction[] {
  const totals = ticksOf(instance);
  const work = totals.map((_, model) => ({weights: instance.nodes.map((node) => node.ticks[model]), capacity}));
  const heaviest = range(totals.length).sort((a, b) => totals[b] - totals[a]);
  const roundings = heaviest
    .slice(0, MODELS_ROUNDED)
    .flatMap((model) => [...shareRoundings(work[model]), ...thresholdRoundings(work[model])])
    .map((measure) => ({measure, stations: sum(measure.weights) / measure.capacity}))
    .sort((a, b) => b.stations - a.stations)
    .slice(0, ROUNDINGS_KEPT);
  // Even nodes that take no time need a station.
  const presence = {weights: instance.nodes.map(() => 1), capacity: instance.nodes.length};
  return [...work, ...roundings.map(({measure}) => measure), loners(instance, capacity), presence];
}

// Fekete and Schepers' dual feasible functions. With k = 1, a node over half the cycle counts as a whole station;
// with k = 2, one over a third counts as half; and so on.
function shareRoundings({weights, capacity}: DualFeasibleFunction): DualFeasibleFunction[] {
  return range(MOST_SHARES).map((index) => {
    const k = index + 1;
    const round = (ticks: number): number => {
      const shares = (ticks * (k + 1)) / capacity;
      return Number.isInteger(shares) ? shares * k : Math.floor(shares) * (k + 1);
    };
    return {weights: weights.map(round), capacity: k * (k + 1)};
  });
}

// Martello and Toth's bound: nodes under a threshold count as nothing, and so a node that leaves room for no others
// counts as a whole station.
function thresholdRoundings({weights, capacity}: DualFeasibleFunction): DualFeasibleFunction[] {
  const gaps = weights.filter((ticks) => 2 * ticks > capacity + 1).map((ticks) => capacity - ticks + 1);
  const thresholds = [...new Set(gaps)].sort((a, b) => a - b);
  const stride = Math.ceil(thresholds.length / MOST_THRESHOLDS);
  return thresholds
    .filter((_, index) => index % stride === 0)
    .map((least) => ({
      weights: weights.map((ticks) => (ticks > capacity - least ? capacity : ticks < least ? 0 : ticks)),
      capacity
    }));
}

// A set of nodes of which no two can share a station, gathered greedily from the most restricted down.
function loners(instance: Instance, capacity: number): DualFeasibleFunction {
  const {nodes} = instance;
  const awkwardness = nodes.map(
    ({ticks, apart, earliest, latest}) => largest(ticks) / capacity + apart.length / 8 + (earliest === latest ? 1 : 0)
  );
  const members: number[] = [];
  const weights = nodes.map(() => 0);
  for (const node of range(nodes.length).sort((a, b) => awkwardness[b] - awkwardness[a])) {
    if (members.length === MOST_LONERS) break;
    if (members.findLast((other) => !areIncompatible(instance, node, other, capacity)) !== undefined) continue;
    members.push(node);
    weights[node] = 1;
  }
  return {weights, capacity: 1};
}
