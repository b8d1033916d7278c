// The way from a line to an instance, and from an assignment back to a balance.
import {largest, range} from "../../../common/numbers.js";
import {bundleTasks} from "../../../line/bundles.js";
import {requireBalanceable} from "../../../line/clashes.js";
import {toTicks} from "../../../line/exact-time.js";
import {topologicalOrder} from "../../../line/graph.js";
import {type IndexedLine, indexLine} from "../../../line/indexed-line.js";
import {countedTime, sharesOf} from "../../../line/mix.js";
import {type Balance, hasPlaces, type Line, type Target} from "../../../line/model.js";
import {operatorsFor} from "../../../line/operators.js";
import {type Arrangement, arrange} from "./arrange.js";
import {type Capacity, crewsOf} from "./capacity.js";
import {type Assignment, type Instance, select, ticksOf} from "./instance.js";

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
  const {tasks, maxOperators = 1, maxMachines = Infinity} = indexed.line;
  const shares = sharesOf(indexed.line);
  const crewOf = (task: number): number =>
    maxOperators === "needed" ? operatorsFor(countedTime(tasks[task], shares), target.cycleTime ?? Infinity) : 1;
  const nodes = bundled.bundles.map((bundle) => ({
    ...bundle,
    machines: maxMachines < Infinity ? bundle.machines : [],
    crew: largest(bundle.tasks.map(crewOf))
  }));
  const largestCrew = largest(nodes.map((node) => node.crew));
  const rules = {
    maxOperators: maxOperators === "needed" ? largestCrew : Math.min(maxOperators, target.operators ?? Infinity),
    isCrewSet: largestCrew > 1,
    maxMachines
  };
  const instance = select({nodes, predecessors: bundled.predecessors, rules}, topologicalOrder(bundled.followers));
  return {indexed, instance};
}

/** A cycle longer than all the work together is no different from that, so limits stay within 32 bits. */
export function capacityOf({indexed, instance}: PreparedLine, cycleTime: number): Capacity {
  const allWork = Math.max(1, largest(ticksOf(instance)));
  const limits = range(instance.rules.maxOperators).map((index) =>
    Math.min(toTicks((index + 1) * cycleTime, indexed.scale), allWork)
  );
  return largest(limits) > 0 ? limits : limits.map(() => 1);
}

/** Orders stations that are known to have an order. */
export function arranged({instance}: PreparedLine, stations: Assignment): Arrangement {
  const arrangement = arrange(instance, stations);
  if (!arrangement) throw new Error("The search gave stations that cannot be put in order.");
  return arrangement;
}

/** Without a capacity, every station has one operator. */
export function balanceOf(prepared: PreparedLine, unordered: Assignment, capacity?: Capacity): Balance {
  const {indexed, instance} = prepared;
  const {stations, places} = arranged(prepared, unordered);
  const crews = capacity && crewsOf(instance, stations, capacity);
  const showsPlaces = hasPlaces(indexed.line);
  return stations.map((station, index) => ({
    tasks: station
      .toSorted((a, b) => a - b)
      .flatMap((node) => instance.nodes[node].tasks.map((task) => indexed.line.tasks[task].id)),
    ...(showsPlaces && {place: places[index]}),
    ...(crews && {operators: crews[index]})
  }));
}
