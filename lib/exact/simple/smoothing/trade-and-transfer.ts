// A local search by trades and transfers, as in the second phase of Moodie and Young (1965).
import type {SalbpInstance, StationTasks} from "../instance.js";
import {has} from "../task-set.js";

const STEPS_A_TASK = 600;
const MOST_STEPS = 1_000_000;

/**
 * Evens out the loads by moving a task to a lighter station, or swapping it there for a shorter one.
 * A step is taken only if it leaves the two stations closer together. That lowers the sum of squares and never raises
 * the busiest load, so the smoothness index falls against either basis and the balance still fits its cycle.
 */
export function tradeAndTransfer(instance: SalbpInstance, initial: StationTasks): StationTasks {
  const {times, size} = instance;
  const [{before, after, allAfter}] = instance.ends;
  const stations = initial.map((tasks) => [...tasks]);
  const loads = stations.map((tasks) => instance.loadOf(tasks));
  const stationOf = new Int32Array(size);
  stations.forEach((tasks, station) => {
    for (const task of tasks) stationOf[task] = station;
  });
  let steps = Math.min(MOST_STEPS, STEPS_A_TASK * size);

  const earliest = (task: number): number => {
    let station = 0;
    for (let arc = before.starts[task]; arc < before.starts[task + 1]; arc++)
      station = Math.max(station, stationOf[before.targets[arc]]);
    return station;
  };
  const latest = (task: number): number => {
    let station = stations.length - 1;
    for (let arc = after.starts[task]; arc < after.starts[task + 1]; arc++)
      station = Math.min(station, stationOf[after.targets[arc]]);
    return station;
  };
  const maySwap = (early: number, late: number): boolean =>
    latest(early) >= stationOf[late] && earliest(late) <= stationOf[early] && !has(allAfter[early], late);
  const move = (task: number, to: number): void => {
    const from = stationOf[task];
    stations[from].splice(stations[from].indexOf(task), 1);
    stations[to].push(task);
    loads[from] -= times[task];
    loads[to] += times[task];
    stationOf[task] = to;
  };
  const improve = (task: number): boolean => {
    const from = stationOf[task];
    let [bestGain, bestStation, bestOther] = [0, from, -1];
    for (let to = earliest(task), last = latest(task); to <= last; to++) {
      const gap = loads[from] - loads[to];
      steps--;
      if (gap < 2) continue;
      steps -= stations[to].length;
      // Shifting d across a gap g lowers the squares by 2 d (g − d). Turn −1 is the move without a swap.
      for (let turn = -1; turn < stations[to].length; turn++) {
        const other = turn < 0 ? -1 : stations[to][turn];
        const shift = times[task] - (other < 0 ? 0 : times[other]);
        if (shift * (gap - shift) <= bestGain) continue;
        if (other < 0 || (to > from ? maySwap(task, other) : maySwap(other, task)))
          [bestGain, bestStation, bestOther] = [shift * (gap - shift), to, other];
      }
    }
    if (bestGain === 0) return false;
    move(task, bestStation);
    if (bestOther >= 0) move(bestOther, from);
    return true;
  };

  for (let task = 0, unchanged = 0; unchanged < size && steps > 0; task = (task + 1) % size)
    unchanged = improve(task) ? 0 : unchanged + 1;
  return stations;
}
