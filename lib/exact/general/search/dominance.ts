// Jackson's dominance rule (1956, Management Science 2), extended to rows, zones, machines and windows.
import {range, sum} from "../../../common/numbers.js";
import {reachable} from "../../../line/graph.js";
import type {Instance} from "../instance/instance.js";

/** Beyond this, comparing every pair costs more than a search that cannot finish anyway would gain. */
const MOST_NODES = 400;
/** The nearest in length are the likeliest to fit in a node's place. */
const MOST_KEPT = 24;

const known = new WeakMap<Instance, number[][]>();

/**
 * For each node, some nodes that are at least as hard to place later: as long in every row, in the same zone, with
 * its machines, due no later, and with all its followers. If one of them is ready and can take the node's spot at a
 * station, the two can trade stations in any balance, so that load need not be tried.
 * Nodes with an `apart` or a crew of their own never trade. A strict ranking keeps two equal nodes from ruling each
 * other out.
 */
export function dominatingNodes(instance: Instance): number[][] {
  const found = known.get(instance) ?? compareNodes(instance);
  known.set(instance, found);
  return found;
}

function compareNodes({nodes, followers}: Instance): number[][] {
  const dominating = nodes.map((): number[] => []);
  if (nodes.length > MOST_NODES) return dominating;
  const ahead = reachable(followers);
  const work = nodes.map((node) => sum(node.ticks));
  const ranking = range(nodes.length)
    .filter((node) => nodes[node].apart.length === 0 && nodes[node].crew === 1)
    .sort((a, b) => work[a] - work[b] || followers[a].length - followers[b].length || b - a);
  ranking.forEach((weak, rank) => {
    dominating[weak] = ranking
      .slice(rank + 1)
      .filter(
        (strong) =>
          nodes[strong].zone === nodes[weak].zone &&
          nodes[strong].latest <= nodes[weak].latest &&
          ahead[weak].every((bits, word) => (bits & ~ahead[strong][word]) === 0) &&
          nodes[weak].ticks.every((ticks, row) => ticks <= nodes[strong].ticks[row]) &&
          nodes[weak].machines.every((machine) => nodes[strong].machines.includes(machine))
      )
      .slice(0, MOST_KEPT);
  });
  return dominating;
}
