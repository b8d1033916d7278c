// Takes an operator out of a draft, or puts one in, where that looks best. The choice is partly random.
import {largest, range} from "../../../common/numbers.js";
import {type Random, randomInteger} from "../../../common/random.js";
import {NO_ZONE} from "../../../line/bundles.js";
import type {Capacity} from "../instance/capacity.js";
import {type Instance, ticksOf} from "../instance/instance.js";
import {type Draft, LooseBalance} from "./loose-balance.js";

const TRIES = 4;

/** `undefined` if the nodes of the stations that it tried to close had nowhere to go. */
export function withOneFewer(instance: Instance, capacity: Capacity, draft: Draft, random: Random): Draft | undefined {
  const idle = idleByZone(instance, capacity, draft);
  const promise = draft.stations.map((_, station) => (Math.max(0, idle[station]) + 0.2) * random() ** 0.5);
  const stations = range(promise.length)
    .filter((station) => !instance.rules.isCrewSet || draft.crews[station] === 1)
    .sort((a, b) => promise[b] - promise[a]);
  for (const station of stations.slice(0, TRIES)) {
    if (draft.crews[station] > 1) return {...draft, crews: draft.crews.with(station, draft.crews[station] - 1)};
    const closed = withoutStation(instance, capacity, draft, station);
    if (closed) return closed;
  }
  return undefined;
}

/** `undefined` if it would take a new station on a line whose places are fixed. */
export function withOneMore(instance: Instance, capacity: Capacity, draft: Draft, random: Random): Draft | undefined {
  const {stations, crews, places} = draft;
  const overloads = stations.map((load, station) => largest(ticksOf(instance, load)) - capacity[crews[station] - 1]);
  const need = overloads.map((overload) => (overload > 0 ? 1 + random() : 1.1 * random()));
  const station = need.indexOf(largest(need));
  const mayGrow = !instance.rules.isCrewSet && crews[station] < capacity.length;
  if (mayGrow && (places || random() < 0.5)) return {...draft, crews: crews.with(station, crews[station] + 1)};
  if (places) return undefined;
  // The new station takes over the later nodes of the old one, so that it starts in the same zone.
  const load = stations[station].toSorted((a, b) => a - b);
  const kept = Math.max(
    randomInteger(random, 1, load.length),
    1 + load.findLastIndex((node) => instance.nodes[node].crew > 1)
  );
  return {
    stations: stations.toSpliced(station, 1, load.slice(0, kept), load.slice(kept)),
    crews: crews.toSpliced(station + 1, 0, 1)
  };
}

/** For each station, the idle time of its whole zone and its own once more, in operators. */
function idleByZone(instance: Instance, capacity: Capacity, {stations, crews}: Draft): number[] {
  const perOperator = capacity[capacity.length - 1] / capacity.length;
  const idle = stations.map((load, at) => (capacity[crews[at] - 1] - largest(ticksOf(instance, load))) / perOperator);
  const zones = stations.map((load) => Math.max(NO_ZONE, largest(load.map((node) => instance.nodes[node].zone))));
  const totals = new Map<number, number>();
  for (const [at, zone] of zones.entries()) totals.set(zone, (totals.get(zone) ?? 0) + idle[at]);
  return zones.map((zone, at) => (totals.get(zone) ?? 0) + idle[at]);
}

function withoutStation(instance: Instance, capacity: Capacity, draft: Draft, closed: number): Draft | undefined {
  const balance = new LooseBalance(instance, capacity, draft);
  const {rows, excess, ticks, pairs} = balance;
  for (const node of draft.stations[closed]) {
    const costAt = (station: number): number =>
      station === closed || !balance.allows(station, node, -1, -1, -1)
        ? Infinity
        : 4 * pairs.costAt(node, station) +
          largest(range(rows).map((row) => excess[station * rows + row] + ticks[node * rows + row]));
    const costs = draft.stations.map((_, station) => costAt(station));
    const best = costs.reduce((least, cost, station) => (cost < costs[least] ? station : least), closed);
    if (best === closed) return undefined;
    balance.exchange(closed, best, [node], []);
  }
  const {stations, crews, places} = balance.draft;
  return {
    stations: stations.toSpliced(closed, 1),
    crews: crews.toSpliced(closed, 1),
    places: places?.toSpliced(closed, 1)
  };
}
