// Optima of small simple lines by trying every set of tasks at every station. It shares nothing with the solver.
import {randomInteger, seededRandom, shuffled} from "../../../lib/common/random.js";

const SHAPES = ["free", "chain", "sparse", "sparse", "medium", "dense", "tree"];

/** A seeded line with whole times and its rows out of order, and a cycle that every task fits. */
export function smallLine(seed, fewest, most) {
  const random = seededRandom(seed);
  const pick = (low, high) => randomInteger(random, low, high);
  const time = [
    () => pick(1, 9),
    () => pick(0, 3),
    () => 4,
    () => pick(3, 5),
    () => pick(20, 70),
    () => (random() < 0.5 ? pick(1, 12) : pick(40, 60)),
    () => (random() < 0.3 ? 0 : pick(10, 40)),
    () => pick(100_000, 999_999)
  ][pick(0, 7)];
  const shape = SHAPES[pick(0, SHAPES.length - 1)];
  const ids = Array.from({length: pick(fewest, most)}, (_, index) => `T${index}`);
  const predecessorsOf = (earlier) => {
    if (shape === "chain") return earlier.slice(-1);
    if (shape === "tree") return shuffled(random, earlier).slice(0, 1);
    return earlier.filter(() => random() < {free: 0, sparse: 0.1, medium: 0.25, dense: 0.5}[shape]);
  };
  const tasks = ids.map((id, index) => ({id, time: time(), predecessors: predecessorsOf(ids.slice(0, index))}));
  tasks[0].time ||= 1;
  const longest = Math.max(...tasks.map((task) => task.time));
  return {line: {tasks: shuffled(random, tasks)}, cycleTime: pick(longest, longest * pick(2, 3))};
}

/**
 * The optima of a line, from every step between two sets of tasks that can be placed first. On a U those are the sets
 * that can be built up by taking a task whose predecessors, or whose successors, are all taken.
 */
export function bruteForce({tasks, shape}) {
  const everything = 2 ** tasks.length - 1;
  const needs = tasks.map((task) =>
    task.predecessors.reduce((set, id) => set | (1 << tasks.findIndex((other) => other.id === id)), 0)
  );
  const leads = tasks.map((_, task) =>
    needs.reduce((set, needed, other) => set | (((needed >> task) & 1) << other), 0)
  );
  const closed = [];
  const work = new Float64Array(everything + 1).fill(Number.NaN);
  for (let set = 0; set <= everything; set++) {
    const canBeLast = (task) =>
      set & (1 << task) &&
      work[set ^ (1 << task)] >= 0 &&
      !(needs[task] & ~set && (shape !== "u" || leads[task] & ~set));
    if (set > 0 && !tasks.some((_, task) => canBeLast(task))) continue;
    closed.push(set);
    work[set] = tasks.reduce((total, {time}, task) => total + (set & (1 << task) ? time : 0), 0);
  }
  const eachLoad = (set, visit) => {
    for (let load = set; load > 0; load = (load - 1) & set)
      if (work[set ^ load] >= 0) visit(set ^ load, work[set] - work[set ^ load]);
  };

  /** The least cost with exactly 1, 2, … stations, where `extend` adds a station's load to a cost. */
  const leastCosts = (most, extend) => {
    const rows = new Map([[0, [0, ...Array(most).fill(Infinity)]]]);
    for (const set of closed.slice(1)) {
      const row = Array(most + 1).fill(Infinity);
      eachLoad(set, (earlier, load) => {
        const costs = rows.get(earlier);
        for (let count = 1; count <= most; count++) row[count] = Math.min(row[count], extend(costs[count - 1], load));
      });
      rows.set(set, row);
    }
    return rows.get(everything);
  };

  const cycles = leastCosts(tasks.length, Math.max);
  const fewestStations = (cycle) => cycles.findIndex((shortest) => shortest <= cycle);
  const squares = (stations, cap, basis) =>
    leastCosts(stations, (cost, load) => (load > cap ? Infinity : cost + (basis - load) ** 2))[stations];

  /** The least index with the fewest stations. Against the busiest, every load is tried as the busiest. */
  const smoothest = (cycle, basis) => {
    const stations = fewestStations(cycle);
    if (basis === "cycle") return Math.sqrt(squares(stations, cycle, cycle));
    const loads = new Set();
    for (const set of closed) eachLoad(set, (_, load) => load >= cycles[stations] && load <= cycle && loads.add(load));
    let least = Infinity;
    // The idle time below the busiest is at best shared evenly, which ends the trials early.
    for (const busiest of [...loads].sort((a, b) => a - b))
      if ((stations * busiest - work[everything]) ** 2 / stations < least)
        least = Math.min(least, squares(stations, busiest, busiest));
    return Math.sqrt(least);
  };

  return {shortestCycle: (stations) => cycles[Math.min(stations, tasks.length)], fewestStations, smoothest};
}
