// Easier instances whose fewest operators are a lower bound. Often their best balance suits the real line as well.
import {range} from "../../../common/numbers.js";
import {hasWindows, type Instance} from "../instance/instance.js";
import {independentParts, nodesByZone} from "../instance/parts.js";

export interface Relaxation {
  /** It has the nodes of the real instance under the same numbers. */
  readonly instance: Instance;
  /** Groups of nodes that share no station. Nodes in none are left out. */
  readonly groups: readonly (readonly number[])[];
  /** Its balance is needed even when it cannot raise the bound: it shows how the deadlines can be met. */
  readonly isGuide?: boolean;
}

/** Beyond this, a search without precedence hardly ever improves on the dual feasible functions. */
const MOST_NODES_TO_PACK = 150;

export function relaxationsOf(instance: Instance): Relaxation[] {
  const all = range(instance.nodes.length);
  const zones = nodesByZone(instance);
  const due = all.filter((node) => instance.nodes[node].latest < Infinity);
  const relaxations: Relaxation[] = [];
  // Leaving out a node that sets its station's crew could make the rest harder to place, not easier.
  if (!instance.rules.isCrewSet) {
    if (due.length > 0 && due.length < all.length) relaxations.push({instance, groups: [due], isGuide: true});
    if (zones.length > 1) relaxations.push({instance, groups: zones});
  }
  if (hasWindows(instance)) {
    const anywhere = {...instance, nodes: instance.nodes.map((node) => ({...node, earliest: 1, latest: Infinity}))};
    relaxations.push({instance: anywhere, groups: independentParts(anywhere)});
  } else if (zones.length < 2 && all.length <= MOST_NODES_TO_PACK && instance.followers.flat().length > 0) {
    const noArcs = all.map(() => []);
    relaxations.push({instance: {...instance, predecessors: noArcs, followers: noArcs}, groups: [all]});
  }
  return relaxations;
}
