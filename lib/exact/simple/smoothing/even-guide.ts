import type {CycleBounds} from "../bounds/cycle-bounds.js";
import type {Problem} from "../problem.js";
import type {Guide} from "../search/beam.js";
import type {Loads, Opening} from "../search/loads.js";
import type {Question} from "../search/question.js";
import {fullSet, type TaskSet} from "../task-set.js";
import type {Spread} from "./spread.js";

/** Prefers even loads: a partial balance costs its squares so far, plus the least that the tasks left can add. */
export class EvenGuide implements Guide {
  readonly limit: number;
  readonly firstCost: number;
  private readonly problem: Problem;
  private readonly spread: Spread;
  private readonly bounds: CycleBounds;
  // The partial balance in hand.
  private squares = 0;
  private open = 0;
  private share = 0;
  private ceiling = 0;

  constructor(problem: Problem, spread: Spread, {bounds, stations}: Question, limit: number) {
    this.problem = problem;
    this.spread = spread;
    this.bounds = bounds;
    this.limit = limit;
    this.firstCost = spread.leastSquares(fullSet(problem.size), problem.work, stations);
  }

  start(loads: Loads, left: TaskSet, opening: Opening, cost: number, threshold: number): void {
    const work = this.problem.workIn(left);
    this.open = opening.open;
    this.share = work / opening.open;
    this.squares = cost - this.spread.leastSquares(left, work, opening.open);
    this.ceiling = Math.min(this.bounds.cycle, Math.ceil(this.share + this.leeway(threshold))) | 0;
    loads.start(left, opening, this.bounds, this.ceiling);
  }

  mostIdle(threshold: number): number {
    return this.ceiling - Math.floor(this.share - this.leeway(threshold));
  }

  costWith({left, work, idle}: Loads): number {
    const {spread} = this;
    const load = this.ceiling - idle;
    return this.squares + (load - spread.level) ** 2 + spread.leastSquares(left, work - load, this.open - 1);
  }

  // A load that is d from an even share of k stations adds at least d² k ÷ (k − 1) to the squares of even shares.
  private leeway(threshold: number): number {
    const {open, share} = this;
    const spare = threshold - this.squares - open * (share - this.spread.level) ** 2;
    return Math.sqrt((Math.max(0, spare) * (open - 1)) / open);
  }
}
