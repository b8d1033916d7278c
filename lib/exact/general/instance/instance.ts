import {largest, range, sum} from "../../../common/numbers.js";
import {type Bundle, type BundledLine, NO_ZONE} from "../../../line/bundles.js";
import {type Arcs, reversed, topologicalOrder} from "../../../line/graph.js";

/** A line, or a piece of one, as the search sees it. Its nodes are bundles, numbered so that every arc runs upwards. */
export interface Instance {
  readonly nodes: readonly Bundle[];
  readonly predecessors: Arcs;
  readonly followers: Arcs;
  /** For each node, its number in the instance that this one was cut from. */
  readonly origin: readonly number[];
}

/** The nodes at each station, first station to last. */
export type Assignment = readonly (readonly number[])[];

export function instanceOf({bundles, predecessors, followers}: BundledLine): Instance {
  return select({nodes: bundles, predecessors}, topologicalOrder(followers));
}

/** The instance of some nodes alone, given in rising order, without the zones and windows that no longer bind. */
export function pieceOf(instance: Instance, members: readonly number[]): Instance {
  const piece = select(instance, members);
  const zones = new Set(piece.nodes.map((node) => node.zone).filter((zone) => zone !== NO_ZONE));
  // With a station for every node, the line still ends by this place.
  const lastNeeded = largest(piece.nodes.map((node) => node.earliest)) + members.length - 1;
  const isHurried = piece.nodes.some((node) => node.latest < lastNeeded);
  const nodes = piece.nodes.map((node) => ({
    ...node,
    zone: zones.size > 1 ? node.zone : NO_ZONE,
    earliest: isHurried ? node.earliest : 1,
    latest: node.latest < lastNeeded ? node.latest : Infinity
  }));
  return {...piece, nodes};
}

function select(whole: Pick<Instance, "nodes" | "predecessors">, origin: readonly number[]): Instance {
  const numberOf = new Map(origin.map((node, index) => [node, index]));
  const kept = (nodes: readonly number[]): number[] => nodes.flatMap((node) => numberOf.get(node) ?? []);
  const predecessors = origin.map((node) => kept(whole.predecessors[node]));
  const nodes = origin.map((node) => ({...whole.nodes[node], apart: kept(whole.nodes[node].apart)}));
  return {nodes, predecessors, followers: reversed(predecessors), origin};
}

/** The same line seen from its end, with places negated. Its balances are this one's, reversed. */
export function mirrored(instance: Instance): Instance {
  const flip = (node: Bundle): Bundle => ({...node, earliest: -node.latest, latest: -node.earliest});
  const nodes = hasWindows(instance) ? instance.nodes.map(flip) : instance.nodes;
  return select({nodes, predecessors: instance.followers}, range(nodes.length).reverse());
}

/** Earliest places alone never bind, because places may stay unused. */
export function hasWindows({nodes}: Instance): boolean {
  return nodes.some((node) => node.latest < Infinity);
}

/** One model and no restriction that binds. */
export function isPlain(instance: Instance): boolean {
  const isFree = ({ticks, zone, apart}: Bundle): boolean =>
    ticks.length === 1 && zone === NO_ZONE && apart.length === 0;
  return !hasWindows(instance) && instance.nodes.every(isFree);
}

/** Stations in the numbering of the instance that `piece` was cut from. */
export function inOrigin(piece: Instance, stations: Assignment): Assignment {
  return stations.map((station) => station.map((node) => piece.origin[node]));
}

/** The ticks that some nodes take on each model. */
export function ticksOf({nodes}: Instance, members: readonly number[] = range(nodes.length)): number[] {
  return nodes[0].ticks.map((_, model) => sum(members.map((node) => nodes[node].ticks[model])));
}

export function busiestTicks(instance: Instance, stations: Assignment): number {
  return largest(stations.flatMap((station) => ticksOf(instance, station)));
}

/** Whether time, zones and `apart` let these nodes be one station. */
export function canShareStation(instance: Instance, members: readonly number[], capacity: number): boolean {
  const here = new Set(members);
  const nodes = members.map((node) => instance.nodes[node]);
  return (
    largest(ticksOf(instance, members)) <= capacity &&
    new Set(nodes.map((node) => node.zone).filter((zone) => zone !== NO_ZONE)).size <= 1 &&
    nodes.every((node) => !node.apart.some((other) => here.has(other)))
  );
}

/** Whether two nodes could not share a station even if they had it to themselves. */
export function areIncompatible({nodes}: Instance, first: number, second: number, capacity: number): boolean {
  const [a, b] = [nodes[first], nodes[second]];
  return (
    (a.zone !== b.zone && a.zone !== NO_ZONE && b.zone !== NO_ZONE) ||
    a.latest < b.earliest ||
    b.latest < a.earliest ||
    a.ticks.some((ticks, model) => ticks + b.ticks[model] > capacity) ||
    a.apart.includes(second)
  );
}
