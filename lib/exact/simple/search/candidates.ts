import type {End, PackedArcs} from "../ends.js";
import {has, type TaskSet} from "../task-set.js";

/** Whether none of a task's predecessors is left. */
export function isReady({starts, targets}: PackedArcs, left: TaskSet, task: number): boolean {
  for (let arc = starts[task]; arc < starts[task + 1]; arc++) if (has(left, targets[arc])) return false;
  return true;
}

/**
 * The tasks that could join the next station, as a forest written out depth first. The roots are the ready tasks,
 * longest first. Any other task hangs from the last of its predecessors to be listed. So the list respects precedence,
 * and passing over a task means passing over the stretch of the list that hangs from it.
 */
export interface CandidateForest {
  readonly count: number;
  readonly tasks: Int32Array;
  readonly times: Int32Array;
  /** For each position, the first one that does not hang from it. */
  readonly skips: Int32Array;
  /** For each position, whether taking the task that it hangs from may not be enough to make it available. */
  readonly needsCheck: Uint8Array;
  /** For each position, the time of all tasks from there on. */
  readonly workFrom: Int32Array;
  /** `listed` starts with the `listedCount` tasks of `left`, in rising order. */
  collect(end: End, left: TaskSet, listed: Int32Array, listedCount: number, room: number): void;
  isAvailable(position: number, left: TaskSet): boolean;
}

/** The candidates at one end of a straight line. */
export class Candidates implements CandidateForest {
  count = 0;
  readonly tasks: Int32Array;
  readonly times: Int32Array;
  readonly skips: Int32Array;
  readonly needsCheck: Uint8Array;
  readonly workFrom: Int32Array;
  /** For each task, its position if it is a root, and one beyond any position if not. */
  readonly rootPositions: Int32Array;
  /** For each task, the time of the longest chain of candidates that ends in it; −1 if it is no candidate. */
  private readonly chains: Int32Array;
  private readonly parents: Int32Array;
  private readonly pending: Int32Array;
  private readonly taskTimes: Int32Array;
  private before: PackedArcs;

  constructor(times: Int32Array, end: End) {
    this.before = end.before;
    const column = (): Int32Array => new Int32Array(times.length + 1);
    this.taskTimes = times;
    this.tasks = column();
    this.times = column();
    this.skips = column();
    this.needsCheck = new Uint8Array(times.length);
    this.workFrom = column();
    this.chains = column().fill(-1);
    this.rootPositions = column().fill(times.length);
    this.parents = column();
    this.pending = new Int32Array(3 * times.length);
  }

  isAvailable(position: number, left: TaskSet): boolean {
    return isReady(this.before, left, this.tasks[position]);
  }

  collect(end: End, left: TaskSet, listed: Int32Array, listedCount: number, room: number): void {
    this.before = end.before;
    const {tasks, times, skips, chains, parents, taskTimes, workFrom} = this;
    for (let position = 0; position < this.count; position++) {
      chains[tasks[position]] = -1;
      this.rootPositions[tasks[position]] = taskTimes.length;
    }
    this.count = 0;
    for (let index = 0; index < listedCount; index++) {
      const task = listed[index];
      if (taskTimes[task] <= room && isReady(end.before, left, task)) this.addTree(end, left, task, room);
    }
    workFrom[this.count] = 0;
    for (let position = this.count - 1; position >= 0; position--) {
      workFrom[position] = workFrom[position + 1] + times[position];
      const parent = parents[position];
      if (parent >= 0 && skips[parent] < skips[position]) skips[parent] = skips[position];
    }
  }

  private addTree({before, after}: End, left: TaskSet, root: number, room: number): void {
    const {chains, pending, taskTimes} = this;
    pending[0] = root;
    pending[1] = -1;
    pending[2] = taskTimes[root];
    this.rootPositions[root] = this.count;
    for (let top = 3; top > 0; ) {
      top -= 3;
      const position = this.count++;
      const task = pending[top];
      this.tasks[position] = task;
      this.times[position] = taskTimes[task];
      this.skips[position] = position + 1;
      this.parents[position] = pending[top + 1];
      this.needsCheck[position] = task !== root && before.starts[task + 1] - before.starts[task] > 1 ? 1 : 0;
      chains[task] = pending[top + 2];
      for (let arc = after.starts[task]; arc < after.starts[task + 1]; arc++) {
        const follower = after.targets[arc];
        if (!has(left, follower)) continue;
        const wait = this.longestChainBefore(before, left, follower);
        if (wait < 0 || wait + taskTimes[follower] > room) continue;
        pending[top++] = follower;
        pending[top++] = position;
        pending[top++] = wait + taskTimes[follower];
      }
    }
  }

  private longestChainBefore({starts, targets}: PackedArcs, left: TaskSet, task: number): number {
    let longest = 0;
    for (let arc = starts[task]; arc < starts[task + 1]; arc++) {
      if (!has(left, targets[arc])) continue;
      const chain = this.chains[targets[arc]];
      if (chain < 0) return -1;
      if (chain > longest) longest = chain;
    }
    return longest;
  }
}
