import type {Problem} from "../common/errors.js";
import type {BudgetOptions, StopReason} from "../exact/budget.js";
import type {IndicatorOptions, LoadedStation, MeasuredBalance} from "../line/indicators.js";
import type {LineOptions} from "../line/model.js";
import type {BalanceResult} from "../line/result.js";
import type {Violation} from "../line/violation.js";

/** Stations keep today's operators, so `maxOperators` only checks that none has more. */
export interface RebalanceOptions<Result = RebalancePlan | RebalanceFrontier>
  extends BudgetOptions,
    IndicatorOptions,
    LineOptions {
  /** The names of stations to close. Their tasks must move. */
  readonly close?: readonly string[];
  /** For each new station, the name of the station that it follows. A new station has one operator. */
  readonly addAfter?: readonly string[];
  /** The ids of tasks that must stay where they are. */
  readonly keep?: readonly string[];
  /** Called with a whole result for each better plan or bound. */
  readonly onProgress?: (result: Result) => void;
}

/** A task whose station changes, with the names of the two stations. */
export interface TaskMove {
  readonly task: string;
  readonly from: string;
  readonly to: string;
}

export interface NamedBalance extends MeasuredBalance {
  readonly stations: readonly (LoadedStation & {readonly name: string})[];
}

/** The line after the moves. Closed stations are left out, new ones are included, and a station may be empty. */
export interface MovedBalance extends NamedBalance {
  /** By the station that each task leaves, first to last. */
  readonly moves: readonly TaskMove[];
}

/** What a plan and a frontier both report. */
export interface RebalanceReport {
  /** Today's line, at the pace of its slowest station. */
  readonly today: NamedBalance;
  /** The rules that today's line breaks, other than the cycle time. Every plan mends them. */
  readonly brokenRules: readonly Violation[];
  /** The names given to the new stations, first to last. */
  readonly added: readonly string[];
  /** What `status` speaks of, in words. */
  readonly goal: string;
  readonly conventions: BalanceResult["conventions"];
  readonly warnings: readonly string[];
  readonly stopped: StopReason;
}

/** The fewest moves found that reach a cycle time. */
export interface RebalancePlan extends MovedBalance, RebalanceReport {
  readonly method: "rebalance";
  readonly objective: "moves";
  /** `optimal` only with a proof that fewer moves cannot do. */
  readonly status: "optimal" | "feasible";
  /** No plan has fewer moves. */
  readonly lowerBound: number;
  /** Why the plan is optimal, in words. */
  readonly proof?: string;
}

export interface FrontierPoint {
  readonly moves: number;
  readonly cycleTime: number;
  /** `optimal` when these moves can reach no shorter cycle, and fewer moves cannot reach this one. */
  readonly status: "optimal" | "feasible";
  /** No plan with fewer moves reaches this cycle time. */
  readonly lowerBound: number;
  readonly plan: MovedBalance;
}

/** What each number of moves buys. */
export interface RebalanceFrontier extends RebalanceReport {
  /** By rising moves and falling cycle time. A number of moves that gains nothing has no point. */
  readonly frontier: readonly FrontierPoint[];
  /** `optimal` when every point is proven and none is missing. */
  readonly status: "optimal" | "feasible";
}

/** The shortest cycle found for a set of stations. */
export interface Reach {
  readonly cycleTime: number;
  /** `optimal` when no shorter cycle is possible. */
  readonly status: "optimal" | "feasible";
}

/** The problem that `rebalance` throws when it has no plan for the target. */
export interface OutOfReach extends Problem {
  /** `out-of-reach` only with a proof; `no-plan-found` when a limit ended the search. */
  readonly code: "out-of-reach" | "no-plan-found";
  /** What the stations can reach, unless the restrictions allow no plan at all. */
  readonly reach?: Reach;
  /**
   * Where one more station helps most, if it helps, and the target or else the shortest cycle that it allows.
   * `moves` is given when it reaches the target and the fewest moves for that were found in passing.
   */
  readonly newStation?: {readonly after: string; readonly cycleTime: number; readonly moves?: number};
}

export function isOutOfReach(problem: Problem): problem is OutOfReach {
  return problem.code === "out-of-reach" || problem.code === "no-plan-found";
}
