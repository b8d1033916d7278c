import {exceeds, largest} from "../common/numbers.js";
import {justBelow, type Plan} from "./instance.js";
import type {FrontierPoint, MovedBalance, RebalanceFrontier} from "./types.js";

export interface RecordedPlan {
  readonly plan: Plan;
  readonly moves: number;
  readonly cycleTime: number;
  readonly balance: MovedBalance;
}

/** What is known of the frontier: the plans that no other beats, and how many moves each cycle time needs at least. */
export class FrontierRecord {
  /** By rising moves and falling cycle time. */
  plans: RecordedPlan[] = [];
  /** Each says that no plan with fewer moves has this cycle time or a shorter one. */
  private bounds: {cycleTime: number; moves: number}[] = [];

  /** The plan with the fewest moves that reaches a cycle time. */
  bestFor(cycleTime: number): RecordedPlan | undefined {
    return this.plans.find((known) => !exceeds(known.cycleTime, cycleTime));
  }

  /** Adds a plan that `bestFor` cannot match. */
  addPlan(added: RecordedPlan): void {
    const kept = this.plans.filter(({moves, cycleTime}) => moves < added.moves || exceeds(added.cycleTime, cycleTime));
    this.plans = [...kept, added].sort((a, b) => a.moves - b.moves);
  }

  addBound(cycleTime: number, moves: number): void {
    if (moves <= this.lowerBound(cycleTime)) return;
    this.bounds = this.bounds.filter((known) => known.moves > moves || known.cycleTime > cycleTime);
    this.bounds.push({cycleTime, moves});
  }

  lowerBound(cycleTime: number): number {
    return largest([0, ...this.bounds.flatMap((known) => (exceeds(cycleTime, known.cycleTime) ? [] : known.moves))]);
  }

  /** The longest cycle time that the plan before this index does not reach. */
  cycleBefore(index: number): number {
    return justBelow(this.plans[index - 1]?.cycleTime ?? Infinity);
  }

  /** The indices before which a point may be missing. The index past the last plan stands for all shorter cycles. */
  get openGaps(): number[] {
    const moves = [...this.plans.map((known) => known.moves), Infinity];
    return moves.flatMap((needed, index) => (this.lowerBound(this.cycleBefore(index)) < needed ? index : []));
  }

  get result(): Pick<RebalanceFrontier, "frontier" | "status"> {
    const frontier = this.plans.map(({moves, cycleTime, balance}): FrontierPoint => {
      const lowerBound = this.lowerBound(cycleTime);
      const isProven = lowerBound === moves && this.lowerBound(justBelow(cycleTime)) > moves;
      return {
        moves,
        cycleTime: balance.cycleTime,
        status: isProven ? "optimal" : "feasible",
        lowerBound,
        plan: balance
      };
    });
    return {frontier, status: this.openGaps.length === 0 ? "optimal" : "feasible"};
  }
}
