import {refuseAll} from "../common/errors.js";
import {type ExactTimes, exactTimes} from "./exact-time.js";
import {type Arcs, reversed, topologicalOrder} from "./graph.js";
import type {Line} from "./model.js";
import {validateLine} from "./validate.js";

/** A sound line as methods work on it: tasks by table position, times in ticks. */
export interface IndexedLine extends ExactTimes {
  readonly line: Line;
  readonly indexOf: ReadonlyMap<string, number>;
  /** Immediate predecessors, each once. With `keepOrder`, the row above is one of them. */
  readonly predecessors: Arcs;
  readonly followers: Arcs;
  /** All tasks in an order that respects precedence. */
  readonly order: readonly number[];
}

/** Throws an `InputError` with every problem of a line that is not sound. */
export function indexLine(line: Line): IndexedLine {
  refuseAll(validateLine(line));
  const indexOf = new Map(line.tasks.map((task, index) => [task.id, index]));
  const predecessors = line.tasks.map((task, index) => {
    const named = task.predecessors.flatMap((id) => indexOf.get(id) ?? []);
    return [...new Set(line.keepOrder && index > 0 ? [...named, index - 1] : named)];
  });
  const followers = reversed(predecessors);
  return {line, indexOf, predecessors, followers, order: topologicalOrder(followers), ...exactTimes(line)};
}
