import type {TaskSet} from "../task-set.js";

const FIRST_CAPACITY = 16;

/** Numbers sets of tasks from 0 in the order they are added. A hash only finds the slot: sets are compared in full. */
export class StateTable {
  size = 0;
  private sets: Int32Array;
  /** Pairs of a hash and a set's number plus one. At most half are in use. */
  private slots = new Int32Array(4 * FIRST_CAPACITY);
  private readonly words: number;

  constructor(words: number) {
    this.words = words;
    this.sets = new Int32Array(words * FIRST_CAPACITY);
  }

  /** The most bytes that one set takes, when the table is full. */
  static bytesPerSet(words: number): number {
    return 4 * (words + 4);
  }

  get capacity(): number {
    return this.slots.length >>> 2;
  }

  /** The set's number, or −1. */
  find(set: TaskSet): number {
    return this.slots[this.slotOf(set, hashOf(set)) + 1] - 1;
  }

  /** The set's number, which is the old `size` if it is new. */
  add(set: TaskSet): number {
    if (this.size === this.capacity) this.grow();
    const hash = hashOf(set);
    const slot = this.slotOf(set, hash);
    const {slots, sets, words} = this;
    if (slots[slot + 1] === 0) {
      for (let word = 0; word < words; word++) sets[this.size * words + word] = set[word];
      slots[slot] = hash;
      slots[slot + 1] = ++this.size;
    }
    return slots[slot + 1] - 1;
  }

  read(number: number, into: TaskSet): void {
    const {sets, words} = this;
    for (let word = 0; word < words; word++) into[word] = sets[number * words + word];
  }

  /** Empties the table. An old set can still be read until its number is given out again. */
  clear(): void {
    this.size = 0;
    this.slots.fill(0);
  }

  private slotOf(set: TaskSet, hash: number): number {
    const {slots, sets, words} = this;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      if (slots[slot + 1] === 0) return slot;
      if (slots[slot] !== hash) continue;
      const start = (slots[slot + 1] - 1) * words;
      let word = 0;
      while (word < words && sets[start + word] === set[word]) word++;
      if (word === words) return slot;
    }
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.slots = slots;
    this.sets = doubled(this.sets);
  }
}

export function doubled(values: Int32Array): Int32Array {
  const larger = new Int32Array(2 * values.length);
  larger.set(values);
  return larger;
}

function hashOf(set: TaskSet): number {
  let hash = 0;
  for (let word = 0; word < set.length; word++) {
    hash = Math.imul(hash ^ set[word], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  hash = Math.imul(hash, 0x85ebca6b);
  return (hash ^ (hash >>> 13)) >> 1;
}
