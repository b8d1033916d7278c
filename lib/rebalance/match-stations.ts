import type {Balance} from "../line/model.js";

/**
 * For each station of a balance, the index of its own station in one that has at least as many. The order is kept, and
 * as many tasks as possible are at both stations of a pair.
 */
export function matchStations(fewer: Balance, more: Balance): number[] {
  const spare = more.length - fewer.length;
  const stationOf = new Map(more.flatMap(({tasks}, station) => tasks.map((id) => [id, station])));
  // `shared[station][skipped]`: the most tasks shared up to a station, when at most so many of `more` are left out.
  const shared = fewer.map(() => new Int32Array(spare + 1));
  for (const [station, row] of shared.entries()) {
    for (const id of fewer[station].tasks) {
      const skipped = (stationOf.get(id) ?? -1) - station;
      if (skipped >= 0 && skipped <= spare) row[skipped]++;
    }
    for (let skipped = 0; skipped <= spare; skipped++) {
      const matched = row[skipped] + (station > 0 ? shared[station - 1][skipped] : 0);
      row[skipped] = skipped > 0 ? Math.max(matched, row[skipped - 1]) : matched;
    }
  }
  const matches = fewer.map(() => 0);
  for (let station = fewer.length - 1, skipped = spare; station >= 0; station--) {
    while (skipped > 0 && shared[station][skipped - 1] === shared[station][skipped]) skipped--;
    matches[station] = station + skipped;
  }
  return matches;
}
