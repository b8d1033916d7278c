import {range} from "../common/numbers.js";
import type {Balance} from "../line/model.js";
import type {StopReason} from "./budget.js";
import type {OptimalResult} from "./optimal-result.js";

/** A cycle time worth having: from it up to the previous step's, these stations are the fewest found. */
export interface StaircaseStep {
  readonly stations: number;
  /** The shortest cycle found for these stations. */
  readonly cycleTime: number;
  /** No balance with these stations has a shorter cycle. */
  readonly lowerBound: number;
  /** `optimal` when no shorter cycle is possible with these stations, and this one is not possible with fewer. */
  readonly status: "optimal" | "feasible";
  /** At `cycleTime`, where it peaks. It falls from there to the previous step. */
  readonly efficiency: number;
  readonly balance: Balance;
}

export interface Staircase {
  /** By rising stations and falling cycle time. A station count that gains nothing has no step. */
  readonly steps: readonly StaircaseStep[];
  /** `optimal` when every step is proven and none is missing. */
  readonly status: "optimal" | "feasible";
  readonly stopped: StopReason;
}

/** What is known of each station count. A balance also serves more stations, and a bound also holds for fewer. */
export class StepRecord {
  isShortOfMemory = false;
  /** By the stations asked for. The best balance found may have fewer. */
  private readonly results = new Map<number, OptimalResult>();
  private readonly bounds = new Map<number, number>([[0, Infinity]]);
  private readonly closed = new Set<number>();

  get isEmpty(): boolean {
    return this.results.size === 0;
  }

  /** The stations of the shortest cycle so far. */
  get topStep(): number {
    return this.stepResults().at(-1)?.stations.length ?? 0;
  }

  add(stations: number, result: OptimalResult): void {
    if (result.cycleTime <= (this.results.get(stations)?.cycleTime ?? Infinity)) this.results.set(stations, result);
    this.bounds.set(stations, Math.max(result.lowerBound, this.bounds.get(stations) ?? 0));
    if (result.stopped === "memory-limit") this.isShortOfMemory = true;
    if (result.stopped === "memory-limit" || result.stopped === "finished") this.closed.add(stations);
  }

  addImpossible(stations: number): void {
    this.bounds.set(stations, Infinity);
  }

  /** Whether more time could still tell more about a station count. */
  isOpen(stations: number): boolean {
    return !this.closed.has(stations) && this.lowerBound(stations) < this.shortest(stations - 1);
  }

  staircase(most: number, stopped: StopReason): Staircase {
    const steps = this.stepResults().map(({stations, cycleTime, efficiency}): StaircaseStep => {
      const lowerBound = this.lowerBound(stations.length);
      const isProven = lowerBound === cycleTime && this.lowerBound(stations.length - 1) > cycleTime;
      const status = isProven ? "optimal" : "feasible";
      return {stations: stations.length, cycleTime, lowerBound, status, efficiency, balance: stations};
    });
    // No step is missing if each one's cycle is still the shortest just before the next.
    const isWhole = range(steps.length + 1).every(
      (next) => this.lowerBound((steps[next]?.stations ?? most + 1) - 1) >= (steps[next - 1]?.cycleTime ?? Infinity)
    );
    return {steps, status: isWhole ? "optimal" : "feasible", stopped};
  }

  // Of equal results, the one asked for with the fewest stations is taken, whichever came first.
  private stepResults(): OptimalResult[] {
    const ranked = [...this.results].sort(
      ([askedA, a], [askedB, b]) =>
        a.stations.length - b.stations.length || a.cycleTime - b.cycleTime || askedA - askedB
    );
    const steps: OptimalResult[] = [];
    for (const [, result] of ranked) if (result.cycleTime < (steps.at(-1)?.cycleTime ?? Infinity)) steps.push(result);
    return steps;
  }

  private lowerBound(stations: number): number {
    let highest = 0;
    for (const [asked, bound] of this.bounds) if (asked >= stations && bound > highest) highest = bound;
    return highest;
  }

  private shortest(stations: number): number {
    let least = Infinity;
    for (const result of this.results.values())
      if (result.stations.length <= stations && result.cycleTime < least) least = result.cycleTime;
    return least;
  }
}
