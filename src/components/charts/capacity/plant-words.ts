import type {PlantCapacity} from "../../../lib/capacity/plant-capacity.js";
import {count, short} from "../../../lib/common/format.js";

/** What the pictures of a plant share. */
export interface PlantLook {
  readonly width: number;
  /** What follows a rate, such as "orders a day". */
  readonly rateUnit: string;
  readonly nameOf?: (stage: string) => string;
}

/** A rate with no more decimals than its size warrants, and enough that a small one is not 0. */
export function rate(value: number, decimals = 2): string {
  if (value < 1) return short(Number(value.toPrecision(2)), 9);
  return short(value, value < 100 ? decimals : value < 1000 ? decimals - 1 : 0);
}

export function hoursText(hours: number): string {
  return `${rate(hours)} ${rate(hours) === "1" ? "hour" : "hours"}`;
}

export function describeCapacity(
  {stages, bottlenecks}: PlantCapacity,
  {rateUnit, nameOf = (id) => id}: PlantLook
): string {
  const sentences = stages.map(({id, machines, throughput, feeders, backlog}) => {
    const fed = feeders.length > 0 ? `, fed by ${feeders.map((feeder) => nameOf(feeder.id)).join(" and ")}` : "";
    const waiting = backlog > 0 ? ` ${rate(backlog)} ${rateUnit} are left waiting before it.` : "";
    const state = bottlenecks.includes(id) ? " It is the bottleneck." : "";
    return `${nameOf(id)}${fed}: ${count(machines.length, "machine")} can make ${rate(throughput)} ${rateUnit}.${state}${waiting}`;
  });
  return sentences.join(" ");
}
