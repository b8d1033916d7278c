import {type BoundKind, CycleBounds} from "./bounds/cycle-bounds.js";
import type {StationTasks} from "./instance.js";
import type {SalbpMinimisation} from "./minimisation.js";
import type {FeasibilitySearch} from "./search/feasibility-search.js";
import type {Feasibility} from "./search/salbp-f.js";

/** SALBP-1: the fewest stations for a cycle. Each round looks for one station fewer, then tries to raise the bound. */
export class Salbp1 implements SalbpMinimisation {
  best: StationTasks;
  private width = 1;
  private readonly bounds: CycleBounds;
  private readonly search: FeasibilitySearch;
  private readonly onBetter: () => void;

  constructor(search: FeasibilitySearch, cycle: number, initial: StationTasks, onBetter: () => void) {
    this.search = search;
    this.bounds = new CycleBounds(search.instance, cycle);
    this.best = initial;
    this.onBetter = onBetter;
  }

  get lowerBound(): number {
    return this.bounds.stations;
  }

  get reason(): BoundKind {
    return this.bounds.reason;
  }

  get isProven(): boolean {
    return this.best.length <= this.lowerBound;
  }

  nextRound(): void {
    const {search, bounds} = this;
    const firstStep = search.budget.steps;
    const fewer = this.best.length - 1;
    if (this.accept(fewer, search.find({bounds, stations: fewer}, this.width))) return;
    // A wide gap is unlikely to be closed by a proof, so the beam search then gets most of the effort.
    const gap = this.best.length - this.lowerBound;
    const steps = (search.budget.steps - firstStep) / Math.max(1, gap - 2);
    for (let isRaised = true; isRaised && !this.isProven; ) {
      const {stations} = bounds;
      isRaised = this.accept(stations, search.prove({bounds, stations}, steps));
    }
    this.width *= 2;
  }

  private accept(asked: number, outcome: Feasibility): boolean {
    if (outcome === "unknown") return false;
    if (outcome === "impossible") this.bounds.raise(asked + 1, "search");
    else this.best = outcome;
    this.onBetter();
    return true;
  }
}
