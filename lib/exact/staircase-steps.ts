import {exceeds, range} from "../common/numbers.js";
import type {Balance} from "../line/model.js";
import type {StopReason} from "./budget.js";
import type {OptimalResult} from "./optimal-result.js";

/** A cycle time worth having: from it up to the previous step's, these operators are the fewest found. */
export interface StaircaseStep {
  readonly stations: number;
  /** What the staircase counts. With one operator a station, it equals `stations`. */
  readonly operators: number;
  /** The shortest cycle found for these operators. */
  readonly cycleTime: number;
  /** No balance with these operators has a shorter cycle. */
  readonly lowerBound: number;
  /** `optimal` when no shorter cycle is possible with these operators, and this one is not possible with fewer. */
  readonly status: "optimal" | "feasible";
  /** At `cycleTime`, where it peaks. It falls from there to the previous step. */
  readonly efficiency: number;
  readonly balance: Balance;
}

export interface Staircase {
  /** By rising operators and falling cycle time. A count that gains nothing has no step. */
  readonly steps: readonly StaircaseStep[];
  /** `optimal` when every step is proven and none is missing. */
  readonly status: "optimal" | "feasible";
  readonly stopped: StopReason;
}

/** What is known of each number of operators. A balance also serves more of them, and a bound also holds for fewer. */
export class StepRecord {
  isShortOfMemory = false;
  /** By the operators asked for. The best balance found may have fewer. */
  private readonly results = new Map<number, OptimalResult>();
  private readonly bounds = new Map<number, number>([[0, Infinity]]);
  private readonly closed = new Set<number>();

  get isEmpty(): boolean {
    return this.results.size === 0;
  }

  /** The operators of the shortest cycle so far. */
  get topStep(): number {
    return this.stepResults().at(-1)?.operators ?? 0;
  }

  add(operators: number, result: OptimalResult): void {
    if (!exceeds(result.cycleTime, this.results.get(operators)?.cycleTime ?? Infinity))
      this.results.set(operators, result);
    this.bounds.set(operators, Math.max(result.lowerBound, this.bounds.get(operators) ?? 0));
    if (result.stopped === "memory-limit") this.addOutOfMemory(operators);
    if (result.stopped === "finished") this.closed.add(operators);
  }

  /** More time would not help this count, but nothing is proven of it. */
  addOutOfMemory(operators: number): void {
    this.isShortOfMemory = true;
    this.closed.add(operators);
  }

  /** Only for a proof that no balance has so few operators. */
  addImpossible(operators: number): void {
    this.bounds.set(operators, Infinity);
  }

  /** Whether more time could still tell more about a count. */
  isOpen(operators: number): boolean {
    return !this.closed.has(operators) && exceeds(this.shortest(operators - 1), this.lowerBound(operators));
  }

  staircase(most: number, stopped: StopReason): Staircase {
    const steps = this.stepResults().map(({stations, operators, cycleTime, efficiency}): StaircaseStep => {
      const bound = this.lowerBound(operators);
      const lowerBound = exceeds(cycleTime, bound) ? bound : cycleTime;
      const isProven = lowerBound === cycleTime && exceeds(this.lowerBound(operators - 1), cycleTime);
      const status = isProven ? "optimal" : "feasible";
      return {stations: stations.length, operators, cycleTime, lowerBound, status, efficiency, balance: stations};
    });
    // No step is missing if each one's cycle is still the shortest just before the next.
    const isWhole = range(steps.length + 1).every(
      (next) =>
        !exceeds(steps[next - 1]?.cycleTime ?? Infinity, this.lowerBound((steps[next]?.operators ?? most + 1) - 1))
    );
    return {steps, status: isWhole ? "optimal" : "feasible", stopped};
  }

  // Of equal results, the one asked for with the fewest operators is taken, whichever came first.
  private stepResults(): OptimalResult[] {
    const ranked = [...this.results].sort(
      ([askedA, a], [askedB, b]) => a.operators - b.operators || a.cycleTime - b.cycleTime || askedA - askedB
    );
    const steps: OptimalResult[] = [];
    for (const [, result] of ranked)
      if (exceeds(steps.at(-1)?.cycleTime ?? Infinity, result.cycleTime)) steps.push(result);
    return steps;
  }

  private lowerBound(operators: number): number {
    let highest = 0;
    for (const [asked, bound] of this.bounds) if (asked >= operators && bound > highest) highest = bound;
    return highest;
  }

  private shortest(operators: number): number {
    let least = Infinity;
    for (const result of this.results.values())
      if (result.operators <= operators && result.cycleTime < least) least = result.cycleTime;
    return least;
  }
}
