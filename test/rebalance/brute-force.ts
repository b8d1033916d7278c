// Small running lines with every restriction, and all their plans by trying each task at each station.
// It shares nothing with the library but the random numbers.
import {randomInteger, seededRandom, shuffled} from "../../lib/common/random.js";

const indices = (length) => Array.from({length}, (_, index) => index);
const total = (values) => values.reduce((a, b) => a + b, 0);

/** A seeded line whose stations are named 1, 2, 3…, with seeded options. Today's line may break its rules. */
export function runningLine(seed) {
  const random = seededRandom(seed);
  const pick = (low, high) => randomInteger(random, low, high);
  const sometimes = (chance) => random() < chance;
  const [size, count] = [pick(4, 7), pick(2, 4)];
  const models = sometimes(0.3) ? ["X", "Y"] : undefined;
  const time = [() => pick(1, 9), () => pick(0, 30) / 10 + 0.1, () => 1 + 9 * random()][pick(0, 2)];
  const crews = indices(count).map(sometimes(0.3) ? () => [1, 1, 2, 3, 1.5][pick(0, 4)] : () => undefined);
  const [hasZones, hasPairs, hasMachines, isMuddled] = [0.25, 0.25, 0.25, 0.2].map(sometimes);
  const sorted = [...indices(count), ...indices(size - count).map(() => pick(0, count - 1))].sort();
  const homes = isMuddled ? shuffled(random, sorted) : sorted;
  const other = (own) => `T${(own + pick(1, size - 1)) % size}`;
  const density = random() / 2;
  const tasks = indices(size).map((task) => ({
    id: `T${task}`,
    time: models ? [time(), sometimes(0.2) ? 0 : time()] : time(),
    predecessors: indices(task).flatMap((before) => (sometimes(density) ? `T${before}` : [])),
    station: String(homes[task] + 1),
    operators: crews[homes[task]],
    zone: hasZones ? ["wet", "dry", undefined][pick(0, 2)] : undefined,
    machine: hasMachines ? ["saw", "drill", "press", "manual"][pick(0, 3)] : undefined,
    together: hasPairs && sometimes(0.15) ? [other(task)] : [],
    apart: hasPairs && sometimes(0.2) ? [other(task)] : []
  }));
  const options = {
    maxMachines: hasMachines ? pick(1, 2) : undefined,
    keepOrder: sometimes(0.15),
    close: sometimes(0.25) ? [String(pick(1, count))] : [],
    addAfter: count < 4 && sometimes(0.3) ? [String(pick(1, count))] : [],
    ...(models && sometimes(0.6) && {mix: {X: pick(1, 3), Y: pick(0, 2)}, maxOverload: [undefined, 0.2][pick(0, 1)]})
  };
  if (options.addAfter.length === 0 && sometimes(0.15)) tasks[pick(0, size - 1)].latest = pick(1, count);
  options.keep = tasks.flatMap(({id, station}) => (sometimes(0.1) && !options.close.includes(station) ? id : []));
  return {line: {tasks, models}, options};
}

/** The moves, the shortest cycle and the smoothness index of every plan that keeps the rules. */
export function allPlans(
  {tasks, models},
  {close, addAfter, keep, mix, maxOverload = Infinity, maxMachines, keepOrder}
) {
  const stations = [...new Set(tasks.map(({station}) => station))].sort().flatMap((name) => {
    const crew = tasks.find(({station}) => station === name).operators ?? 1;
    return [
      ...(close.includes(name) ? [] : [{name, crew}]),
      ...addAfter.flatMap((after) => (after === name ? {crew: 1} : []))
    ];
  });
  const row = (id) => Number(id.slice(1));
  const shares = mix && [mix.X / (mix.X + mix.Y), mix.Y / (mix.X + mix.Y)];
  const plans = [];
  // Predecessors come first in the table, so each task can start from the last station of theirs.
  let placings = [[]];
  for (const {predecessors} of tasks)
    placings = placings.flatMap((at) => {
      const first = Math.max(0, ...predecessors.map((other) => at[row(other)]));
      return indices(stations.length - first).map((offset) => [...at, first + offset]);
    });
  for (const at of placings) {
    const keepsRules = tasks.every(
      ({id, together, apart, station, latest}, task) =>
        !(keepOrder && at[task - 1] > at[task]) &&
        together.every((other) => at[row(other)] === at[task]) &&
        apart.every((other) => at[row(other)] !== at[task]) &&
        !(keep.includes(id) && stations[at[task]].name !== station) &&
        !(Number(stations[at[task]].name) > latest)
    );
    if (!keepsRules) continue;
    const members = stations.map((_, station) => tasks.filter((_, task) => at[task] === station));
    const kinds = (own, field) =>
      new Set(own.map((task) => task[field]).filter((kind) => kind && kind !== "manual")).size;
    if (members.some((own) => kinds(own, "zone") > 1 || kinds(own, "machine") > maxMachines)) continue;
    const byModel = (models ?? [0]).map((_, model) =>
      members.map((own, station) => total(own.map(({time}) => time[model] ?? time)) / stations[station].crew)
    );
    const counted = mix
      ? [stations.map((_, station) => total(shares.map((share, model) => share * byModel[model][station])))]
      : byModel;
    const capped = mix ? byModel.filter((_, model) => shares[model] > 0).flat() : [];
    const indexOf = (loads) =>
      Math.sqrt(total(loads.map((load, station) => stations[station].crew * (Math.max(...loads) - load) ** 2)));
    plans.push({
      moves: tasks.filter(({station}, task) => stations[at[task]].name !== station).length,
      cycleTime: Math.max(...counted.flat(), ...capped.map((load) => load / (1 + maxOverload))),
      smoothness: total(counted.map(indexOf)) / counted.length
    });
  }
  return plans;
}

export function frontierOf(plans) {
  const points = [];
  for (const plan of plans.toSorted((a, b) => a.moves - b.moves || a.cycleTime - b.cycleTime))
    if (plan.cycleTime < (points.at(-1)?.cycleTime ?? Infinity) - 1e-9) points.push(plan);
  return points;
}

/** The plans that reach a cycle time, those with the fewest moves first, and of these the smoothest. */
export function plansFor(plans, cycleTime) {
  return plans
    .filter((plan) => plan.cycleTime <= cycleTime + 1e-10)
    .sort((a, b) => a.moves - b.moves || a.smoothness - b.smoothness);
}
