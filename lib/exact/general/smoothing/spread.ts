// The smoothness index, in ticks.
import {largest, mean, range, sum} from "../../../common/numbers.js";
import {type Capacity, crewsOf} from "../instance/capacity.js";
import {type Assignment, type Instance, ticksOf} from "../instance/instance.js";

export interface SmoothingTask {
  readonly instance: Instance;
  readonly capacity: Capacity;
  /** How many rows, from the first, the index counts. With a mix it is only the weighted one. */
  readonly rows: number;
  /** The ticks that an operator's load is compared with, or `undefined` for each row's busiest operator. */
  readonly basis: number | undefined;
}

/** The index that a result reports: the mean over the rows of √Σ(basis − load)², summed over the operators. */
export function smoothnessOf({instance, capacity, rows, basis}: SmoothingTask, stations: Assignment): number {
  const loads = stations.map((station) => ticksOf(instance, station));
  const crews = crewsOf(instance, stations, capacity);
  return mean(
    range(rows).map((row) => {
      const each = loads.map((load, station) => load[row] / crews[station]);
      const top = basis ?? largest(each);
      return Math.sqrt(sum(each.map((load, station) => crews[station] * (top - load) ** 2)));
    })
  );
}

/** Whether an index is smaller by more than floating-point noise. */
export function isSmoother(index: number, than: number): boolean {
  return index < than * (1 - 1e-12);
}
