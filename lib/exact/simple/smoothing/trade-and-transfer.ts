// A local search by trades and transfers, as in the second phase of Moodie and Young (1965).
import type {SalbpInstance, StationTasks} from "../instance.js";
import {has} from "../task-set.js";
import {foldedStops, unfoldedStops} from "../u-line/legs.js";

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
  // The places that a unit passes, in order: on a U, each station twice.
  const stops = instance.isU ? unfoldedStops(instance.ends[0], initial) : initial.map((tasks) => [...tasks]);
  const stationAt = (stop: number): number => Math.min(stop, 2 * initial.length - 1 - stop);
  const loads = initial.map((tasks) => instance.loadOf(tasks));
  const stopOf = new Int32Array(size);
  stops.forEach((tasks, stop) => {
    for (const task of tasks) stopOf[task] = stop;
  });
  let steps = Math.min(MOST_STEPS, STEPS_A_TASK * size);

  const earliest = (task: number): number => {
    let stop = 0;
    for (let arc = before.starts[task]; arc < before.starts[task + 1]; arc++)
      stop = Math.max(stop, stopOf[before.targets[arc]]);
    return stop;
  };
  const latest = (task: number): number => {
    let stop = stops.length - 1;
    for (let arc = after.starts[task]; arc < after.starts[task + 1]; arc++)
      stop = Math.min(stop, stopOf[after.targets[arc]]);
    return stop;
  };
  const maySwap = (early: number, late: number): boolean =>
    latest(early) >= stopOf[late] && earliest(late) <= stopOf[early] && !has(allAfter[early], late);
  const move = (task: number, to: number): void => {
    const from = stopOf[task];
    stops[from].splice(stops[from].indexOf(task), 1);
    stops[to].push(task);
    loads[stationAt(from)] -= times[task];
    loads[stationAt(to)] += times[task];
    stopOf[task] = to;
  };
  const improve = (task: number): boolean => {
    const from = stopOf[task];
    let [bestGain, bestStop, bestOther] = [0, from, -1];
    for (let to = earliest(task), last = latest(task); to <= last; to++) {
      const gap = loads[stationAt(from)] - loads[stationAt(to)];
      steps--;
      if (gap < 2) continue;
      steps -= stops[to].length;
      // Shifting d across a gap g lowers the squares by 2 d (g − d). Turn −1 is the move without a swap.
      for (let turn = -1; turn < stops[to].length; turn++) {
        const other = turn < 0 ? -1 : stops[to][turn];
        const shift = times[task] - (other < 0 ? 0 : times[other]);
        if (shift * (gap - shift) <= bestGain) continue;
        if (other < 0 || (to > from ? maySwap(task, other) : maySwap(other, task)))
          [bestGain, bestStop, bestOther] = [shift * (gap - shift), to, other];
      }
    }
    if (bestGain === 0) return false;
    move(task, bestStop);
    if (bestOther >= 0) move(bestOther, from);
    return true;
  };

  for (let task = 0, unchanged = 0; unchanged < size && steps > 0; task = (task + 1) % size)
    unchanged = improve(task) ? 0 : unchanged + 1;
  return instance.isU ? foldedStops(stops) : stops;
}
