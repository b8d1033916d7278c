import type {IndicatorOptions} from "../line/indicators.js";
import type {BalanceResult} from "../line/result.js";
import type {BudgetOptions, StopReason} from "./budget.js";

export interface OptimalOptions extends BudgetOptions, IndicatorOptions {
  /** Searches on until the smoothest balance is proven. Without it, the loads are only evened out quickly. */
  readonly smooth?: boolean;
  /** Seeds the random choices. Any seed leads to the same optimum, though perhaps to another balance. */
  readonly seed?: number;
  /** Called with each better balance or bound. */
  readonly onProgress?: (result: OptimalResult) => void;
}

/** How the smoothness index compares with that of all balances with these stations that fit this cycle time. */
export interface Smoothness {
  /** `optimal` only with a proof. */
  readonly status: "optimal" | "feasible";
  /** No such balance has a smaller index. */
  readonly lowerBound: number;
  /** Why no balance is smoother, in words. */
  readonly proof?: string;
}

export interface OptimalResult extends BalanceResult {
  readonly smoothness: Smoothness;
  readonly stopped: StopReason;
}
