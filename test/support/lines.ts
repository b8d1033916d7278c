import {randomInteger, seededRandom, shuffled} from "../../lib/common/random.js";

/** A line from "A 5 | B 4 A | C 3 A B": id, time, predecessors. `extras` adds fields by id. */
export function lineOf(text, extras = {}) {
  const tasks = text.split("|").map((row) => {
    const [id, time, ...predecessors] = row.trim().split(/\s+/);
    return {id, time: Number(time), predecessors, ...extras[id]};
  });
  return {tasks};
}

/** A balance from "A B | C". */
export function balanceOf(text) {
  return text.split("|").map((station) => ({tasks: station.trim().split(/\s+/)}));
}

/** A result's stations as "A B | C", each sorted so that the order of work within a station does not count. */
export function stationsOf({stations}) {
  const natural = new Intl.Collator("en", {numeric: true}).compare;
  return stations.map(({tasks}) => tasks.toSorted(natural).join(" ")).join(" | ");
}

/** A seeded line with its rows out of order, and a cycle time that every single task fits. */
export function randomLine(seed, {most = 12, models = 1, restricted = false} = {}) {
  const random = seededRandom(seed);
  const pick = (low, high) => randomInteger(random, low, high);
  const size = pick(1, most);
  const density = [0, 0.1, 0.3, 0.6][pick(0, 3)];
  const ids = Array.from({length: size}, (_, index) => `T${index}`);
  const sometimes = (chance, fields) => (restricted && random() < chance ? fields : {});
  const tasks = ids.map((id, index) => {
    const times = Array.from({length: models}, () => pick(index === 0 ? 1 : 0, 20) / 10);
    const earlier = index === 0 ? [] : [ids[pick(0, index - 1)]];
    return {
      id,
      time: models === 1 ? times[0] : times,
      predecessors: ids.slice(0, index).filter(() => random() < density),
      ...sometimes(0.4, {zone: "XY"[pick(0, 1)]}),
      ...sometimes(0.08, {together: earlier}),
      ...sometimes(0.15, {apart: ids.slice(0, index).filter(() => random() < 0.3)}),
      ...sometimes(0.1, {earliest: pick(1, 3)}),
      ...sometimes(0.1, {latest: pick(3, 3 + size)})
    };
  });
  const names = models === 1 ? {} : {models: Array.from({length: models}, (_, model) => `M${model}`)};
  return {line: {tasks: shuffled(random, tasks), ...names}, cycleTime: pick(20, 50) / 10};
}
