// Every balance of a small line with operators, machines and a mix, from the rules as the docs state them.
// It works on the times as given and shares nothing with the solver.
import {randomInteger, seededRandom} from "../../../lib/common/random.js";
import {restrictedLine} from "./brute-force.js";

const NOISE = 1e-9;
const total = (values) => values.reduce((a, b) => a + b, 0);

/** Each set of tasks that may be a station, with `need`, the time that it takes, and `counted`, the loads of its index. */
export function possibleStations({tasks, models = ["only"], mix, maxOverload = Infinity, maxMachines, keepOrder}) {
  const bits = (ids = []) => total([...new Set(ids)].map((id) => 1 << tasks.findIndex((task) => task.id === id)));
  const shares = mix && models.map((name) => mix[name] / total(Object.values(mix)));
  const weighted = (times) => total(times.map((time, model) => time * shares[model]));
  const facts = tasks.map((task, row) => ({
    ...task,
    times: models.map((_, model) => task.time[model] ?? task.time),
    needs: bits(task.predecessors) | (keepOrder && row > 0 ? 1 << (row - 1) : 0),
    tied: bits([
      ...(task.together ?? []),
      ...tasks.flatMap(({id, together}) => (together?.includes(task.id) ? id : []))
    ]),
    foes: bits(task.apart)
  }));
  const stations = [];
  for (let set = 1; set < 2 ** tasks.length; set++) {
    const here = facts.filter((_, index) => set & (1 << index));
    const kinds = (field) => new Set(here.map((task) => task[field]).filter((kind) => kind && kind !== "manual")).size;
    if (here.some(({tied, foes}) => tied & ~set || foes & set) || kinds("zone") > 1 || kinds("machine") > maxMachines)
      continue;
    const loads = models.map((_, model) => total(here.map(({times}) => times[model])));
    const capped = loads.map((load, model) => (shares?.[model] > 0 ? load / (1 + maxOverload) : 0));
    stations.push({
      set,
      need: Math.max(...(mix ? [weighted(loads), ...capped] : loads)),
      counted: mix ? [weighted(loads)] : loads,
      longest: Math.max(...here.map(({times}) => (mix ? weighted(times) : Math.max(...times)))),
      needs: here.reduce((needs, task) => needs | task.needs, 0) & ~set,
      earliest: Math.max(...here.map((task) => task.earliest ?? 1)),
      latest: Math.min(...here.map((task) => task.latest ?? Infinity))
    });
  }
  return stations;
}

function staffed({maxOperators = 1}, stations, cycle) {
  const crewFor = (time) => Math.max(1, Math.ceil(time / cycle - NOISE));
  return stations.flatMap((station) => {
    const crew = crewFor(maxOperators === "needed" ? station.longest : station.need);
    return crew > maxOperators || crewFor(station.need) > crew ? [] : {...station, crew};
  });
}

/** Calls `visit` with the stations of each balance at a cycle time. */
export function eachStaffedBalance(line, cycle, visit) {
  const stations = staffed(line, possibleStations(line), cycle);
  const extend = (done, place, sofar) => {
    if (done === 2 ** line.tasks.length - 1) return visit(sofar);
    for (const station of stations) {
      const at = Math.max(place + 1, station.earliest);
      if (!(station.set & done) && !(station.needs & ~done) && at <= station.latest)
        extend(done | station.set, at, [...sofar, station]);
    }
  };
  extend(0, 0, []);
}

/** The crews, largest first, of the balance with the fewest operators and then the smallest stations; or `undefined`. */
export function bestCrews(line, cycle, possible = possibleStations(line)) {
  const stations = staffed(line, possible, cycle);
  const isBetter = (a, b) =>
    !b || (total(a) - total(b) || a.map((crew, index) => crew - b[index]).find((difference) => difference)) < 0;
  const known = new Map();
  const rest = (done, place) => {
    if (done === 2 ** line.tasks.length - 1) return [];
    const key = done + 2 ** line.tasks.length * place;
    if (known.has(key)) return known.get(key);
    let best;
    for (const {set, needs, earliest, latest, crew} of stations) {
      const at = Math.max(place + 1, earliest);
      const after = !(set & done) && !(needs & ~done) && at <= latest && rest(done | set, at);
      const crews = after && [crew, ...after].sort((a, b) => b - a);
      if (crews && isBetter(crews, best)) best = crews;
    }
    known.set(key, best);
    return best;
  };
  return rest(0, 0);
}

export function fewestOperatorsOf(line, cycle, possible = possibleStations(line)) {
  return total(bestCrews(line, cycle, possible) ?? [Infinity]);
}

/** The least of all loads ÷ operators that is a feasible cycle time, or `Infinity`. */
export function shortestCycleOf(line, operators) {
  const possible = possibleStations(line);
  const crews = Array.from({length: line.maxOperators ?? 1}, (_, index) => index + 1);
  const cycles = possible.flatMap(({need}) => (need > 0 ? crews.map((crew) => need / crew) : [])).sort((a, b) => a - b);
  let [low, high] = [0, cycles.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (fewestOperatorsOf(line, cycles[middle], possible) <= operators) high = middle;
    else low = middle + 1;
  }
  return cycles[low] ?? Infinity;
}

/** A seeded restricted line with any combination of operators, machines, table order, a mix and its cap. */
export function staffedLine(seed, most) {
  const random = seededRandom(seed ^ 0x2545f491);
  const pick = (choices) => choices[randomInteger(random, 0, choices.length - 1)];
  const {line, cycleTime} = restrictedLine(seed, most);
  const isBare = random() < 0.4;
  const maxOperators = pick([1, 2, 3, 4, "needed", "needed"]);
  const keepOrder = random() < 0.25;
  const rows = keepOrder ? line.tasks.toSorted((a, b) => a.id.slice(1) - b.id.slice(1)) : line.tasks;
  const mix = line.models && random() < 0.6 && line.models.map((name, model) => [name, pick([model ? 0 : 1, 1, 2, 7])]);
  return {
    line: {
      ...line,
      tasks: rows.map(({id, time, predecessors, ...restrictions}) => ({
        id,
        time,
        predecessors,
        machine: pick(["SNL", "SNL", "OL", "FL", "manual"]),
        ...(!isBare && restrictions)
      })),
      maxOperators,
      keepOrder,
      maxMachines: pick([undefined, undefined, 1, 2]),
      ...(mix && {mix: Object.fromEntries(mix), maxOverload: pick([undefined, 0, 0.2, 0.5])})
    },
    cycleTime: maxOperators === 1 ? cycleTime : cycleTime / pick([1, 2, 3, 3])
  };
}
