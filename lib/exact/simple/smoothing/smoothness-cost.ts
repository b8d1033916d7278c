import type {CycleBounds} from "../bounds/cycle-bounds.js";
import type {SalbpInstance} from "../instance.js";
import type {BeamCost} from "../search/beam-search.js";
import type {MaximalLoads, NextStation} from "../search/maximal-loads.js";
import type {SalbpF} from "../search/salbp-f.js";
import {fullSet, type TaskSet} from "../task-set.js";
import type {SquaredDeviations} from "./squared-deviations.js";

/** Prefers even loads: a partial balance costs its squares so far, plus the least that the tasks left can add. */
export class SmoothnessCost implements BeamCost {
  readonly limit: number;
  readonly firstCost: number;
  private readonly instance: SalbpInstance;
  private readonly deviations: SquaredDeviations;
  private readonly bounds: CycleBounds;
  // The partial balance in hand.
  private squares = 0;
  private open = 0;
  private share = 0;
  private ceiling = 0;

  constructor(instance: SalbpInstance, deviations: SquaredDeviations, {bounds, stations}: SalbpF, limit: number) {
    this.instance = instance;
    this.deviations = deviations;
    this.bounds = bounds;
    this.limit = limit;
    this.firstCost = deviations.leastSquares(fullSet(instance.size), instance.work, stations);
  }

  start(loads: MaximalLoads, left: TaskSet, station: NextStation, cost: number, threshold: number): void {
    const work = this.instance.workIn(left);
    this.open = station.open;
    this.share = work / station.open;
    this.squares = cost - this.deviations.leastSquares(left, work, station.open);
    this.ceiling = Math.min(this.bounds.cycle, Math.ceil(this.share + this.leeway(threshold))) | 0;
    loads.start(left, station, this.bounds, this.ceiling);
  }

  mostIdle(threshold: number): number {
    return this.ceiling - Math.floor(this.share - this.leeway(threshold));
  }

  costWith({left, work, idle}: MaximalLoads): number {
    const {deviations} = this;
    const load = this.ceiling - idle;
    return this.squares + (load - deviations.level) ** 2 + deviations.leastSquares(left, work - load, this.open - 1);
  }

  // A load that is d from an even share of k stations adds at least d² k ÷ (k − 1) to the squares of even shares.
  private leeway(threshold: number): number {
    const {open, share} = this;
    const spare = threshold - this.squares - open * (share - this.deviations.level) ** 2;
    return Math.sqrt((Math.max(0, spare) * (open - 1)) / open);
  }
}
