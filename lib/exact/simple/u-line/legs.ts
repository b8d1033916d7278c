// The U-line balancing problem of Miltenburg and Wijngaard (1994). A unit passes each station twice, going out and
// coming back. The search keeps only each task's station, because the legs follow from that.
import type {End} from "../ends.js";

type Groups = readonly (readonly number[])[];

/** For each task, whether it is done on the return leg. Whatever can be done on the way out is. */
export function returnLeg({order, before}: End, stations: Groups): Uint8Array {
  const stationOf = new Int32Array(order.length);
  for (const [station, tasks] of stations.entries()) for (const task of tasks) stationOf[task] = station;
  const isBack = new Uint8Array(order.length);
  for (const task of order)
    for (let arc = before.starts[task]; arc < before.starts[task + 1]; arc++)
      if (isBack[before.targets[arc]] || stationOf[before.targets[arc]] > stationOf[task]) isBack[task] = 1;
  return isBack;
}

/** The tasks at each stop of a unit: the stations on the way out, then the same ones on the way back. */
export function unfoldedStops(front: End, stations: Groups): number[][] {
  const isBack = returnLeg(front, stations);
  const onLeg = (leg: number): number[][] => stations.map((tasks) => tasks.filter((task) => isBack[task] === leg));
  return [...onLeg(0), ...onLeg(1).reverse()];
}

export function foldedStops(stops: Groups): number[][] {
  return stops.slice(0, stops.length / 2).map((tasks, station) => [...tasks, ...stops[stops.length - 1 - station]]);
}
