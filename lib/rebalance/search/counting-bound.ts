import {largest, sum} from "../../common/numbers.js";
import {NONE, type RebalanceInstance} from "../instance.js";

/**
 * The moves that show without a search: a closed station loses all its tasks, and an overloaded one at least as many
 * as its longest ones take to bring it within the cycle. `Infinity` if the stations cannot hold the work at all.
 */
export function countingBound(instance: RebalanceInstance, cycleTime: number): number {
  const {ticks, homes, stations} = instance;
  const capacities = instance.capacitiesAt(cycleTime);
  if (ticks.some((row) => sum(row) > sum(capacities) || largest(row) > largest(capacities))) return Infinity;
  const members: number[][] = stations.map(() => []);
  for (const [task, home] of homes.entries()) if (home !== NONE) members[home].push(task);
  const leaving = members.map((tasks, station) =>
    largest(
      ticks.map((row) => {
        const times = tasks.map((task) => row[task]).sort((a, b) => b - a);
        let count = 0;
        for (let load = sum(times); load > capacities[station]; count++) load -= times[count];
        return count;
      })
    )
  );
  return homes.filter((home) => home === NONE).length + sum(leaving);
}
