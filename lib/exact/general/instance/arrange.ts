import {largest, range, smallest} from "../../../common/numbers.js";
import {NO_ZONE} from "../../../line/bundles.js";
import {type Arcs, reversed, topologicalOrder} from "../../../line/graph.js";
import type {Assignment, Instance} from "./instance.js";

export interface Arrangement {
  readonly stations: Assignment;
  readonly places: readonly number[];
}

/**
 * Puts filled stations in an order, and on places, that precedence and windows allow; `undefined` if there is none.
 * Each turn goes to the first station by zone and table order that leaves every other one a place in time.
 */
export function arrange(instance: Instance, stations: Assignment): Arrangement | undefined {
  const followers = stationArcs(instance, stations);
  const order = topologicalOrder(followers);
  if (order.length < stations.length) return undefined;
  const earliest = stations.map((station) => largest(station.map((node) => instance.nodes[node].earliest)));
  const latest = stations.map((station) => smallest(station.map((node) => instance.nodes[node].latest)));
  for (const station of order)
    for (const next of followers[station]) earliest[next] = Math.max(earliest[next], earliest[station] + 1);
  for (const station of order.toReversed())
    for (const next of followers[station]) latest[station] = Math.min(latest[station], latest[next] - 1);

  const waiting = reversed(followers).map((predecessors) => predecessors.length);
  const left = preferredOrder(instance, stations);
  const due = order.filter((station) => latest[station] < Infinity).sort((a, b) => latest[a] - latest[b]);
  const lastStart = latest.slice();
  const result = {stations: [] as (readonly number[])[], places: [] as number[]};
  for (let place = 0; left.length > 0; ) {
    // Whoever goes next delays by one place every station that is due before it.
    let slack = Infinity;
    due.forEach((station, turn) => {
      lastStart[station] = Math.min(latest[station], slack);
      slack = Math.min(slack, latest[station] - turn - 1);
    });
    const placeFor = (station: number): number => Math.max(place + 1, earliest[station]);
    const lastFor = (station: number): number => (latest[station] < Infinity ? lastStart[station] : slack);
    const keepsOthersInTime = (station: number): boolean => {
      if (placeFor(station) === place + 1) return true;
      return due.filter((other) => other !== station).every((other, turn) => placeFor(station) + turn < latest[other]);
    };
    const turn = left.findIndex(
      (station) => waiting[station] === 0 && placeFor(station) <= lastFor(station) && keepsOthersInTime(station)
    );
    if (turn < 0) return undefined;
    const [station] = left.splice(turn, 1);
    if (latest[station] < Infinity) due.splice(due.indexOf(station), 1);
    for (const next of followers[station]) waiting[next]--;
    place = placeFor(station);
    result.stations.push(stations[station]);
    result.places.push(place);
  }
  return result;
}

/** For each node, the index of its station, or −1. */
export function stationOfEach({nodes}: Instance, stations: Assignment): Int32Array {
  const stationOf = new Int32Array(nodes.length).fill(-1);
  for (const [index, station] of stations.entries()) for (const node of station) stationOf[node] = index;
  return stationOf;
}

function stationArcs(instance: Instance, stations: Assignment): Arcs {
  const stationOf = stationOfEach(instance, stations);
  return stations.map((station, index) => {
    const targets = new Set<number>();
    for (const node of station) for (const next of instance.followers[node]) targets.add(stationOf[next]);
    return [...targets].filter((target) => target !== index && target >= 0);
  });
}

// A station without a zone goes with the zone of the station before it in table order.
function preferredOrder({nodes}: Instance, stations: Assignment): number[] {
  const firstRow = stations.map((station) => smallest(station.flatMap((node) => nodes[node].tasks)));
  const zones = stations.map((station) => largest(station.map((node) => nodes[node].zone)));
  const order = range(stations.length).sort((a, b) => firstRow[a] - firstRow[b]);
  order.forEach((station, turn) => {
    if (zones[station] === NO_ZONE && turn > 0) zones[station] = zones[order[turn - 1]];
  });
  return order.sort((a, b) => zones[a] - zones[b]);
}
