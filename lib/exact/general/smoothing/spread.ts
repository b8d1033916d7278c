// The smoothness index in ticks, from running sums.
import {largest, mean, sum} from "../../../common/numbers.js";
import {type Instance, type Assignment, ticksOf} from "../instance/instance.js";

export interface SmoothingTask {
  readonly instance: Instance;
  /** The ticks that a station may hold. */
  readonly capacity: number;
  /** The ticks that loads are compared with, or `undefined` for each model's busiest station. */
  readonly basis: number | undefined;
}

/** The index that a result reports: the mean over the models of √Σ(basis − load)². */
export function smoothnessOf({instance, basis}: SmoothingTask, stations: Assignment): number {
  const loads = stations.map((station) => ticksOf(instance, station));
  return mean(
    loads[0].map((_, model) => {
      const own = loads.map((load) => load[model]);
      const top = basis ?? largest(own);
      return Math.sqrt(sum(own.map((load) => (top - load) ** 2)));
    })
  );
}

/** Whether an index is smaller by more than floating-point noise. */
export function isSmoother(index: number, than: number): boolean {
  return index < than * (1 - 1e-12);
}
