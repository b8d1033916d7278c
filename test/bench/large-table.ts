import {randomInteger, seededRandom} from "../../lib/common/random.js";

/** A seeded task table with its header: times up to 60 s, and up to three predecessors among the 30 rows before. */
export function largeTable(size) {
  const random = seededRandom(size);
  const rows = Array.from({length: size}, (_, task) => {
    const before = Array.from(
      {length: Math.min(task, randomInteger(random, 0, 3))},
      () => `T${randomInteger(random, Math.max(0, task - 30), task - 1)}`
    );
    return [`T${task}`, `Operation ${task}`, randomInteger(random, 50, 600) / 10, before.join(" ")];
  });
  return [["id", "name", "time (s)", "predecessors"], ...rows];
}
