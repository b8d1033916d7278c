import {largest, smallest, sum} from "../common/numbers.js";
import {type Arcs, reversed, strongComponents, topologicalOrder} from "./graph.js";
import type {IndexedLine} from "./indexed-line.js";
import {machineKind} from "./machines.js";
import {zonesOf} from "./model.js";

export const NO_ZONE = -1;

/**
 * Tasks that can only be placed as one: those tied by `together`, and any that precedence puts between them.
 * On a line without `together`, every bundle is one task and has that task's index.
 */
export interface Bundle {
  /** Task indices, in an order that respects precedence. */
  readonly tasks: readonly number[];
  /** Ticks for each row of `ExactTimes`. */
  readonly ticks: readonly number[];
  /** An index into `zonesOf(line)`, or `NO_ZONE`. */
  readonly zone: number;
  /** The kinds of machine that its tasks need, numbered from 0 in table order. */
  readonly machines: readonly number[];
  /** The bundles that must be at another station. */
  readonly apart: readonly number[];
  /** The first place allowed, by its own tasks and by everything before them. */
  readonly earliest: number;
  /** The last place allowed, by its own tasks and by everything after them; `Infinity` when free. */
  readonly latest: number;
}

export interface BundledLine {
  readonly bundles: readonly Bundle[];
  /** For each task, its bundle. */
  readonly bundleOf: readonly number[];
  readonly predecessors: Arcs;
  readonly followers: Arcs;
}

export function bundleTasks(indexed: IndexedLine): BundledLine {
  const {tasks} = indexed.line;
  const members = tiedTasks(indexed);
  const bundleOf = tasks.map(() => 0);
  members.forEach((group, bundle) => {
    for (const task of group) bundleOf[task] = bundle;
  });
  const bundleArcs = (arcs: Arcs): number[][] =>
    members.map((group) => [...new Set(group.flatMap((task) => arcs[task].map((other) => bundleOf[other])))]);
  const followers = bundleArcs(indexed.followers).map((targets, bundle) => targets.filter((other) => other !== bundle));
  const predecessors = reversed(followers);
  const apart = bundleArcs(bothWays(indexed, "apart"));

  const earliest = members.map((group) => largest(group.map((task) => tasks[task].earliest ?? 1)));
  const latest = members.map((group) => smallest(group.map((task) => tasks[task].latest ?? Infinity)));
  const order = topologicalOrder(followers);
  for (const bundle of order)
    for (const next of followers[bundle]) earliest[next] = Math.max(earliest[next], earliest[bundle]);
  for (const bundle of order.reverse())
    for (const next of followers[bundle]) latest[bundle] = Math.min(latest[bundle], latest[next]);

  const zoneIndex = new Map<string | undefined, number>(zonesOf(indexed.line).map((zone, index) => [zone, index]));
  const kinds = tasks.map(machineKind);
  const kindIndex = new Map([...new Set(kinds.filter(Boolean))].map((kind, index) => [kind, index]));
  const bundles = members.map((group, bundle) => ({
    tasks: group,
    ticks: indexed.ticks.map((ticks) => sum(group.map((task) => ticks[task]))),
    zone: largest(group.map((task) => zoneIndex.get(tasks[task].zone) ?? NO_ZONE)),
    machines: [...new Set(group.flatMap((task) => kindIndex.get(kinds[task]) ?? []))],
    apart: apart[bundle],
    earliest: earliest[bundle],
    latest: latest[bundle]
  }));
  return {bundles, bundleOf, predecessors, followers};
}

// With `together` as arcs both ways, tasks that must share a station are exactly those that reach each other.
function tiedTasks(indexed: IndexedLine): number[][] {
  const ties = bothWays(indexed, "together");
  const position = new Int32Array(indexed.order.length);
  indexed.order.forEach((task, index) => {
    position[task] = index;
  });
  return strongComponents(indexed.followers.map((targets, task) => [...targets, ...ties[task]]))
    .map((group) => ({first: smallest(group), group: group.sort((a, b) => position[a] - position[b])}))
    .sort((a, b) => a.first - b.first)
    .map(({group}) => group);
}

function bothWays({line, indexOf}: IndexedLine, field: "together" | "apart"): Arcs {
  const named = line.tasks.map((task) => (task[field] ?? []).flatMap((id) => indexOf.get(id) ?? []));
  return reversed(named).map((others, task) => [...named[task], ...others]);
}
