// Jackson dominance (1956), as extended by Scholl and Klein (1997).
import type {End, PackedArcs} from "../ends.js";
import {has, type TaskSet} from "../task-set.js";
import {isReady} from "./candidates.js";

// Each task is compared only with those nearest to it in time, which prune most. Leaving out others is safe.
const MOST_COMPARED = 400;
const MOST_DOMINATORS = 24;

/** A rule by which one load makes another needless. A position is one among the station's candidates. */
export interface DominanceRule {
  /** Whether a ready task could replace one of `tasks[from..to)` that it dominates, with `room` to spare. */
  dominatesLoad(
    tasks: Int32Array,
    from: number,
    to: number,
    left: TaskSet,
    room: number,
    positions: Int32Array
  ): boolean;
  /** How much longer than a task its shortest dominator is among the roots before `position`; −1 if more than `most`. */
  gapToPassed(task: number, position: number, left: TaskSet, most: number): number;
}

/**
 * A task dominates another if it takes at least as long and everything after the other is after it too. A load need
 * not be tried if a ready dominator could replace one of its tasks: in any balance that starts with that load the two
 * can change places, because the later station gets no fuller and the task that moves there is still before all its
 * followers. Between equal tasks the lower number dominates, so a chain of such swaps always ends.
 */
export class JacksonDominance implements DominanceRule {
  /** For each task, those that dominate it, shortest first. */
  private readonly starts: Int32Array;
  private readonly dominators: Int32Array;
  private readonly times: Int32Array;
  private readonly before: PackedArcs;

  /** With `tiesByNumber`, a task never dominates an equally long one of a lower number, even if it has more followers. */
  constructor(
    times: Int32Array,
    end: End,
    private readonly rootPositions: Int32Array,
    tiesByNumber = false
  ) {
    const {starts, targets} = dominatorsOf(times, end, tiesByNumber);
    this.starts = starts;
    this.dominators = targets;
    this.times = times;
    this.before = end.before;
  }

  dominatesLoad(tasks: Int32Array, from: number, to: number, left: TaskSet, room: number): boolean {
    const {starts, dominators, times} = this;
    for (let turn = from; turn < to; turn++) {
      const task = tasks[turn];
      for (let at = starts[task]; at < starts[task + 1] && times[dominators[at]] - times[task] <= room; at++)
        if (has(left, dominators[at]) && isReady(this.before, left, dominators[at])) return true;
    }
    return false;
  }

  gapToPassed(task: number, position: number, left: TaskSet, most: number): number {
    const {starts, dominators, times, rootPositions} = this;
    for (let at = starts[task]; at < starts[task + 1] && times[dominators[at]] - times[task] <= most; at++)
      if (rootPositions[dominators[at]] < position && has(left, dominators[at]))
        return times[dominators[at]] - times[task];
    return -1;
  }
}

function dominatorsOf(times: Int32Array, {after, allAfter}: End, tiesByNumber: boolean): PackedArcs {
  const starts = new Int32Array(times.length + 1);
  const targets: number[] = [];
  const covers = (other: number, task: number): boolean => {
    for (let arc = after.starts[task]; arc < after.starts[task + 1]; arc++)
      if (!has(allAfter[other], after.targets[arc])) return false;
    return true;
  };
  let lastEqual = 0;
  for (let task = 0; task < times.length; task++) {
    while (lastEqual + 1 < times.length && times[lastEqual + 1] >= times[task]) lastEqual++;
    const first = tiesByNumber ? task : Math.min(lastEqual, task + MOST_COMPARED / 2);
    const last = Math.max(0, first - MOST_COMPARED);
    for (let other = first; other >= last && targets.length - starts[task] < MOST_DOMINATORS; other--) {
      if (other === task || !covers(other, task) || has(allAfter[other], task)) continue;
      if (other < task || !covers(task, other)) targets.push(other);
    }
    starts[task + 1] = targets.length;
  }
  return {starts, targets: new Int32Array(targets)};
}
