// The heads and tails of the one-machine scheduling bound, after Johnson (1988).
import type {End} from "../ends.js";

/**
 * For each task, the fewest stations that it and everything after it take.
 * Lay the stations end to end on a time axis, starting at the far end of the line. A task starts no sooner than all
 * work beyond it is done and its followers are finished, and it cannot straddle two stations.
 * No task has a shorter tail than a follower of it.
 */
export function tailStations(times: Int32Array, {order, after, workAfter}: End, cycle: number): Int32Array {
  const finish = new Float64Array(times.length);
  const tails = new Int32Array(times.length);
  for (let turn = order.length - 1; turn >= 0; turn--) {
    const task = order[turn];
    let start = workAfter[task];
    for (let arc = after.starts[task]; arc < after.starts[task + 1]; arc++)
      start = Math.max(start, finish[after.targets[arc]]);
    const stationEnd = Math.ceil(start / cycle) * cycle;
    finish[task] = (start + times[task] > stationEnd ? Math.max(start, stationEnd) : start) + times[task];
    tails[task] = Math.max(1, Math.ceil(finish[task] / cycle));
  }
  return tails;
}
