import {range} from "../../../common/numbers.js";
import {NO_ZONE} from "../../../line/bundles.js";
import {strongComponents} from "../../../line/graph.js";
import {hasWindows, type Instance, pieceOf} from "./instance.js";

/**
 * Splits a line into parts that never share a station or compete for a place, in an order that respects precedence.
 * Balances of the parts, one after another, are a balance of the line, and any balance can be regrouped that way.
 * So the fewest stations of the line are the sum of the fewest stations of its parts.
 */
export function independentParts(instance: Instance): number[][] {
  return separateStretches(instance).flatMap((stretch) =>
    zoneGroups(pieceOf(instance, stretch)).map((group) => group.map((node) => stretch[node]))
  );
}

/** The nodes of each zone. Nodes without a zone are left out. */
export function nodesByZone({nodes}: Instance): number[][] {
  const zones = new Map<number, number[]>();
  nodes.forEach(({zone}, node) => {
    if (zone !== NO_ZONE && !zones.get(zone)?.push(node)) zones.set(zone, [node]);
  });
  return [...zones.values()];
}

// Stretches of floor that no window bridges. Windows already follow precedence, so no arc runs back between them.
function separateStretches({nodes}: Instance): number[][] {
  const stretches: number[][] = [];
  let reach = -Infinity;
  for (const node of range(nodes.length).sort((a, b) => nodes[a].earliest - nodes[b].earliest)) {
    if (nodes[node].earliest > reach) stretches.push([]);
    stretches[stretches.length - 1].push(node);
    reach = Math.max(reach, nodes[node].latest);
  }
  return stretches.map(rising);
}

// Zones stay together when work passes back and forth between them. A node without a zone could join any of them.
function zoneGroups(instance: Instance): number[][] {
  if (hasWindows(instance) || instance.nodes.some((node) => node.zone === NO_ZONE))
    return [range(instance.nodes.length)];
  const arcs = instance.followers.map((targets) => [...targets]);
  for (const zone of nodesByZone(instance))
    for (const [turn, node] of zone.entries()) arcs[node].push(zone[(turn + 1) % zone.length]);
  return strongComponents(arcs).map(rising);
}

function rising(nodes: number[]): number[] {
  return nodes.sort((a, b) => a - b);
}

/** With one kind of machine a station, the kinds are zones. That lets a line without zones split, and be bounded, by them. */
export function withMachinesAsZones(instance: Instance): Instance {
  if (instance.rules.maxMachines !== 1 || nodesByZone(instance).length > 0) return instance;
  const nodes = instance.nodes.map((node) => ({...node, zone: node.machines[0] ?? NO_ZONE, machines: []}));
  return {...instance, nodes};
}
