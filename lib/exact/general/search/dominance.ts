import {range, sum} from "../../../common/numbers.js";
import {reachable} from "../../../line/graph.js";
import type {Instance} from "../instance/instance.js";

/** Beyond this, comparing every pair costs more than a search that cannot finish anyway would gain. */
const MOST_NODES = 400;

/**
 * Jackson's rule, with restrictions. For each node, the nodes that are at least as hard to place later: as long on
 * every model, in the same zone, due no later, and with all its followers. If one of them is ready and can take the
 * node's spot at a station, the two can trade stations in any balance, so that load need not be tried.
 * Nodes with an `apart` never trade. A strict ranking keeps two equal nodes from ruling each other out.
 */
export function strongerNodes({nodes, followers}: Instance, latest: readonly number[]): number[][] {
  if (nodes.length > MOST_NODES) return nodes.map(() => []);
  const ahead = reachable(followers);
  const work = nodes.map((node) => sum(node.ticks));
  const ranking = range(nodes.length)
    .filter((node) => nodes[node].apart.length === 0)
    .sort((a, b) => work[a] - work[b] || followers[a].length - followers[b].length || b - a);
  const stronger = nodes.map((): number[] => []);
  ranking.forEach((weak, rank) => {
    stronger[weak] = ranking
      .slice(rank + 1)
      .filter(
        (strong) =>
          nodes[strong].zone === nodes[weak].zone &&
          latest[strong] <= latest[weak] &&
          ahead[weak].every((bits, word) => (bits & ~ahead[strong][word]) === 0) &&
          nodes[weak].ticks.every((ticks, model) => ticks <= nodes[strong].ticks[model])
      );
  });
  return stronger;
}
