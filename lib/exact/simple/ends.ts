import {type Arcs, reachable, reversed} from "../../line/graph.js";
import {emptySet, has} from "./task-set.js";

/** Arcs packed for speed: those of a task are `targets[starts[task]]` up to `targets[starts[task + 1]]`. */
export interface PackedArcs {
  readonly starts: Int32Array;
  readonly targets: Int32Array;
}

/** The line as seen from its front or its back. From the back, every arc is reversed. */
export interface End {
  /** 0 for the front, 1 for the back. */
  readonly side: number;
  readonly before: PackedArcs;
  readonly after: PackedArcs;
  /** All tasks, each after its predecessors. */
  readonly order: readonly number[];
  /** For each task, all that come after it, directly or not. */
  readonly allAfter: readonly Uint32Array[];
  /** For each task, the time of all that come after it. */
  readonly workAfter: Int32Array;
}

/** Each task's followers must be listed as they come in `order`. */
export function endsOf(arcs: Arcs, order: readonly number[], times: Int32Array): [front: End, back: End] {
  const allAfter = reachable(arcs);
  const followers = withoutShortcuts(arcs, allAfter);
  const predecessors = reversed(followers);
  const allBefore = reachable(predecessors);
  const [before, after] = [pack(predecessors), pack(followers)];
  const [workBefore, workAfter] = [allBefore, allAfter].map(workInEach(times));
  return [
    {side: 0, before, after, order, allAfter, workAfter},
    {side: 1, before: after, after: before, order: [...order].reverse(), allAfter: allBefore, workAfter: workBefore}
  ];
}

// The transitive reduction: an arc that a longer path implies only slows the search.
function withoutShortcuts(arcs: Arcs, allAfter: readonly Uint32Array[]): Arcs {
  const implied = emptySet(arcs.length);
  return arcs.map((targets) => {
    if (targets.length < 2) return targets;
    implied.fill(0);
    return targets.filter((target) => {
      if (has(implied, target)) return false;
      const beyond = allAfter[target];
      for (let word = 0; word < implied.length; word++) implied[word] |= beyond[word];
      return true;
    });
  });
}

function pack(arcs: Arcs): PackedArcs {
  const starts = new Int32Array(arcs.length + 1);
  for (let task = 0; task < arcs.length; task++) starts[task + 1] = starts[task] + arcs[task].length;
  const targets = new Int32Array(starts[arcs.length]);
  for (let task = 0; task < arcs.length; task++) targets.set(arcs[task], starts[task]);
  return {starts, targets};
}

// Adds up eight tasks at a time, from a table of the work in each value of each byte of a set.
function workInEach(times: Int32Array): (sets: readonly Uint32Array[]) => Int32Array {
  const table = new Int32Array(((times.length + 31) >>> 5) << 10);
  for (let task = 0; task < times.length; task++) {
    const [row, bit] = [(task >>> 3) << 8, 1 << (task & 7)];
    for (let lower = 0; lower < bit; lower++) table[row + bit + lower] = table[row + lower] + times[task];
  }
  return (sets) => {
    const work = new Int32Array(sets.length);
    for (let task = 0; task < sets.length; task++) {
      const set = sets[task];
      for (let word = 0; word < set.length; word++)
        for (let bits = set[word] | 0, row = word << 10; bits !== 0; bits >>>= 8, row += 256)
          work[task] += table[row + (bits & 255)];
    }
    return work;
  };
}
