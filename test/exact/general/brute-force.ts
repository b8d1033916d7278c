// Every balance of a small line, by trying every set of tasks at every station. It shares nothing with the solver.
import {randomInteger, seededRandom} from "../../../lib/common/random.js";
import {randomLine} from "../../support/lines.js";

/** Calls `visit` with the loads, `[station][model]` in tenths, of each balance whose loads are within `capacity`. */
export function eachBalance({tasks, models = ["only"]}, capacity, visit) {
  const stations = allowedStations(tasks, models.length, capacity);
  const everything = 2 ** tasks.length - 1;
  const extend = (done, place, loads) => {
    if (done === everything) return visit(loads);
    for (const station of stations) {
      const at = Math.max(place + 1, station.earliest);
      if (!(station.set & done) && !(station.needs & ~done) && at <= station.latest)
        extend(done | station.set, at, [...loads, station.loads]);
    }
  };
  extend(0, 0, []);
}

/** The fewest stations with loads within `capacity` tenths, or `Infinity`. */
export function fewestByBruteForce({tasks, models = ["only"]}, capacity) {
  const stations = allowedStations(tasks, models.length, capacity);
  let placeOf = new Map([[0, 0]]);
  for (let count = 1; count <= tasks.length; count++) {
    const next = new Map();
    for (const [done, place] of placeOf)
      for (const {set, needs, earliest, latest} of stations) {
        const at = Math.max(place + 1, earliest);
        if (!(set & done) && !(needs & ~done) && at <= latest && !(next.get(done | set) <= at))
          next.set(done | set, at);
      }
    if (next.has(2 ** tasks.length - 1)) return count;
    placeOf = next;
  }
  return Infinity;
}

function allowedStations(tasks, models, capacity) {
  const bits = (ids = []) => ids.reduce((set, id) => set | (1 << tasks.findIndex((task) => task.id === id)), 0);
  const facts = tasks.map((task) => ({
    ...task,
    needs: bits(task.predecessors),
    tied: bits([
      ...(task.together ?? []),
      ...tasks.filter((other) => other.together?.includes(task.id)).map(({id}) => id)
    ]),
    foes: bits(task.apart),
    tenths: Array.from({length: models}, (_, model) => Math.round(10 * (task.time[model] ?? task.time)))
  }));
  const stations = [];
  for (let set = 1; set < 2 ** tasks.length; set++) {
    const here = facts.filter((_, index) => set & (1 << index));
    const loads = here[0].tenths.map((_, model) => here.reduce((load, task) => load + task.tenths[model], 0));
    if (loads.some((load) => load > capacity) || here.some(({tied, foes}) => tied & ~set || foes & set)) continue;
    if (new Set(here.map((task) => task.zone).filter(Boolean)).size > 1) continue;
    stations.push({
      set,
      loads,
      needs: here.reduce((needs, task) => needs | task.needs, 0) & ~set,
      earliest: Math.max(...here.map((task) => task.earliest ?? 1)),
      latest: Math.min(...here.map((task) => task.latest ?? Infinity))
    });
  }
  return stations;
}

/** A seeded line of one of several kinds, so that parts, pins, tight windows and `apart` each get a hard test. */
export function restrictedLine(seed, most) {
  const random = seededRandom(seed ^ 0x5bd1e995);
  const pick = (low, high) => randomInteger(random, low, high);
  const {line, cycleTime} = randomLine(seed, {most, models: pick(1, 3), restricted: seed % 8 < 2});
  const size = line.tasks.length;
  const depth = (task) => Number(task.id.slice(1)) / size;
  const around = (task, places) => Math.max(1, Math.ceil(depth(task) * places) + pick(-1, 1));
  const window = (earliest, width) => ({earliest, latest: earliest + width});
  const extra = [
    () => ({}),
    () => (random() < 0.2 ? {latest: pick(1, size)} : {}),
    () => ({zone: "XYZ"[pick(0, 2)]}),
    (task) => ({zone: "ZYX"[Math.floor(depth(task) * 3)], ...(random() < 0.15 && window(pick(1, 3), pick(2, 20)))}),
    (task) => (random() < 0.3 ? window(around(task, size * 0.7), 0) : {}),
    (task) => window(around(task, size * 0.6), pick(1, 3)),
    (task) => ({apart: line.tasks.filter((other) => other !== task && random() < 0.15).map(({id}) => id)}),
    (task) => ({...window(1 + 4 * Math.floor(depth(task) * 2), 3), ...(random() < 0.5 && {zone: "XY"[pick(0, 1)]})})
  ][seed % 8];
  return {line: {...line, tasks: line.tasks.map((task) => ({...extra(task), ...task}))}, cycleTime};
}
