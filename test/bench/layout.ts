// Placement: the seeded search on QAPLIB's problems, and the time to a proof on generated floors.
import {readFileSync} from "node:fs";
import {join} from "node:path";
import Papa from "papaparse";
import {range} from "../../lib/common/numbers.js";
import {DISTANCES} from "../../lib/layout/distance.js";
import {placeDepartments} from "../../lib/layout/place-departments.js";
import {tabuSearch} from "../../lib/layout/tabu-search.js";
import {randomFloor} from "../support/floors.js";

/** `folder` holds the `.dat` files and `best.csv`. */
export function benchQaplib(folder, {timeLimit = 5, seed = 1} = {}) {
  const {data} = Papa.parse(readFileSync(join(folder, "best.csv"), "utf8"), {header: true, skipEmptyLines: true});
  return data.map(({instance, best}) => {
    const [size, ...cells] = readFileSync(join(folder, `${instance}.dat`), "utf8")
      .trim()
      .split(/\s+/)
      .map(Number);
    const [first, second] = [cells.slice(0, size * size), cells.slice(size * size)];
    const weights = Float64Array.from(first, (value, at) => value + first[(at % size) * size + Math.floor(at / size)]);
    const problem = {
      size,
      places: size,
      weights,
      distances: Float64Array.from(second),
      fixedCosts: new Float64Array(size * size),
      symmetries: []
    };
    const start = performance.now();
    const seconds = () => (performance.now() - start) / 1000;
    let record = {at: undefined, seconds: 0};
    const shouldStop = (at) => {
      if (at !== record.at) record = {at, seconds: seconds()};
      return seconds() > timeLimit;
    };
    const at = tabuSearch(problem, range(size), {seed, shouldStop});
    // QAPLIB's own formula, so that the search does not mark its own work.
    const cost = first.reduce(
      (total, value, cell) => total + value * second[at[Math.floor(cell / size)] * size + at[cell % size]],
      0
    );
    return {
      instance,
      size,
      best: Number(best),
      cost,
      reached: cost <= Number(best),
      foundAfter: record.seconds,
      seconds: seconds()
    };
  });
}

/** Ten departments: on a grid and scattered, with sparse and full charts, under each distance. */
export function benchLayoutProofs({timeLimit = 2} = {}) {
  return [10, 12, 16, 20, 30].map((places) => {
    const runs = range(16).map((index) => {
      const floor = randomFloor(index + 1, {
        departments: 10,
        places,
        grid: Boolean(index & 4),
        density: index & 8 ? 1 : 0.15
      });
      const start = performance.now();
      const {status} = placeDepartments(floor, {distance: DISTANCES[index % 4], timeLimit});
      return {status, seconds: (performance.now() - start) / 1000};
    });
    const proven = runs.filter(({status}) => status === "optimal").length;
    return {places, floors: runs.length, proven, slowest: Math.max(...runs.map(({seconds}) => seconds))};
  });
}
