import type {End} from "../ends.js";
import type {SalbpInstance} from "../instance.js";
import {type CandidateForest, Candidates, isReady} from "../search/candidates.js";
import {has, type TaskSet} from "../task-set.js";

/** No load is longer, and sums of two such amounts still fit 32 bits. */
const MOST_WORK = 2 ** 30;

/**
 * The candidates for a station of a U: the forests of both ends of the line, merged by their roots, longest first.
 * A task can be in both. If it was available at its first position, it is not at its second, so no load is listed twice.
 */
export class UCandidates implements CandidateForest {
  count = 0;
  readonly tasks: Int32Array;
  readonly times: Int32Array;
  readonly skips: Int32Array;
  readonly needsCheck: Uint8Array;
  readonly workFrom: Int32Array;
  /** For each position: 0 on the way out, and 1 on the return leg. */
  readonly legs: Uint8Array;
  /** For each leg and task, its position if it is a root there, and one beyond any position if not. */
  readonly rootPositions: readonly Int32Array[];
  private readonly isSecond: Uint8Array;
  private readonly isListed: Uint8Array;
  private readonly ends: readonly End[];
  private readonly forests: readonly Candidates[];

  constructor({times, size, ends}: SalbpInstance) {
    const most = 2 * size + 1;
    this.ends = ends;
    this.forests = ends.map((end) => new Candidates(times, end));
    this.tasks = new Int32Array(most);
    this.times = new Int32Array(most);
    this.skips = new Int32Array(most);
    this.workFrom = new Int32Array(most);
    this.needsCheck = new Uint8Array(most);
    this.legs = new Uint8Array(most);
    this.isSecond = new Uint8Array(most);
    this.isListed = new Uint8Array(size);
    this.rootPositions = ends.map(() => new Int32Array(size).fill(most));
  }

  isAvailable(position: number, left: TaskSet): boolean {
    const task = this.tasks[position];
    const {before, after} = this.ends[this.legs[position]];
    return (
      isReady(before, left, task) && !(this.isSecond[position] && (!has(left, task) || isReady(after, left, task)))
    );
  }

  collect(_: End, left: TaskSet, listed: Int32Array, listedCount: number, room: number): void {
    const {tasks, times, workFrom, forests} = this;
    for (let position = 0; position < this.count; position++) {
      this.isListed[tasks[position]] = 0;
      this.rootPositions[this.legs[position]][tasks[position]] = tasks.length;
    }
    this.count = 0;
    const [front, back] = forests;
    front.collect(this.ends[0], left, listed, listedCount, room);
    back.collect(this.ends[1], left, listed, listedCount, room);
    for (let [out, home] = [0, 0]; out < front.count || home < back.count; ) {
      if (home === back.count || (out < front.count && front.tasks[out] <= back.tasks[home]))
        out = this.copyTree(0, out);
      else home = this.copyTree(1, home);
    }
    workFrom[this.count] = 0;
    for (let position = this.count - 1; position >= 0; position--)
      workFrom[position] = Math.min(MOST_WORK, workFrom[position + 1] + times[position]);
  }

  /** Returns the position of the leg's next root. */
  private copyTree(leg: number, root: number): number {
    const {tasks, times, skips, needsCheck} = this.forests[leg];
    // A root that is a root of the other leg too has no task left before or after it, and is listed once.
    if (this.rootPositions[1 - leg][tasks[root]] < this.count) return skips[root];
    const shift = this.count - root;
    this.rootPositions[leg][tasks[root]] = this.count;
    for (let from = root; from < skips[root]; from++) {
      const position = this.count++;
      const task = tasks[from];
      this.tasks[position] = task;
      this.times[position] = times[from];
      this.skips[position] = skips[from] + shift;
      this.legs[position] = leg;
      this.isSecond[position] = this.isListed[task];
      this.needsCheck[position] = needsCheck[from] | this.isListed[task];
      this.isListed[task] = 1;
    }
    return skips[root];
  }
}
