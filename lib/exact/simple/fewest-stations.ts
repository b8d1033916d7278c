import {CycleBounds, type Reason} from "./bounds/cycle-bounds.js";
import type {LineGoal} from "./goal.js";
import type {Stations} from "./problem.js";
import type {Reply} from "./search/question.js";
import type {Search} from "./search/search.js";

/** The fewest stations for a cycle. Each round looks for one station fewer, and then tries to raise the bound. */
export class FewestStations implements LineGoal {
  best: Stations;
  private width = 1;
  private readonly bounds: CycleBounds;
  private readonly search: Search;
  private readonly onBetter: () => void;

  constructor(search: Search, cycle: number, opening: Stations, onBetter: () => void) {
    this.search = search;
    this.bounds = new CycleBounds(search.problem, cycle);
    this.best = opening;
    this.onBetter = onBetter;
  }

  get lowerBound(): number {
    return this.bounds.stations;
  }

  get reason(): Reason {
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
    // The wider the gap, the less hope of a proof, and the more the effort is worth to the beam.
    const gap = this.best.length - this.lowerBound;
    const steps = (search.budget.steps - firstStep) / Math.max(1, gap - 2);
    for (let isRaised = true; isRaised && !this.isProven; ) {
      const {stations} = bounds;
      isRaised = this.accept(stations, search.settle({bounds, stations}, steps));
    }
    this.width *= 2;
  }

  private accept(asked: number, reply: Reply): boolean {
    if (reply === "unknown") return false;
    if (reply === "impossible") this.bounds.raise(asked + 1, "search");
    else this.best = reply;
    this.onBetter();
    return true;
  }
}
