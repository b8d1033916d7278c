import {randomInteger, seededRandom} from "../../lib/common/random.js";

/** A seeded line of any size: times from 20 to 400, up to three near predecessors, and a zone on 60 % of tasks. */
export function generatedLine(size, {models = 1, zones = 0, seed = 1} = {}) {
  const random = seededRandom(seed);
  const pick = (low, high) => randomInteger(random, low, high);
  const names = Array.from({length: models}, (_, model) => `M${model}`);
  const tasks = Array.from({length: size}, (_, index) => {
    const time = pick(20, 400);
    const before = Array.from({length: index && pick(0, 3)}, () => `T${Math.max(0, index - pick(1, 30))}`);
    return {
      id: `T${index}`,
      time: models > 1 ? names.map(() => (random() < 0.15 ? 0 : Math.round(time * (0.8 + 0.4 * random())))) : time,
      predecessors: [...new Set(before)],
      ...(zones > 0 && random() < 0.6 && {zone: `Z${pick(1, zones)}`})
    };
  });
  return {tasks, ...(models > 1 && {models: names})};
}

/** The line with a share of its tasks pinned to the stations that a balance gives them. */
export function pinned(line, {stations}, share) {
  const random = seededRandom(2);
  const placeOf = new Map(stations.flatMap(({tasks}, index) => tasks.map((id) => [id, index + 1])));
  const pin = (task) => ({...task, earliest: placeOf.get(task.id), latest: placeOf.get(task.id)});
  return {...line, tasks: line.tasks.map((task) => (random() < share ? pin(task) : task))};
}
