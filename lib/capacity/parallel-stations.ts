import {refuse, requirePositive} from "../common/errors.js";
import {largest, sum} from "../common/numbers.js";
import {outputRate} from "../line/indicators.js";

export interface ParallelLine {
  /** For each station, load ÷ machines: the time between the units that leave it. */
  readonly paces: readonly number[];
  readonly cycleTime: number;
  /** The slowest station, from 1. */
  readonly bottleneck: number;
  /** Units a period. */
  readonly output: number;
  readonly machines: number;
  /** Work content ÷ (machines × cycle time). */
  readonly efficiency: number;
}

/** A line whose stations have several equal machines or operators, each doing its station's whole work in turn. */
export function parallelStations(loads: readonly number[], machines: readonly number[], period: number): ParallelLine {
  const paces = loads.map((load, index) => {
    const count = machines[index];
    if (!(Number.isInteger(count) && count >= 1))
      refuse("bad-machine-count", `Station ${index + 1} has ${count} machines. Give a whole number of 1 or more.`);
    return requirePositive(load, `The load of station ${index + 1}`) / count;
  });
  const cycleTime = requirePositive(largest(paces), "The longest load");
  const total = sum(machines.slice(0, loads.length));
  return {
    paces,
    cycleTime,
    bottleneck: paces.indexOf(cycleTime) + 1,
    output: outputRate(cycleTime, requirePositive(period, "The period")),
    machines: total,
    efficiency: sum(loads) / (total * cycleTime)
  };
}

/**
 * Shares out machines for the shortest cycle: one for each station, then each further one to the slowest station.
 * That is optimal, because no shorter cycle is possible until the slowest station gets another.
 *
 * @example
 * ```js
 * import {allocateMachines} from "./parallel-stations.js";
 *
 * console.log(allocateMachines([30, 90, 50], 6).join(" "));
 * ```
 * ```text
 * 1 3 2
 * ```
 */
export function allocateMachines(loads: readonly number[], total: number): number[] {
  if (!(Number.isInteger(total) && total >= loads.length))
    refuse("bad-machine-count", `${total} machines cannot staff ${loads.length} stations. Give at least one for each.`);
  const machines = loads.map(() => 1);
  for (let given = loads.length; given < total; given++)
    machines[parallelStations(loads, machines, 1).bottleneck - 1]++;
  return machines;
}
