// What precedence implies at one cycle time.
import {largest} from "../../../common/numbers.js";
import {membersOf, reachable} from "../../../line/graph.js";
import {areIncompatible, type Instance, ticksOf} from "../instance/instance.js";

export interface Tails {
  /** For each node, the work of itself and all that follows it, on the heaviest model. */
  readonly workAhead: readonly number[];
  /** For each node, the stations needed from its own to the end of the line. Never less than a follower's. */
  readonly tails: readonly number[];
  /** For each node, the last place that leaves room for its followers. Never after a follower's. */
  readonly latest: readonly number[];
}

// It takes time quadratic in the nodes, and the search for the shortest cycle asks again at every cycle it tries.
const knownWork = new WeakMap<Instance["followers"], number[]>();

export function tailsOf(instance: Instance, capacity: number): Tails {
  const {nodes, followers} = instance;
  const workAhead = knownWork.get(followers) ?? sumWorkAhead(instance);
  knownWork.set(followers, workAhead);
  const tails = workAhead.map((work) => Math.max(1, Math.ceil(work / capacity)));
  const latest = nodes.map((node) => node.latest);
  for (let node = nodes.length - 1; node >= 0; node--)
    for (const next of followers[node]) {
      if (tails[next] < tails[node] && latest[next] > latest[node]) continue;
      const gap = areIncompatible(instance, node, next, capacity) ? 1 : 0;
      tails[node] = Math.max(tails[node], tails[next] + gap);
      latest[node] = Math.min(latest[node], latest[next] - gap);
    }
  return {workAhead, tails, latest};
}

export function heaviestModel(instance: Instance): number {
  const totals = ticksOf(instance);
  return totals.indexOf(largest(totals));
}

function sumWorkAhead(instance: Instance): number[] {
  const model = heaviestModel(instance);
  const ticks = instance.nodes.map((node) => node.ticks[model]);
  return reachable(instance.followers).map((set, node) =>
    membersOf(set).reduce((work, follower) => work + ticks[follower], ticks[node])
  );
}
