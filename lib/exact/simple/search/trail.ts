import type {Stations} from "../problem.js";
import {type TaskSet, toggle} from "../task-set.js";
import {doubled} from "./state-table.js";

/** The mark of the partial balance that has no station yet. */
export const NO_STATION = -1;

const HEADER = 2;

/** Partial balances, packed as loads that each point to the load before. A load's mark is where it starts. */
export class Trail {
  /** The mark that the next load gets. Setting it back forgets the loads from there on. */
  length = 0;
  /** For each load: the previous mark, twice the number of tasks plus one if it is at the back, and the tasks. */
  private cells: Int32Array = new Int32Array(256);

  /** The bytes for one complete balance. */
  static bytesPerBalance(tasks: number, stations: number): number {
    return 4 * (tasks + HEADER * stations);
  }

  add(previous: number, side: number, tasks: Int32Array, size: number): number {
    const mark = this.length;
    this.length += HEADER + size;
    while (this.length > this.cells.length) this.cells = doubled(this.cells);
    const {cells} = this;
    cells[mark] = previous;
    cells[mark + 1] = 2 * size + side;
    for (let turn = 0; turn < size; turn++) cells[mark + HEADER + turn] = tasks[turn];
    return mark;
  }

  /** Takes a load's tasks out of a set, or puts them back. */
  toggleIn(set: TaskSet, mark: number): void {
    const {cells} = this;
    for (let turn = cells[mark + 1] >>> 1; turn > 0; turn--) toggle(set, cells[mark + HEADER + turn - 1]);
  }

  /** The balance whose last load is at a mark. */
  stationsAt(last: number): Stations {
    const {cells} = this;
    const [front, back]: Stations[] = [[], []];
    for (let mark = last; mark !== NO_STATION; mark = cells[mark]) {
      const tasks: number[] = [];
      for (let turn = 0; turn < cells[mark + 1] >>> 1; turn++) tasks.push(cells[mark + HEADER + turn]);
      (cells[mark + 1] & 1 ? back : front).push(tasks);
    }
    return front.reverse().concat(back);
  }
}
