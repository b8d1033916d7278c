import {largest, range} from "../../../common/numbers.js";
import {type Bundle, NO_ZONE} from "../../../line/bundles.js";
import {type Arcs, reversed} from "../../../line/graph.js";

/** What is placed as one: a task, or tasks that must stay together. */
export interface Node extends Bundle {
  /** With operators "as needed", those that its longest task calls for. Otherwise 1. */
  readonly crew: number;
}

/** What holds for every station. */
export interface StationRules {
  readonly maxOperators: number;
  /** A station has exactly the largest `crew` of its nodes, however much work it holds. */
  readonly isCrewSet: boolean;
  readonly maxMachines: number;
}

/**
 * An instance of the generalised assembly line balancing problem: a line, or a piece of one, as the search sees it.
 * Its nodes are numbered so that every arc runs upwards. Each has ticks in several rows, which must all fit.
 */
export interface Instance {
  readonly nodes: readonly Node[];
  readonly predecessors: Arcs;
  readonly followers: Arcs;
  readonly rules: StationRules;
  /** For each node, its number in the instance that this one was cut from. */
  readonly origin: readonly number[];
}

/** The nodes at each station, first station to last. The operators follow from the loads. */
export type Assignment = readonly (readonly number[])[];

/** The instance of the nodes in `origin`, numbered in that order, which must respect the arcs. */
export function select(whole: Omit<Instance, "followers" | "origin">, origin: readonly number[]): Instance {
  const numberOf = new Map(origin.map((node, index) => [node, index]));
  const kept = (nodes: readonly number[]): number[] => nodes.flatMap((node) => numberOf.get(node) ?? []);
  const predecessors = origin.map((node) => kept(whole.predecessors[node]));
  const nodes = origin.map((node) => ({...whole.nodes[node], apart: kept(whole.nodes[node].apart)}));
  return {nodes, predecessors, followers: reversed(predecessors), rules: whole.rules, origin};
}

/** The instance of some nodes alone, given in rising order, without the restrictions that no longer bind. */
export function pieceOf(instance: Instance, members: readonly number[]): Instance {
  const piece = select(instance, members);
  const zones = new Set(piece.nodes.map((node) => node.zone).filter((zone) => zone !== NO_ZONE));
  const hasMachineLimit = new Set(piece.nodes.flatMap((node) => node.machines)).size > piece.rules.maxMachines;
  // With a station for every node, the line still ends by this place.
  const lastNeeded = largest(piece.nodes.map((node) => node.earliest)) + members.length - 1;
  const hasDeadline = piece.nodes.some((node) => node.latest < lastNeeded);
  const nodes = piece.nodes.map((node) => ({
    ...node,
    zone: zones.size > 1 ? node.zone : NO_ZONE,
    machines: hasMachineLimit ? node.machines : [],
    earliest: hasDeadline ? node.earliest : 1,
    latest: node.latest < lastNeeded ? node.latest : Infinity
  }));
  const maxOperators = piece.rules.isCrewSet ? largest(nodes.map((node) => node.crew)) : piece.rules.maxOperators;
  const rules = {
    maxOperators,
    isCrewSet: piece.rules.isCrewSet && maxOperators > 1,
    maxMachines: hasMachineLimit ? piece.rules.maxMachines : Infinity
  };
  return {...piece, nodes, rules};
}

/** The same line seen from its end, with places negated. Its balances are this one's, reversed. */
export function mirrored(instance: Instance): Instance {
  const flip = (node: Node): Node => ({...node, earliest: -node.latest, latest: -node.earliest});
  const nodes = hasWindows(instance) ? instance.nodes.map(flip) : instance.nodes;
  return select({nodes, predecessors: instance.followers, rules: instance.rules}, range(nodes.length).reverse());
}

/** Earliest places alone never bind, because places may stay unused. */
export function hasWindows({nodes}: Instance): boolean {
  return nodes.some((node) => node.latest < Infinity);
}

/** Whether precedence leaves the nodes only one order. */
export function isChain({predecessors}: Instance): boolean {
  return predecessors.every((before, node) => node === 0 || before.includes(node - 1));
}

/** One row, one operator a station and no restriction that binds. */
export function isSalbp(instance: Instance): boolean {
  const isFree = ({ticks, zone, apart, machines}: Node): boolean =>
    ticks.length === 1 && zone === NO_ZONE && apart.length === 0 && machines.length === 0;
  return instance.rules.maxOperators === 1 && !hasWindows(instance) && instance.nodes.every(isFree);
}

/** An assignment in the numbering of the instance that `piece` was cut from. */
export function inOrigin(piece: Instance, stations: Assignment): Assignment {
  return stations.map((station) => station.map((node) => piece.origin[node]));
}

/** The ticks that some nodes take in each row. */
export function ticksOf({nodes}: Instance, members: readonly number[] = range(nodes.length)): number[] {
  const totals = nodes[0].ticks.map(() => 0);
  for (const node of members) for (let row = 0; row < totals.length; row++) totals[row] += nodes[node].ticks[row];
  return totals;
}

export function heaviestRow(instance: Instance): number {
  const totals = ticksOf(instance);
  return totals.indexOf(largest(totals));
}

/** Whether zones, machines and `apart` let these nodes be one station. */
export function mayShareStation({nodes, rules}: Instance, members: readonly number[]): boolean {
  const here = new Set(members);
  return (
    new Set(members.map((node) => nodes[node].zone).filter((zone) => zone !== NO_ZONE)).size <= 1 &&
    new Set(members.flatMap((node) => nodes[node].machines)).size <= rules.maxMachines &&
    members.every((node) => !nodes[node].apart.some((other) => here.has(other)))
  );
}

/** Whether two nodes could not share a station that holds `limit` ticks, even if they had it to themselves. */
export function areIncompatible({nodes, rules}: Instance, first: number, second: number, limit: number): boolean {
  const [a, b] = [nodes[first], nodes[second]];
  return (
    (a.zone !== b.zone && a.zone !== NO_ZONE && b.zone !== NO_ZONE) ||
    a.latest < b.earliest ||
    b.latest < a.earliest ||
    a.ticks.some((ticks, row) => ticks + b.ticks[row] > limit) ||
    a.apart.includes(second) ||
    (a.machines.length + b.machines.length > rules.maxMachines &&
      new Set([...a.machines, ...b.machines]).size > rules.maxMachines)
  );
}
