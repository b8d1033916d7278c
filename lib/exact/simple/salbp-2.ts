import {type BoundKind, CycleBounds} from "./bounds/cycle-bounds.js";
import {firstFit} from "./first-fit.js";
import type {StationTasks} from "./instance.js";
import type {SalbpMinimisation} from "./minimisation.js";
import type {FeasibilitySearch} from "./search/feasibility-search.js";

const CYCLES_KEPT = 4;

/**
 * SALBP-2: the shortest cycle for a station count, by solving SALBP-F at trial cycles. An infeasible cycle rules out
 * all shorter ones, so the proof needs only the one just below the best. Each round tries cycles downwards from the
 * best and upwards from the bound, in strides that double for as long as the trials are decided.
 */
export class Salbp2 implements SalbpMinimisation {
  best: StationTasks;
  /** The busiest load of the best balance. */
  cycle: number;
  lowerBound: number;
  reason: BoundKind = "work";
  private width = 1;
  private readonly stations: number;
  private readonly search: FeasibilitySearch;
  private readonly onBetter: () => void;
  private readonly recent: CycleBounds[] = [];

  constructor(search: FeasibilitySearch, stations: number, initial: StationTasks, onBetter: () => void) {
    const {instance} = search;
    this.search = search;
    this.stations = stations;
    this.onBetter = onBetter;
    this.best = initial;
    this.cycle = instance.busiestLoad(initial);
    this.lowerBound = workBound(search, stations);
  }

  get isProven(): boolean {
    return this.cycle <= this.lowerBound;
  }

  nextRound(): void {
    const {width} = this;
    if (width === 1) this.bisect();
    else {
      // An undecided stride falls back to 1. The descent ends when the cycle just below the best is undecided too.
      for (let stride = 1; !this.isProven; ) {
        const from = this.cycle;
        if (this.tryCycle(Math.max(from - stride, (this.lowerBound + from) >>> 1), width))
          stride = 2 * Math.max(stride, from - this.cycle);
        else if (stride === 1) break;
        else stride = 1;
      }
      for (let stride = 0; this.lowerBound + 1 < this.cycle; stride = 2 * stride + 1)
        if (!this.tryCycle(Math.min(this.lowerBound + stride, (this.lowerBound + this.cycle - 1) >>> 1), width / 4))
          break;
    }
    this.width *= 2;
  }

  private bisect(): void {
    for (let low = this.lowerBound; low < this.cycle && !this.search.budget.isOver; ) {
      const cycle = low === this.lowerBound && this.recent.length === 0 ? low : (low + this.cycle - 1) >>> 1;
      this.tryCycle(cycle, 1);
      if (this.cycle > cycle) low = cycle + 1;
    }
  }

  /** Whether the trial was decided, either way. */
  private tryCycle(cycle: number, width: number): boolean {
    const {search, stations} = this;
    if (search.budget.isSpent() || search.budget.isOver) return false;
    const bounds = this.boundsAt(cycle);
    const firstStep = search.budget.steps;
    let outcome = search.find({bounds, stations}, width);
    if (outcome === "unknown") outcome = search.prove({bounds, stations}, search.budget.steps - firstStep);
    if (outcome === "unknown") return false;
    if (outcome === "impossible") {
      this.lowerBound = cycle + 1;
      this.reason = bounds.stations > stations ? bounds.reason : "search";
    } else {
      this.best = outcome;
      this.cycle = search.instance.busiestLoad(outcome);
    }
    this.onBetter();
    return true;
  }

  private boundsAt(cycle: number): CycleBounds {
    const {recent} = this;
    const index = recent.findIndex((bounds) => bounds.cycle === cycle);
    const bounds = index < 0 ? new CycleBounds(this.search.instance, cycle) : recent.splice(index, 1)[0];
    this.search.budget.spend(index < 0 ? 20 * this.search.instance.size : 0);
    if (recent.push(bounds) > CYCLES_KEPT) recent.shift();
    return bounds;
  }
}

/** No cycle is shorter than the longest task, or than an even share of the work. */
function workBound({instance}: FeasibilitySearch, stations: number): number {
  return Math.max(instance.times[0], Math.ceil(instance.work / stations));
}

/** A first balance within a station count, by bisection over first fit. */
export function firstFitWithin(search: FeasibilitySearch, stations: number): StationTasks {
  const {instance, budget} = search;
  const fit = firstFit(instance);
  let low = workBound(search, stations);
  // At this cycle a station is left only when it holds more than an even share, so the stations suffice.
  let best = fit(Math.ceil(instance.work / stations) + instance.times[0]);
  for (
    let cycle = low, high = instance.busiestLoad(best);
    low < high && !budget.isSpent();
    cycle = (low + high) >>> 1
  ) {
    const trial = fit(cycle);
    if (trial.length > stations) low = cycle + 1;
    else [best, high] = [trial, instance.busiestLoad(trial)];
  }
  return best;
}
