import {refuse} from "../common/errors.js";
import type {IndicatorOptions} from "../line/indicators.js";

/**
 * The taught rules. Each fills one station at a time from the tasks that are ready, and they differ in who goes first.
 * `rankBundles`, `evenOut` and `bestTrialSeed` explain them.
 */
export const RULES = [
  "rpw",
  "kilbridge-wester",
  "moodie-young",
  "largest-candidate",
  "shortest-time",
  "most-followers",
  "fewest-followers",
  "comsoal"
] as const;
export type Rule = (typeof RULES)[number];

export const MISFIT_RULES = ["skip", "close"] as const;
export const COLUMN_RULES = ["earliest", "latest"] as const;
export const TIE_BREAKS = ["longest", "shortest", "most-followers", "table-order"] as const;
export const TRADE_RULES = ["all", "extremes"] as const;

export interface RuleConventions {
  /** When the first-ranked ready task does not fit: `skip` on to the next (default), or `close` the station. */
  readonly onMisfit: (typeof MISFIT_RULES)[number];
  /** Kilbridge–Wester: each task stands in its `earliest` column (default) or its `latest`. */
  readonly columns: (typeof COLUMN_RULES)[number];
  /** Who wins a tie. Default: the `longest` task. Table order settles what is left. */
  readonly tieBreak: (typeof TIE_BREAKS)[number];
  /** Moodie–Young's phase 2 tries `all` pairs of stations (default), or only the `extremes`: busiest with lightest. */
  readonly trades: (typeof TRADE_RULES)[number];
  /** COMSOAL's random seed. Default: 1. */
  readonly seed: number;
}

export interface RuleOptions extends Partial<RuleConventions>, IndicatorOptions {
  readonly method: Rule;
  /** Return the steps too. */
  readonly explain?: boolean;
}

/** Fills in the defaults. A misspelt option is refused, because it would otherwise pass for the default. */
export function ruleConventions(options: RuleOptions): RuleConventions {
  oneOf("method", options.method, RULES);
  return {
    onMisfit: oneOf("onMisfit", options.onMisfit ?? "skip", MISFIT_RULES),
    columns: oneOf("columns", options.columns ?? "earliest", COLUMN_RULES),
    tieBreak: oneOf("tieBreak", options.tieBreak ?? "longest", TIE_BREAKS),
    trades: oneOf("trades", options.trades ?? "all", TRADE_RULES),
    seed: options.seed ?? 1
  };
}

/** The conventions that bear on a rule, for its result. */
export function conventionsOf(method: Rule, conventions: RuleConventions): Partial<RuleConventions> {
  const {onMisfit, tieBreak, columns, trades, seed} = conventions;
  if (method === "comsoal") return {seed};
  if (method === "kilbridge-wester") return {onMisfit, tieBreak, columns};
  return method === "moodie-young" ? {onMisfit, tieBreak, trades} : {onMisfit, tieBreak};
}

function oneOf<T extends string>(option: string, value: T, allowed: readonly T[]): T {
  if (!allowed.includes(value)) refuse("bad-option", `${option} is "${value}". Use one of ${allowed.join(", ")}.`);
  return value;
}
