import type {Random} from "../../common/random.js";
import type {CycleBounds} from "../bounds/cycle-bounds.js";
import type {Problem} from "../problem.js";
import type {TaskSet} from "../task-set.js";
import type {Guide} from "./beam.js";
import type {Loads, Opening} from "./loads.js";

/**
 * Prefers little idle time, and charges a small penalty for each task placed. Short tasks are then kept for later,
 * when they are needed to fill gaps. A little chance in the penalties makes each attempt take another path.
 */
export class IdleGuide implements Guide {
  readonly limit = Infinity;
  readonly firstCost = 0;
  private readonly bounds: CycleBounds;
  /** For each end of the line. */
  private readonly penalties: Float64Array[];
  private side = 0;
  private cost = 0;

  constructor({ends, work, size}: Problem, bounds: CycleBounds, random: Random) {
    const mean = work / size;
    this.bounds = bounds;
    this.penalties = ends.map(() => new Float64Array(size).map(() => mean * (0.01 + 0.001 * random())));
  }

  start(loads: Loads, left: TaskSet, opening: Opening, cost: number): void {
    loads.start(left, opening, this.bounds);
    this.side = opening.end.side;
    this.cost = cost;
  }

  mostIdle(threshold: number): number {
    return threshold - this.cost;
  }

  costWith({tasks, size, idle}: Loads): number {
    const penalties = this.penalties[this.side];
    let cost = this.cost + idle;
    for (let turn = 0; turn < size; turn++) cost += penalties[tasks[turn]];
    return cost;
  }
}
