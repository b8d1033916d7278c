// Dual feasible functions: weights for the nodes such that no operator can carry more than a known total.
// The weight of all the nodes, divided by that total, is a lower bound on the operators.
// Fekete and Schepers (2001), Mathematical Programming 91; Martello and Toth (1990), Discrete Applied Mathematics 28.
import {largest, range, sum} from "../../../common/numbers.js";
import {type Capacity, crewFor, ticksPerOperator} from "../instance/capacity.js";
import {areIncompatible, type Instance, ticksOf} from "../instance/instance.js";
import {blendedTicks} from "./zone-blends.js";

export interface DualFeasibleFunction {
  /** Whole numbers. */
  readonly weights: readonly number[];
  /** A station weighs no more than this for each of its operators. */
  readonly perOperator: number;
}

const ROUNDINGS_KEPT = 3;
const ROWS_ROUNDED = 3;
const MOST_THRESHOLDS = 16;
const MOST_SHARES = 8;
const LARGEST_CLIQUE = 300;

/** The work of each row, in row order, and then the strongest of the other functions. */
export function dualFeasibleFunctions(instance: Instance, capacity: Capacity): DualFeasibleFunction[] {
  const {nodes, rules} = instance;
  const totals = ticksOf(instance);
  const perOperator = ticksPerOperator(capacity);
  const work = totals.map((_, row) => ({weights: nodes.map((node) => node.ticks[row]), perOperator}));
  const heaviest = range(totals.length).sort((a, b) => totals[b] - totals[a]);
  // Several operators can share the remainders that these functions round up.
  const roundings = heaviest
    .slice(0, rules.maxOperators === 1 ? ROWS_ROUNDED : 0)
    .flatMap((row) => [...shareRoundings(work[row]), ...thresholdRoundings(work[row])])
    .map((rounding) => ({rounding, bound: sum(rounding.weights) / rounding.perOperator}))
    .sort((a, b) => b.bound - a.bound)
    .slice(0, ROUNDINGS_KEPT);
  // Even nodes that take no time need a station.
  const presence = {weights: nodes.map(() => 1), perOperator: nodes.length};
  return [
    ...work,
    ...roundings.map(({rounding}) => rounding),
    ...byZoneBlends(instance, capacity),
    conflictClique(instance, capacity),
    presence
  ];
}

function byZoneBlends(instance: Instance, capacity: Capacity): DualFeasibleFunction[] {
  const blended = blendedTicks(instance);
  // Weights are whole numbers, so they count in fractions of a tick where 30 bits leave room.
  const scale = Math.max(1, Math.min(1024, Math.floor(2 ** 30 / largest(capacity))));
  const perOperator = scale * ticksPerOperator(capacity);
  return blended ? [{weights: blended.map((ticks) => Math.floor(ticks * scale)), perOperator}] : [];
}

// Fekete and Schepers' functions. With k = 1, a node over half the cycle counts as a whole station; with k = 2, one
// over a third counts as half; and so on.
function shareRoundings({weights, perOperator}: DualFeasibleFunction): DualFeasibleFunction[] {
  return range(MOST_SHARES).map((index) => {
    const k = index + 1;
    const round = (ticks: number): number => {
      const shares = (ticks * (k + 1)) / perOperator;
      return Number.isInteger(shares) ? shares * k : Math.floor(shares) * (k + 1);
    };
    return {weights: weights.map(round), perOperator: k * (k + 1)};
  });
}

// Martello and Toth's bound: nodes under a threshold count as nothing, and so a node that leaves room for no others
// counts as a whole station.
function thresholdRoundings({weights, perOperator: limit}: DualFeasibleFunction): DualFeasibleFunction[] {
  const gaps = weights.filter((ticks) => 2 * ticks > limit + 1).map((ticks) => limit - ticks + 1);
  const thresholds = [...new Set(gaps)].sort((a, b) => a - b);
  const stride = Math.ceil(thresholds.length / MOST_THRESHOLDS);
  return thresholds
    .filter((_, index) => index % stride === 0)
    .map((least) => ({
      weights: weights.map((ticks) => (ticks > limit - least ? limit : ticks < least ? 0 : ticks)),
      perOperator: limit
    }));
}

// Nodes of which no two can share a station, gathered greedily from the most restricted down. Each weighs as many
// operators as it needs alone.
function conflictClique(instance: Instance, capacity: Capacity): DualFeasibleFunction {
  const {nodes} = instance;
  const limit = largest(capacity);
  const longest = nodes.map(({ticks}) => largest(ticks));
  const restriction = nodes.map(
    ({apart, earliest, latest}, node) => longest[node] / limit + apart.length / 8 + (earliest === latest ? 1 : 0)
  );
  const members: number[] = [];
  const weights = nodes.map(() => 0);
  for (const node of range(nodes.length).sort((a, b) => restriction[b] - restriction[a])) {
    if (members.length === LARGEST_CLIQUE) break;
    if (members.findLast((other) => !areIncompatible(instance, node, other, limit)) !== undefined) continue;
    members.push(node);
    const alone = crewFor(instance, capacity, longest[node], nodes[node].crew);
    weights[node] = alone < Infinity ? alone : nodes[node].crew;
  }
  return {weights, perOperator: 1};
}
