import type {StationTasks} from "../instance.js";
import {type TaskSet, toggle} from "../task-set.js";
import {doubled} from "./state-table.js";

/** The node of the partial balance that has no station yet. */
export const ROOT = -1;

const HEADER = 2;

/** The search tree, packed in one array. Each node is a load that points to its parent, and is known by its offset. */
export class LoadTree {
  /** The node that the next load gets. Setting it back forgets the loads from there on. */
  length = 0;
  /** For each load: its parent, twice the number of tasks plus one if it is at the back, and the tasks. */
  private cells: Int32Array = new Int32Array(256);

  /** The bytes for one complete balance. */
  static bytesPerBalance(tasks: number, stations: number): number {
    return 4 * (tasks + HEADER * stations);
  }

  add(parent: number, side: number, tasks: Int32Array, size: number): number {
    const node = this.length;
    this.length += HEADER + size;
    while (this.length > this.cells.length) this.cells = doubled(this.cells);
    const {cells} = this;
    cells[node] = parent;
    cells[node + 1] = 2 * size + side;
    for (let turn = 0; turn < size; turn++) cells[node + HEADER + turn] = tasks[turn];
    return node;
  }

  /** Takes a load's tasks out of a set, or puts them back. */
  toggleIn(set: TaskSet, node: number): void {
    const {cells} = this;
    for (let turn = cells[node + 1] >>> 1; turn > 0; turn--) toggle(set, cells[node + HEADER + turn - 1]);
  }

  /** The balance whose last load is a given node. */
  stationsAt(last: number): StationTasks {
    const {cells} = this;
    const [front, back]: StationTasks[] = [[], []];
    for (let node = last; node !== ROOT; node = cells[node]) {
      const tasks: number[] = [];
      for (let turn = 0; turn < cells[node + 1] >>> 1; turn++) tasks.push(cells[node + HEADER + turn]);
      (cells[node + 1] & 1 ? back : front).push(tasks);
    }
    return front.reverse().concat(back);
  }
}
