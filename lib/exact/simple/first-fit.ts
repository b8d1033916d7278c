// First fit by the ranked positional weights of Helgeson and Birnie (1961).
import type {End} from "./ends.js";
import type {SalbpInstance, StationTasks} from "./instance.js";

/**
 * A quick first balance, from whichever end needs fewer stations. Each task, by falling positional
 * weight, joins the first station that it may and that has room.
 */
export function firstFit(instance: SalbpInstance): (cycle: number) => StationTasks {
  const {times, ends} = instance;
  // The sort is stable, so ties too respect precedence.
  const rankings = ends.map(({order, workAfter}) =>
    [...order].sort((a, b) => times[b] + workAfter[b] - (times[a] + workAfter[a]))
  );
  return (cycle) => {
    const [front, back] = ends.map((end) => fill(times, end, rankings[end.side], cycle));
    return back.length < front.length ? back.reverse() : front;
  };
}

function fill(times: Int32Array, {before}: End, ranking: readonly number[], cycle: number): StationTasks {
  const stationOf = new Int32Array(times.length);
  const stations: StationTasks = [];
  const rooms: number[] = [];
  for (const task of ranking) {
    let station = 0;
    for (let arc = before.starts[task]; arc < before.starts[task + 1]; arc++)
      station = Math.max(station, stationOf[before.targets[arc]]);
    while (station < rooms.length && rooms[station] < times[task]) station++;
    if (station === rooms.length) {
      rooms.push(cycle);
      stations.push([]);
    }
    rooms[station] -= times[task];
    stations[station].push(task);
    stationOf[task] = station;
  }
  return stations;
}
