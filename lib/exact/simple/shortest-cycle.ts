import {CycleBounds, type Reason} from "./bounds/cycle-bounds.js";
import {firstFit} from "./first-fit.js";
import type {LineGoal} from "./goal.js";
import type {Stations} from "./problem.js";
import type {Search} from "./search/search.js";

const CYCLES_KEPT = 4;

/**
 * The shortest cycle for a station count. A cycle that is impossible rules out all shorter ones, so the proof needs
 * only the one just below the best. Each round works inwards from both sides of the gap, in strides that double for
 * as long as its questions are answered.
 */
export class ShortestCycle implements LineGoal {
  best: Stations;
  /** The busiest load of the best balance. */
  cycle: number;
  lowerBound: number;
  reason: Reason = "work";
  private width = 1;
  private readonly stations: number;
  private readonly search: Search;
  private readonly onBetter: () => void;
  private readonly recent: CycleBounds[] = [];

  constructor(search: Search, stations: number, opening: Stations, onBetter: () => void) {
    const {problem} = search;
    this.search = search;
    this.stations = stations;
    this.onBetter = onBetter;
    this.best = opening;
    this.cycle = problem.busiestLoad(opening);
    this.lowerBound = evenCycle(search, stations);
  }

  get isProven(): boolean {
    return this.cycle <= this.lowerBound;
  }

  nextRound(): void {
    const {width} = this;
    if (width === 1) this.bisect();
    else {
      // After a stride that was too long, only the very next cycle can end the round.
      for (let stride = 1; !this.isProven; ) {
        const from = this.cycle;
        if (this.ask(Math.max(from - stride, (this.lowerBound + from) >>> 1), width))
          stride = 2 * Math.max(stride, from - this.cycle);
        else if (stride === 1) break;
        else stride = 1;
      }
      for (let stride = 0; this.lowerBound + 1 < this.cycle; stride = 2 * stride + 1)
        if (!this.ask(Math.min(this.lowerBound + stride, (this.lowerBound + this.cycle - 1) >>> 1), width / 4)) break;
    }
    this.width *= 2;
  }

  private bisect(): void {
    for (let low = this.lowerBound; low < this.cycle && !this.search.budget.isOver; ) {
      const cycle = low === this.lowerBound && this.recent.length === 0 ? low : (low + this.cycle - 1) >>> 1;
      this.ask(cycle, 1);
      if (this.cycle > cycle) low = cycle + 1;
    }
  }

  /** Whether the question was answered. */
  private ask(cycle: number, width: number): boolean {
    const {search, stations} = this;
    if (search.budget.isSpent() || search.budget.isOver) return false;
    const bounds = this.boundsAt(cycle);
    const firstStep = search.budget.steps;
    let reply = search.find({bounds, stations}, width);
    if (reply === "unknown") reply = search.settle({bounds, stations}, search.budget.steps - firstStep);
    if (reply === "unknown") return false;
    if (reply === "impossible") {
      this.lowerBound = cycle + 1;
      this.reason = bounds.stations > stations ? bounds.reason : "search";
    } else {
      this.best = reply;
      this.cycle = search.problem.busiestLoad(reply);
    }
    this.onBetter();
    return true;
  }

  private boundsAt(cycle: number): CycleBounds {
    const {recent} = this;
    const index = recent.findIndex((bounds) => bounds.cycle === cycle);
    const bounds = index < 0 ? new CycleBounds(this.search.problem, cycle) : recent.splice(index, 1)[0];
    this.search.budget.spend(index < 0 ? 20 * this.search.problem.size : 0);
    if (recent.push(bounds) > CYCLES_KEPT) recent.shift();
    return bounds;
  }
}

/** No cycle is shorter than the longest task, or than an even share of the work. */
function evenCycle({problem}: Search, stations: number): number {
  return Math.max(problem.times[0], Math.ceil(problem.work / stations));
}

/** A first balance within a station count, by bisection over first fit. */
export function openingWithin(search: Search, stations: number): Stations {
  const {problem, budget} = search;
  const fit = firstFit(problem);
  let low = evenCycle(search, stations);
  // At this cycle a station is left only when it holds more than an even share, so the stations suffice.
  let best = fit(Math.ceil(problem.work / stations) + problem.times[0]);
  for (let cycle = low, high = problem.busiestLoad(best); low < high && !budget.isSpent(); cycle = (low + high) >>> 1) {
    const trial = fit(cycle);
    if (trial.length > stations) low = cycle + 1;
    else [best, high] = [trial, problem.busiestLoad(trial)];
  }
  return best;
}
