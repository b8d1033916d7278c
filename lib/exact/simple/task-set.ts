/** A set of tasks, one bit each. */
export type TaskSet = Int32Array;

export function emptySet(size: number): TaskSet {
  return new Int32Array((size + 31) >>> 5);
}

export function fullSet(size: number): TaskSet {
  const set = emptySet(size).fill(-1);
  if (size & 31) set[set.length - 1] = ~(-1 << size);
  return set;
}

export function has(set: TaskSet | Uint32Array, task: number): boolean {
  return (set[task >>> 5] & (1 << task)) !== 0;
}

/** Adds a task that is absent, or removes one that is present. */
export function toggle(set: TaskSet, task: number): void {
  set[task >>> 5] ^= 1 << task;
}

/** The task of the lowest bit that is set in a word. */
export function lowestTask(word: number, bits: number): number {
  return (word << 5) + 31 - Math.clz32(bits & -bits);
}

/** Writes the tasks of a set in rising order, and returns how many there are. */
export function listTasks(set: TaskSet, into: Int32Array): number {
  let count = 0;
  for (let word = 0; word < set.length; word++)
    for (let bits = set[word]; bits !== 0; bits &= bits - 1) into[count++] = lowestTask(word, bits);
  return count;
}
