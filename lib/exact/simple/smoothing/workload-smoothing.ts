import {CycleBounds} from "../bounds/cycle-bounds.js";
import type {StationTasks} from "../instance.js";
import type {Minimisation} from "../minimisation.js";
import {Salbp2} from "../salbp-2.js";
import {beamSearch, widestBeam} from "../search/beam-search.js";
import {type Direction, directionsFor} from "../search/direction.js";
import type {FeasibilitySearch} from "../search/feasibility-search.js";
import {fullSet} from "../task-set.js";
import {SmoothnessCost} from "./smoothness-cost.js";
import {SquaredDeviations} from "./squared-deviations.js";
import {tradeAndTransfer} from "./trade-and-transfer.js";

/**
 * The smoothest balance with as many stations as the initial one, which must be the fewest for the cycle.
 *
 * Against a fixed basis, that is the one with the least squares. Against the busiest station, a balance with more
 * squares can still win by a lighter busiest station. So after the least squares under one cap on the loads, the cap
 * drops below that balance's busiest station, and so on down to the shortest cycle.
 */
export class WorkloadSmoothing implements Minimisation {
  best: StationTasks;
  /** The best balance's squared deviations, plus its basis term. */
  private value: number;
  /** A smoother balance has no load above this. */
  private cap: number;
  /** Nor has it fewer squares than this. */
  private leastSquares: number;
  private width = 1;
  private readonly shortest: Salbp2;
  private readonly deviations: SquaredDeviations;
  private readonly search: FeasibilitySearch;
  private readonly basis: number | undefined;
  private readonly onBetter: () => void;

  /** Without a `basis`, loads are compared with the busiest. */
  constructor(
    search: FeasibilitySearch,
    initial: StationTasks,
    cycle: number,
    basis: number | undefined,
    onBetter: () => void
  ) {
    const {instance} = search;
    this.search = search;
    this.basis = basis;
    this.onBetter = onBetter;
    this.deviations = new SquaredDeviations(instance, initial.length);
    this.best = initial;
    this.value = this.valueFor(initial);
    this.cap = cycle;
    this.leastSquares = this.deviations.leastSquares(fullSet(instance.size), instance.work, initial.length);
    this.shortest = new Salbp2(search, initial.length, initial, () => this.offer(this.shortest.best));
  }

  /** No balance has a smaller squared index. */
  get lowerBound(): number {
    return (
      Math.min(this.value, this.leastValue) + (this.basis === undefined ? 0 : this.deviations.basisTerm(this.basis))
    );
  }

  get isProven(): boolean {
    return this.cap < this.shortest.lowerBound || this.leastValue >= this.value;
  }

  private get leastValue(): number {
    return this.leastSquares + this.basisTerm(this.shortest.lowerBound);
  }

  nextRound(): void {
    const {search, shortest} = this;
    if (this.basis === undefined && !shortest.isProven) shortest.nextRound();
    const widest = widestBeam(search.space, this.best.length);
    for (const direction of directionsFor(search.instance)) this.descend(direction, Math.min(this.width, widest));
    if (this.width >= widest && !this.isProven && !search.budget.isOver) search.budget.stopped = "memory-limit";
    this.width *= 4;
  }

  // Runs a beam under each cap in turn. A cap is ruled out only if its beam, and every one before it, dropped nothing.
  private descend(direction: Direction, width: number): void {
    const {search, deviations, shortest} = this;
    const {instance, budget} = search;
    let isExhaustive = true;
    for (let cap = this.usefulCap(this.cap); cap >= shortest.lowerBound && !this.isProven && !budget.isOver; ) {
      const trial = {bounds: new CycleBounds(instance, cap), stations: this.best.length};
      const costing = new SmoothnessCost(instance, deviations, trial, this.value - this.basisTerm(shortest.lowerBound));
      const {outcome, isComplete} = beamSearch(search.space, trial, direction, width, costing);
      const isFound = typeof outcome !== "string";
      isExhaustive &&= isComplete;
      if (isFound && isExhaustive) this.leastSquares = deviations.squares(outcome);
      if (isFound) this.offer(outcome);
      cap = isFound && this.basis === undefined ? this.usefulCap(instance.busiestLoad(outcome) - 1) : -1;
      if (isExhaustive) this.cap = cap;
    }
  }

  // The highest cap up to `most` at which a busiest station could still belong to a smoother balance.
  private usefulCap(most: number): number {
    let [low, high] = [Math.min(most, this.shortest.lowerBound - 1), most];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.leastSquares + this.basisTerm(middle) < this.value) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private offer(found: StationTasks): void {
    const stations = tradeAndTransfer(this.search.instance, found);
    const value = this.valueFor(stations);
    if (value >= this.value) return;
    [this.best, this.value] = [stations, value];
    this.onBetter();
  }

  private valueFor(stations: StationTasks): number {
    return this.deviations.squares(stations) + this.basisTerm(this.search.instance.busiestLoad(stations));
  }

  // A fixed basis adds the same to every balance, so it is left out of comparisons.
  private basisTerm(busiest: number): number {
    return this.basis === undefined ? this.deviations.basisTerm(busiest) : 0;
  }
}
