import type {Random} from "../../../common/random.js";
import type {Budget} from "../../budget.js";
import type {Assignment} from "../instance/instance.js";

/** What all the searches of one run share. */
export interface SearchContext {
  readonly budget: Budget;
  readonly random: Random;
}

/** What shows that fewer stations are impossible. */
export type BoundSource = "work" | "packing" | "precedence" | "zones" | "relaxation" | "search";

/** A search for the fewest stations at one cycle time, which advances a step at a time. */
export interface OperatorSearch {
  /** No balance has fewer stations. `Infinity` once it is proven that there is none. */
  readonly lower: number;
  readonly boundSource: BoundSource;
  readonly best: Assignment | undefined;
  /** Only more memory would take it further. */
  readonly isStuck: boolean;
  /** Does some more work. Balances with more than `ceiling` stations are of no interest. */
  step(ceiling: number): void;
}

export function upperOf(search: OperatorSearch): number {
  return search.best?.length ?? Infinity;
}

export function isOpen(search: OperatorSearch): boolean {
  return search.lower < upperOf(search) && !search.isStuck;
}

/** Shares work between several activities by the steps that each has used, so that a run never depends on the clock. */
export class Turns<Activity> {
  private readonly used = new Map<Activity, number>();

  constructor(private readonly budget: Budget) {}

  /** Runs whichever activity has had least. Its steps count `price` times. */
  take(activities: readonly Activity[], context: (activity: Activity) => void, price = (_: Activity): number => 1): void {
    const usedBy = (activity: Activity): number => this.used.get(activity) ?? 0;
    const next = activities.reduce((least, activity) => (usedBy(activity) < usedBy(least) ? activity : least));
    const before = this.budget.steps;
    run(next);
    this.used.set(next, usedBy(next) + (1 + this.budget.steps - before) * price(next));
  }
}
