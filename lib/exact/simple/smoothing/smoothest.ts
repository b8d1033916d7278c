import {CycleBounds} from "../bounds/cycle-bounds.js";
import type {Goal} from "../goal.js";
import type {Stations} from "../problem.js";
import {beamSearch, mostWidth} from "../search/beam.js";
import {COURSES, type Course} from "../search/course.js";
import type {Search} from "../search/search.js";
import {ShortestCycle} from "../shortest-cycle.js";
import {fullSet} from "../task-set.js";
import {EvenGuide} from "./even-guide.js";
import {evenOut} from "./even-out.js";
import {Spread} from "./spread.js";

/**
 * The smoothest balance with as many stations as the opening one, which must be the fewest for the cycle.
 *
 * Against a fixed basis, that is the one with the least squares. Against the busiest station, a balance with more
 * squares can still win by a lighter busiest station. So after the least squares under one cap on the loads, the cap
 * drops below that balance's busiest station, and so on down to the shortest cycle.
 */
export class Smoothest implements Goal {
  best: Stations;
  /** The squares of the best, plus its lift. */
  private value: number;
  /** A smoother balance has no load above this. */
  private cap: number;
  /** Nor has it fewer squares than this. */
  private leastSquares: number;
  private width = 1;
  private readonly shortest: ShortestCycle;
  private readonly spread: Spread;
  private readonly search: Search;
  private readonly basis: number | undefined;
  private readonly onBetter: () => void;

  /** Without a `basis`, loads are compared with the busiest. */
  constructor(search: Search, opening: Stations, cycle: number, basis: number | undefined, onBetter: () => void) {
    const {problem} = search;
    this.search = search;
    this.basis = basis;
    this.onBetter = onBetter;
    this.spread = new Spread(problem, opening.length);
    this.best = opening;
    this.value = this.valueFor(opening);
    this.cap = cycle;
    this.leastSquares = this.spread.leastSquares(fullSet(problem.size), problem.work, opening.length);
    this.shortest = new ShortestCycle(search, opening.length, opening, () => this.offer(this.shortest.best));
  }

  /** No balance has a smaller squared index. */
  get lowerBound(): number {
    return Math.min(this.value, this.leastValue) + (this.basis === undefined ? 0 : this.spread.lift(this.basis));
  }

  get isProven(): boolean {
    return this.cap < this.shortest.lowerBound || this.leastValue >= this.value;
  }

  private get leastValue(): number {
    return this.leastSquares + this.lift(this.shortest.lowerBound);
  }

  nextRound(): void {
    const {search, shortest} = this;
    if (this.basis === undefined && !shortest.isProven) shortest.nextRound();
    const widest = mostWidth(search.space, this.best.length);
    for (const course of COURSES) this.descend(course, Math.min(this.width, widest));
    if (this.width >= widest && !this.isProven && !search.budget.isOver) search.budget.stopped = "memory-limit";
    this.width *= 4;
  }

  // Only an unbroken run of complete beams, from the proven cap down, proves anything.
  private descend(course: Course, width: number): void {
    const {search, spread, shortest} = this;
    const {problem, budget} = search;
    let isSure = true;
    for (let cap = this.usefulCap(this.cap); cap >= shortest.lowerBound && !this.isProven && !budget.isOver; ) {
      const question = {bounds: new CycleBounds(problem, cap), stations: this.best.length};
      const guide = new EvenGuide(problem, spread, question, this.value - this.lift(shortest.lowerBound));
      const {reply, isComplete} = beamSearch(search.space, question, course, width, guide);
      const isFound = typeof reply !== "string";
      isSure &&= isComplete;
      if (isFound && isSure) this.leastSquares = spread.squares(reply);
      if (isFound) this.offer(reply);
      cap = isFound && this.basis === undefined ? this.usefulCap(problem.busiestLoad(reply) - 1) : -1;
      if (isSure) this.cap = cap;
    }
  }

  // The highest cap up to `most` at which a busiest station could still belong to a smoother balance.
  private usefulCap(most: number): number {
    let [low, high] = [Math.min(most, this.shortest.lowerBound - 1), most];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.leastSquares + this.lift(middle) < this.value) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private offer(found: Stations): void {
    const stations = evenOut(this.search.problem, found);
    const value = this.valueFor(stations);
    if (value >= this.value) return;
    [this.best, this.value] = [stations, value];
    this.onBetter();
  }

  private valueFor(stations: Stations): number {
    return this.spread.squares(stations) + this.lift(this.search.problem.busiestLoad(stations));
  }

  // A fixed basis lifts every balance alike, so it is left out of comparisons.
  private lift(busiest: number): number {
    return this.basis === undefined ? this.spread.lift(busiest) : 0;
  }
}
