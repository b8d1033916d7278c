// Station-oriented branching on maximal loads, the rule of Jackson (1956).
import type {Budget} from "../../budget.js";
import type {CycleBounds} from "../bounds/cycle-bounds.js";
import {PackingBounds} from "../bounds/packing-bounds.js";
import type {End} from "../ends.js";
import type {SalbpInstance} from "../instance.js";
import {emptySet, listTasks, type TaskSet, toggle} from "../task-set.js";
import type {CandidateForest} from "./candidates.js";
import type {DominanceRule} from "./jackson-dominance.js";
import {SubsetSums} from "./subset-sums.js";

/** The station to fill next. */
export interface NextStation {
  readonly end: End;
  /** The stations still to fill, this one included. */
  readonly open: number;
  /** The stations already filled at the other end. */
  readonly beyond: number;
}

export interface Charges {
  /** For each task. */
  readonly penalties: Float64Array;
  /** No candidate has a smaller penalty. */
  least: number;
  most: number;
}

/** What differs between a straight line and a U. */
export interface Branching {
  readonly candidates: CandidateForest;
  /** For each end at which a station can be filled. */
  readonly dominances: readonly DominanceRule[];
}

/**
 * Lists the loads worth trying at one station, one at each call of `next`.
 *
 * It takes or passes over each candidate in turn, and most rules act by lowering the idle time that a load may keep:
 * - The other stations must hold the work that is left.
 * - Once a ready task is passed over, the idle time must be too short for it. A load that could take one more task is
 *   never needed, because moving that task forward from a later station keeps any balance feasible.
 * - Once a dominator is passed over, the idle time must be too short to swap it in.
 */
export class MaximalLoads {
  /** The current load is the first `size` of these. */
  readonly tasks: Int32Array;
  size = 0;
  idle = 0;
  /** The tasks left after the current load. */
  readonly left: TaskSet;
  /** The work left before it. */
  work = 0;
  /** The caller may lower this between loads. */
  mostIdle = 0;
  /** Set by the caller after `start`: only loads whose idle time and penalties add up to `most` or less are listed. */
  charges: Charges | undefined;
  /** Whether the listing was broken off before its end. */
  isCut = false;
  readonly candidates: CandidateForest;

  /** How many tasks have this as their latest station. They start every load. */
  private forced = 0;
  /** Dominated loads in a row. */
  private dominated = 0;
  private isFresh = false;
  private isMaximalOnly = true;
  private packing: PackingBounds;
  private dominance: DominanceRule;
  private readonly dominances: readonly DominanceRule[];
  private readonly sums = new SubsetSums();
  /** The step at which the listing has cost enough to be worth the subset sums. */
  private sumsDue = 0;
  private readonly listed: Int32Array;
  /** For each task of the load, its position among the candidates and the limit on idle time before it was taken. */
  private readonly positions: Int32Array;
  private readonly limits: Int32Array;
  /** For each size of the load, the penalties of its tasks. */
  private readonly charged: Float64Array;
  private readonly times: Int32Array;
  private readonly budget: Budget;

  constructor({times, size}: SalbpInstance, {candidates, dominances}: Branching, budget: Budget) {
    this.times = times;
    this.budget = budget;
    this.packing = new PackingBounds(size);
    this.dominances = dominances;
    this.dominance = this.dominances[0];
    this.left = emptySet(size);
    this.tasks = new Int32Array(size);
    this.listed = new Int32Array(size);
    this.positions = new Int32Array(size);
    this.limits = new Int32Array(size);
    this.charged = new Float64Array(size + 1);
    this.candidates = candidates;
  }

  /**
   * Starts on a station. With a `ceiling`, loads that are not maximal are listed too, up to that load, and idle time is
   * counted from there.
   */
  start(left: TaskSet, {end, open, beyond}: NextStation, bounds: CycleBounds, ceiling?: number): void {
    const {listed, tasks, times, budget, candidates} = this;
    const tails = bounds.tails[end.side];
    this.dominance = this.dominances[end.side];
    this.packing = bounds.packing;
    this.isMaximalOnly = ceiling === undefined;
    this.isCut = false;
    this.charges = undefined;
    this.dominated = 0;
    for (let word = 0; word < left.length; word++) this.left[word] = left[word];

    const count = listTasks(left, listed);
    let [work, size, free, room] = [0, 0, 0, ceiling ?? bounds.cycle];
    for (let index = 0; index < count; index++) {
      const task = listed[index];
      work += times[task];
      if (tails[task] < open + beyond) listed[free++] = task;
      else {
        tasks[size++] = task;
        toggle(this.left, task);
        room -= times[task];
      }
    }
    this.work = work;
    this.size = this.forced = size;
    this.idle = room;
    this.mostIdle = Math.max(-1, Math.min(room, (open - 1) * bounds.cycle + (ceiling ?? bounds.cycle) - work)) | 0;
    this.isFresh = this.mostIdle >= 0 && bounds.packing.weigh(left, open);
    budget.spend(20 + count + 2 * bounds.packing.count);
    if (!this.isFresh) return;
    candidates.collect(end, this.left, listed, free, room);
    budget.spend(4 * candidates.count);
    this.sumsDue = budget.steps + (this.sums.plan(candidates.count, room) >> 2);
  }

  /**
   * Moves to the next load. False when there is none, or when the budget's steps pass `lastStep`.
   * After `mostBeaten` dominated loads in a row, such loads are listed too: a narrow beam could otherwise get none.
   */
  next(lastStep: number, mostDominated = Infinity): boolean {
    const {tasks: candidates, times, skips, needsCheck, workFrom, count} = this.candidates;
    const {left, tasks, positions, limits, budget, sums, dominance, forced, mostIdle, isMaximalOnly, charges, charged} =
      this;
    let {size, idle} = this;
    let position = 0;
    let limit = this.isFresh ? mostIdle : -1;
    let steps = 0;
    this.isFresh = false;
    for (;;) {
      while (limit >= 0 && idle - workFrom[position] <= limit) {
        while (
          position < count &&
          (times[position] > idle || (needsCheck[position] && !this.candidates.isAvailable(position, left)))
        ) {
          position = skips[position];
          steps++;
        }
        steps += 3;
        if (position === count) {
          if (idle > limit || size === 0 || !this.packing.admits(tasks, size)) break;
          steps += size;
          if (this.dominated < mostDominated) {
            this.dominated = dominance.dominatesLoad(tasks, forced, size, left, isMaximalOnly ? idle : 0, positions)
              ? this.dominated + 1
              : 0;
            if (this.dominated > 0) break;
          }
          this.size = size;
          this.idle = idle;
          budget.spend(steps);
          return true;
        }
        if (sums.isBuilt && !sums.reaches(position, idle - limit, idle)) break;
        const task = candidates[position];
        positions[size] = position;
        limits[size] = limit;
        tasks[size++] = task;
        toggle(left, task);
        const gap = dominance.gapToPassed(task, position, left, isMaximalOnly ? limit : 0);
        idle -= times[position++];
        if (gap >= 0) limit = gap - 1;
        if (!charges) continue;
        charged[size] = charged[size - 1] + charges.penalties[task];
        const spare = charges.most - charged[size] - (idle > limit ? charges.least : 0);
        if (spare < limit) limit = Math.max(-1, Math.floor(spare));
      }
      if (size === forced) break;
      if (steps > 64 || budget.steps > lastStep) {
        this.isCut = budget.spend(steps) || budget.steps > lastStep;
        steps = 0;
        if (this.isCut) break;
      }
      if (!sums.isBuilt && budget.steps > this.sumsDue) steps += sums.build(this.candidates) >> 2;
      // Passes over the task taken last. One that takes no time is never worth passing over, maximal load or not.
      position = positions[--size];
      toggle(left, tasks[size]);
      idle += times[position];
      limit = Math.min(limits[size], mostIdle);
      if (times[position] <= limit && (isMaximalOnly || times[position] === 0)) limit = times[position] - 1;
      position = skips[position];
    }
    budget.spend(steps);
    this.size = forced;
    return false;
  }
}
