// What precedence implies at one cycle time: the tails of Johnson (1988), Management Science 34.
import {largest} from "../../../common/numbers.js";
import {reachable} from "../../../line/graph.js";
import {type Capacity, ticksPerOperator, wholeOperators} from "../instance/capacity.js";
import {areIncompatible, heaviestRow, type Instance} from "../instance/instance.js";

export interface Tails {
  /** For each node, the work of itself and all that follows it, in the heaviest row: its positional weight. */
  readonly workAhead: readonly number[];
  /** For each node, the operators needed from its own station to the end of the line. Never less than a follower's. */
  readonly operators: readonly number[];
  /** For each node, the last place that leaves room for its followers. Never after a follower's. */
  readonly latest: readonly number[];
}

// It takes time quadratic in the nodes, and the search for the shortest cycle asks again at every cycle it tries.
const knownWork = new WeakMap<Instance["followers"], number[]>();

export function tailsOf(instance: Instance, capacity: Capacity): Tails {
  const {nodes, followers} = instance;
  const workAhead = knownWork.get(followers) ?? sumWorkAhead(instance);
  knownWork.set(followers, workAhead);
  const [limit, perOperator] = [largest(capacity), ticksPerOperator(capacity)];
  const operators = workAhead.map((work) => Math.max(1, wholeOperators(work / perOperator)));
  const latest = nodes.map((node) => node.latest);
  for (let node = nodes.length - 1; node >= 0; node--)
    for (const next of followers[node]) {
      if (operators[next] < operators[node] && latest[next] > latest[node]) continue;
      const gap = areIncompatible(instance, node, next, limit) ? 1 : 0;
      operators[node] = Math.max(operators[node], operators[next] + gap);
      latest[node] = Math.min(latest[node], latest[next] - gap);
    }
  return {workAhead, operators, latest};
}

function sumWorkAhead(instance: Instance): number[] {
  const row = heaviestRow(instance);
  const ticks = instance.nodes.map((node) => node.ticks[row]);
  // The work of every byte's worth of nodes, so that a set of thousands is summed eight at a time.
  const byteSums = new Int32Array(Math.ceil(ticks.length / 32) * 4 * 256);
  for (let entry = 0; entry < byteSums.length; entry++) {
    const lowest = entry & -entry & 255;
    if (lowest) byteSums[entry] = byteSums[entry - lowest] + (ticks[(entry >> 8) * 8 + 31 - Math.clz32(lowest)] ?? 0);
  }
  return reachable(instance.followers).map((set, node) => {
    let work = ticks[node];
    for (let byte = node >> 3; byte < set.length * 4; byte++)
      work += byteSums[byte * 256 + ((set[byte >> 2] >>> (8 * (byte & 3))) & 255)];
    return work;
  });
}
