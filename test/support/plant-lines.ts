// Seeded lines of the kinds that plants have, to check that a result on a fixed set is no accident of that set.
import {range, roundTo} from "../../lib/common/numbers.js";
import {randomInteger, seededRandom} from "../../lib/common/random.js";

/** A log-normal draw, held between two limits. */
function skewed(random, median, spread, least, most) {
  const normal = Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  return Math.min(most, Math.max(least, median * Math.exp(spread * normal)));
}

function nearPredecessors(random, index, reach) {
  const amount = index === 0 ? 0 : [0, 1, 1, 1, 2, 2][randomInteger(random, 0, 5)];
  return [...new Set(range(amount).map(() => `t${randomInteger(random, Math.max(0, index - reach), index - 1)}`))];
}

/** Three models, four zones one after another, and a few pairs, for a cycle of 60. `unzoned` is a share of the tasks. */
export function plantLine(size, unzoned, seed) {
  const random = seededRandom(seed);
  const tasks = range(size).map((index) => {
    const time = skewed(random, 10.5, 0.7, 3.3, 42);
    return {
      id: `t${index}`,
      time: range(3).map(() => (random() < 0.13 ? 0 : roundTo(time * (0.8 + 0.4 * random()), 1))),
      predecessors: nearPredecessors(random, index, 10),
      ...(random() >= unzoned && {zone: `z${Math.floor((4 * index) / size)}`})
    };
  });
  for (const [turn, kind] of ["together", "together", "together", "apart", "apart", "apart", "apart"].entries()) {
    const index = Math.floor(((turn + 0.5) * size) / 7) + randomInteger(random, 0, 2);
    const [task, other] = [tasks[index], tasks[index - (kind === "apart" ? 3 : 1)]];
    const canShare = Math.max(...task.time) + Math.max(...other.time) <= 55 && task.zone === other.zone;
    if (kind === "apart" || canShare) task[kind] = [other.id];
  }
  return {models: ["a", "b", "c"], tasks};
}

const MACHINES = ["SNL", "SNL", "SNL", "SNL", "4OL", "4OL", "FL", "BT", "IRON", "manual", "manual"];

/** A sewing bulletin in minutes, with or without a precedence graph. */
export function bulletin(size, hasGraph, seed) {
  const random = seededRandom(seed);
  const tasks = range(size).map((index) => ({
    id: `t${index}`,
    time: roundTo(skewed(random, 0.36, 0.5, 0.1, 1.2), 2),
    machine: MACHINES[randomInteger(random, 0, MACHINES.length - 1)],
    predecessors: hasGraph ? nearPredecessors(random, index, 6) : []
  }));
  return {tasks, unit: "min", keepOrder: !hasGraph};
}
