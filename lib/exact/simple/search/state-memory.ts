import type {Budget} from "../../budget.js";
import type {TaskSet} from "../task-set.js";
import {doubled, StateTable} from "./state-table.js";

// The tables that it outgrew may not have been collected yet, and together they are as large again.
const SHARE_OF_MEMORY = 1 / 3;

/**
 * The sets of tasks that are proven not to fit some number of stations at some cycle time.
 * Such a set fits neither fewer stations nor a shorter cycle, however the search came to it, so one memory serves both
 * ends of the line and every trial cycle.
 */
export class StateMemory {
  private readonly table: StateTable;
  /** For each set, the stations and the cycle. */
  private failures: Int32Array = new Int32Array(16);
  private readonly mostSets: number;
  private readonly budget: Budget;

  constructor(words: number, budget: Budget) {
    this.table = new StateTable(words);
    this.budget = budget;
    const affordable = (budget.memoryBytes * SHARE_OF_MEMORY) / (StateTable.bytesPerSet(words) + 8);
    this.mostSets = 2 ** Math.floor(Math.log2(Math.min(affordable, 2 ** 29 / (words + 4))));
  }

  rulesOut(left: TaskSet, stations: number, cycle: number): boolean {
    if (this.table.size === 0) return false;
    const number = this.table.find(left);
    return number >= 0 && this.failures[2 * number] >= stations && this.failures[2 * number + 1] >= cycle;
  }

  /** Stops the run when there is no room left. */
  record(left: TaskSet, stations: number, cycle: number): void {
    if (this.table.size >= this.mostSets) {
      this.budget.stopped ??= "memory-limit";
      return;
    }
    const number = this.table.add(left);
    if (2 * number === this.failures.length) this.failures = doubled(this.failures);
    this.failures[2 * number] = stations;
    this.failures[2 * number + 1] = cycle;
  }
}
