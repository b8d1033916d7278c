// Easier problems whose fewest stations are a lower bound. Often their best balance suits the real line as well.
import {range} from "../../common/numbers.js";
import {independentParts, nodesByZone} from "./parts.js";
import {hasWindows, type Problem} from "./problem.js";

export interface Relaxation {
  /** It has the nodes of the real problem under the same numbers. */
  readonly problem: Problem;
  /** Groups of nodes that share no station. Nodes in none are left out. */
  readonly groups: readonly (readonly number[])[];
  /** Its balance is needed even when it cannot raise the bound: it shows how the deadlines can be met. */
  readonly isGuide?: boolean;
}

/** Beyond this, a search hardly ever improves on the bounds of `measures.ts`. */
const MOST_NODES_TO_PACK = 150;

export function relaxationsOf(problem: Problem): Relaxation[] {
  const all = range(problem.nodes.length);
  const zones = nodesByZone(problem);
  const due = all.filter((node) => problem.nodes[node].latest < Infinity);
  const relaxations: Relaxation[] = [];
  if (due.length > 0 && due.length < all.length) relaxations.push({problem, groups: [due], isGuide: true});
  if (zones.length > 1) relaxations.push({problem, groups: zones});
  if (hasWindows(problem)) {
    const anywhere = {...problem, nodes: problem.nodes.map((node) => ({...node, earliest: 1, latest: Infinity}))};
    relaxations.push({problem: anywhere, groups: independentParts(anywhere)});
  } else if (zones.length < 2 && all.length <= MOST_NODES_TO_PACK && problem.followers.flat().length > 0) {
    const noArcs = all.map(() => []);
    relaxations.push({problem: {...problem, predecessors: noArcs, followers: noArcs}, groups: [all]});
  }
  return relaxations;
}
