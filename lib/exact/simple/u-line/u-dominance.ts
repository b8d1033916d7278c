// Jackson dominance on a U, after Scholl and Klein's ULINO (1999).
import type {End} from "../ends.js";
import type {SalbpInstance} from "../instance.js";
import {isReady} from "../search/candidates.js";
import {type DominanceRule, JacksonDominance} from "../search/jackson-dominance.js";
import type {Branching} from "../search/maximal-loads.js";
import {has, type TaskSet} from "../task-set.js";
import {UCandidates} from "./u-candidates.js";

/** Each task is compared only with those nearest to it in time. Leaving out others is safe. */
const MOST_COMPARED = 32;

export function uBranching(instance: SalbpInstance): Branching {
  const candidates = new UCandidates(instance);
  return {candidates, dominances: [new UDominance(instance, candidates)]};
}

/**
 * The rule holds on each leg, with the arcs reversed on the return leg. Only followers that are still left count, so a
 * task with none can give way to any longer ready task of either leg. Between equal tasks the lower number dominates
 * on both legs, or two tasks could each rule out the other.
 */
class UDominance implements DominanceRule {
  private readonly byLeg: readonly JacksonDominance[];
  /** For each task of the load in hand, its leg plus 1. */
  private readonly loaded: Uint8Array;

  constructor(
    private readonly instance: SalbpInstance,
    private readonly candidates: UCandidates
  ) {
    const {times, ends, size} = instance;
    this.byLeg = ends.map((end) => new JacksonDominance(times, end, candidates.rootPositions[end.side], true));
    this.loaded = new Uint8Array(size);
  }

  gapToPassed(task: number, position: number, left: TaskSet, most: number): number {
    return this.byLeg[this.candidates.legs[position]].gapToPassed(task, position, left, most);
  }

  dominatesLoad(
    tasks: Int32Array,
    from: number,
    to: number,
    left: TaskSet,
    room: number,
    positions: Int32Array
  ): boolean {
    const {loaded} = this;
    for (let turn = from; turn < to; turn++) loaded[tasks[turn]] = this.candidates.legs[positions[turn]] + 1;
    let turn = from;
    while (turn < to && !this.canGiveWay(tasks[turn], left, room)) turn++;
    for (let other = from; other < to; other++) loaded[tasks[other]] = 0;
    return turn < to;
  }

  private canGiveWay(task: number, left: TaskSet, room: number): boolean {
    const {times, ends} = this.instance;
    const end = ends[this.loaded[task] - 1];
    const last = Math.max(0, task - MOST_COMPARED);
    for (let other = task - 1; other >= last && times[other] - times[task] <= room; other--)
      if (has(left, other) && this.canTakePlaceOf(task, other, end, left))
        if (isReady(end.before, left, other) || isReady(end.after, left, other)) return true;
    return false;
  }

  /** Whether a task would still come before all its followers, wherever the other is done later. */
  private canTakePlaceOf(task: number, other: number, {after, allAfter}: End, left: TaskSet): boolean {
    for (let arc = after.starts[task]; arc < after.starts[task + 1]; arc++) {
      const follower = after.targets[arc];
      if (has(left, follower) ? !has(allAfter[other], follower) : this.loaded[follower] === this.loaded[task])
        return false;
    }
    return true;
  }
}
