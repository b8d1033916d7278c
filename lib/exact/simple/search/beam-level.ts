import {lowestTask, type TaskSet} from "../task-set.js";
import {StateTable} from "./state-table.js";

/** One level of a beam: the cheapest partial balances with the same number of stations, one for each set of tasks left. */
export class BeamLevel {
  /** Only a partial balance that costs less is still let in. */
  threshold = Infinity;
  /** Whether a partial balance was dropped for lack of width. */
  isCut = false;
  readonly costs: number[] = [];
  /** For each, its number in the level before. */
  readonly parents: number[] = [];
  private readonly table: StateTable;
  private readonly scratch: TaskSet;
  private readonly width: number;

  constructor(words: number, width: number) {
    this.table = new StateTable(words);
    this.scratch = new Int32Array(words);
    this.width = width;
  }

  get size(): number {
    return this.table.size;
  }

  offer(left: TaskSet, cost: number, parent: number): void {
    const known = this.size;
    const number = this.table.add(left);
    if (number < known && this.costs[number] <= cost) return;
    this.costs[number] = cost;
    this.parents[number] = parent;
    if (this.size >= 2 * this.width) this.trim();
  }

  /** Keeps the cheapest, and of equals the first. */
  trim(): void {
    const {size, width, costs, parents, table, scratch} = this;
    if (size <= width) return;
    const sorted = new Float64Array(size);
    for (let number = 0; number < size; number++) sorted[number] = costs[number];
    this.threshold = sorted.sort()[width - 1];
    this.isCut = true;
    let ties = width - sorted.indexOf(this.threshold);
    table.clear();
    for (let number = 0; number < size; number++) {
      if (costs[number] > this.threshold || (costs[number] === this.threshold && ties-- <= 0)) continue;
      table.read(number, scratch);
      const kept = table.add(scratch);
      costs[kept] = costs[number];
      parents[kept] = parents[number];
    }
  }

  /** The numbers from the cheapest up. */
  ranking(): number[] {
    const {costs} = this;
    const numbers: number[] = [];
    for (let number = 0; number < this.size; number++) numbers.push(number);
    return numbers.sort((a, b) => costs[a] - costs[b]);
  }

  read(number: number, into: TaskSet): void {
    this.table.read(number, into);
  }

  /** Writes the tasks that one of these placed after its parent in the level before, and returns how many. */
  lastLoad(number: number, before: BeamLevel, into: Int32Array): number {
    this.read(number, this.scratch);
    before.read(this.parents[number], before.scratch);
    let count = 0;
    for (let word = 0; word < this.scratch.length; word++)
      for (let bits = this.scratch[word] ^ before.scratch[word]; bits !== 0; bits &= bits - 1)
        into[count++] = lowestTask(word, bits);
    return count;
  }

  reset(threshold: number): void {
    this.table.clear();
    this.threshold = threshold;
    this.isCut = false;
  }
}
