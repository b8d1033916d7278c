// The way from a line to a instance, and from stations back to a balance.
import {attempt} from "../../../common/errors.js";
import {largest} from "../../../common/numbers.js";
import {applyRuleInTicks} from "../../../heuristics/apply-rule.js";
import {bundleTasks} from "../../../line/bundles.js";
import {requireBalanceable} from "../../../line/clashes.js";
import {toTicks} from "../../../line/exact-time.js";
import {type IndexedLine, indexLine} from "../../../line/indexed-line.js";
import {type Balance, hasPlaces, type Line, type Target} from "../../../line/model.js";
import {type Arrangement, arrange} from "./arrange.js";
import {type Instance, instanceOf, type Assignment, ticksOf} from "./instance.js";

export interface PreparedLine {
  readonly indexed: IndexedLine;
  readonly instance: Instance;
}

/** Throws an `InputError` for a faulty line and for the clashes that show without a search. */
export function prepareLine(line: Line, target: Target): PreparedLine {
  return prepareIndexedLine(indexLine(line), target);
}

export function prepareIndexedLine(indexed: IndexedLine, target: Target): PreparedLine {
  const bundled = bundleTasks(indexed);
  requireBalanceable(indexed, bundled, target);
  return {indexed, instance: instanceOf(bundled)};
}

/** The ticks that a station may hold. A cycle longer than all the work together is no different from that. */
export function capacityOf({indexed, instance}: PreparedLine, cycleTime: number): number {
  return Math.max(1, Math.min(toTicks(cycleTime, indexed.scale), largest(ticksOf(instance))));
}

/** The ranked positional weight rule's stations, so that there is a balance at once; it may find none. */
export function stationsByRule({indexed, instance}: PreparedLine, target: Target): Assignment | undefined {
  const nodeOf = new Map(instance.nodes.map(({tasks}, node) => [indexed.line.tasks[tasks[0]].id, node]));
  const {value} = attempt(() => applyRuleInTicks(indexed, target, {method: "rpw"}));
  return value?.stations.map(({tasks}) => tasks.flatMap((id) => nodeOf.get(id) ?? []));
}

/** Orders stations that are known to have an order. */
export function arranged({instance}: PreparedLine, stations: Assignment): Arrangement {
  const arrangement = arrange(instance, stations);
  if (!arrangement) throw new Error("The search gave stations that cannot be put in order.");
  return arrangement;
}

export function balanceOf(prepared: PreparedLine, unordered: Assignment): Balance {
  const {indexed, instance} = prepared;
  const {stations, places} = arranged(prepared, unordered);
  const showsPlaces = hasPlaces(indexed.line);
  return stations.map((station, index) => ({
    tasks: station
      .toSorted((a, b) => a - b)
      .flatMap((node) => instance.nodes[node].tasks.map((task) => indexed.line.tasks[task].id)),
    ...(showsPlaces && {place: places[index]})
  }));
}
