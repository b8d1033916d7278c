import type {End} from "./ends.js";
import type {Problem, Stations} from "./problem.js";

/**
 * Opening balances in next to no time, from whichever end needs fewer stations. Each task, by falling positional
 * weight, joins the first station that it may and that has room.
 */
export function firstFit(problem: Problem): (cycle: number) => Stations {
  const {times, ends} = problem;
  // The sort is stable, so ties too respect precedence.
  const rankings = ends.map(({order, workAfter}) =>
    [...order].sort((a, b) => times[b] + workAfter[b] - (times[a] + workAfter[a]))
  );
  return (cycle) => {
    const [front, back] = ends.map((end) => fill(times, end, rankings[end.side], cycle));
    return back.length < front.length ? back.reverse() : front;
  };
}

function fill(times: Int32Array, {before}: End, ranking: readonly number[], cycle: number): Stations {
  const stationOf = new Int32Array(times.length);
  const stations: Stations = [];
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
