import {largest} from "../../../common/numbers.js";
import type {Random} from "../../../common/random.js";
import type {CycleBounds} from "../bounds/cycle-bounds.js";
import type {SalbpInstance} from "../instance.js";
import type {TaskSet} from "../task-set.js";
import type {BeamCost} from "./beam-search.js";
import type {Charges, MaximalLoads, NextStation} from "./maximal-loads.js";
import type {SalbpF} from "./salbp-f.js";

// Penalties for a short task, for one with little work after it, for any task, and at random.
// The first two are multiples of the share of time that the stations may stand idle, the others of the mean task time.
const FOR_SHORTNESS = 7;
const FOR_LOW_URGENCY = 3;
const FOR_ANY_TASK = 0.002;
const BY_CHANCE = 0.001;
const MOST_VARIATION = 1.5;
/** Any rate below 1 would do: from there on, idle time would be cheaper than work. */
const MOST_RATE = 0.9;

/**
 * Prefers little idle time, and charges a penalty for each task placed. A load of long tasks costs less, which keeps
 * the short ones to fill later gaps, and so does a load of tasks with much work after them, which keeps the choice wide.
 * The less idle time there is to spare, the less the penalties count. They vary at random, so each attempt differs.
 */
export class IdleTimeCost implements BeamCost {
  readonly limit = Infinity;
  readonly firstCost = 0;
  private readonly bounds: CycleBounds;
  /** For each end of the line. */
  private readonly penalties: Float64Array[];
  /** A station of a U has so many loads without idle time that the listing must also be cut by their penalties. */
  private readonly charges: Charges | undefined;
  private side = 0;
  private cost = 0;
  private room = 0;
  /** No candidate's penalty is less for each unit of its time. */
  private leastRate = 0;

  constructor({times, ends, work, size, isU}: SalbpInstance, {bounds, stations}: SalbpF, random: Random) {
    const idleShare = 1 - work / (stations * bounds.cycle);
    const [shortness, lowUrgency, anyTask] = [FOR_SHORTNESS * idleShare, FOR_LOW_URGENCY * idleShare, FOR_ANY_TASK].map(
      (rate) => rate * MOST_VARIATION ** (2 * random() - 1)
    );
    this.bounds = bounds;
    const [front, back] = ends.map(({workAfter}) => workAfter);
    // On a U, a task opens the way for the work on either side of it.
    const urgencies = isU ? [front.map((after, task) => Math.max(after, back[task]))] : [front, back];
    this.penalties = urgencies.map((workAfter) => {
      const mostAfter = largest(workAfter) || 1;
      const penalties = new Float64Array(size);
      for (let task = 0; task < size; task++) {
        const rate = shortness * (1 - times[task] / bounds.cycle) + lowUrgency * (1 - workAfter[task] / mostAfter);
        penalties[task] = rate * times[task] + ((anyTask + BY_CHANCE * random()) * work) / size;
      }
      return penalties;
    });
    this.charges = isU ? {penalties: this.penalties[0], least: 0, most: Infinity} : undefined;
  }

  start(loads: MaximalLoads, left: TaskSet, station: NextStation, cost: number): void {
    loads.start(left, station, this.bounds);
    this.side = station.end.side;
    this.cost = cost;
    this.room = loads.idle;
    const {tasks, times, count} = loads.candidates;
    const penalties = this.penalties[this.side];
    let leastRate = MOST_RATE;
    for (let position = 0; position < count; position++)
      if (penalties[tasks[position]] < leastRate * times[position])
        leastRate = penalties[tasks[position]] / times[position];
    this.leastRate = leastRate;
    if (!this.charges) return;
    this.charges.least = Infinity;
    this.charges.most = Infinity;
    for (let position = 0; position < count; position++)
      this.charges.least = Math.min(this.charges.least, penalties[tasks[position]]);
    loads.charges = this.charges;
  }

  mostIdle(threshold: number): number {
    if (this.charges) this.charges.most = threshold - this.cost;
    return (threshold - this.cost - this.leastRate * this.room) / (1 - this.leastRate);
  }

  costWith({tasks, size, idle}: MaximalLoads): number {
    const penalties = this.penalties[this.side];
    let cost = this.cost + idle;
    for (let turn = 0; turn < size; turn++) cost += penalties[tasks[turn]];
    return cost;
  }
}
