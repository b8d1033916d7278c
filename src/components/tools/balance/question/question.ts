// What the user is asking: a line with its options, a target and the conventions.
import type {BalanceOptions} from "../../../../lib/balance.js";
import {attempt, refuseAll} from "../../../../lib/common/errors.js";
import {denoise} from "../../../../lib/common/numbers.js";
import {readTarget} from "../../../../lib/io/tasks/target.js";
import {bundleTasks} from "../../../../lib/line/bundles.js";
import {requireBalanceable} from "../../../../lib/line/clashes.js";
import {currentBalance} from "../../../../lib/line/current-balance.js";
import {indexLine} from "../../../../lib/line/indexed-line.js";
import {measureBalance} from "../../../../lib/line/indicators.js";
import {type Line, operatorCount, type Target} from "../../../../lib/line/model.js";
import {trialCycle} from "../../../../lib/line/trial-cycle.js";
import {validateLine} from "../../../../lib/line/validate.js";
import type {Settings} from "../settings.js";
import {hasStations, lineOptionsFrom} from "./line-settings.js";

export interface Question {
  readonly line: Line;
  readonly target: Target;
  readonly options: Omit<BalanceOptions, "method" | "onProgress" | "shouldStop">;
}

export interface StatedTarget {
  readonly target: Target;
  readonly warnings: readonly string[];
  /** Where the target came from when the user left its box blank. */
  readonly guess?: "today" | "trial";
}

export interface StatedQuestion extends Question, StatedTarget {}

/** Throws an `InputError` for a target or an option that cannot be read. */
export function questionOf(table: Line, settings: Settings): StatedQuestion {
  const line = {...table, ...lineOptionsFrom(table, settings)};
  if (line.mix || line.keepOrder) refuseAll(validateLine(line));
  const {onMisfit, columns, tieBreak, trades, efficiencyBasis, smoothnessBasis, seed, timeLimit} = settings;
  const conventions = {onMisfit, columns, tieBreak, trades, efficiencyBasis, smoothnessBasis};
  return {
    line,
    ...targetOf(line, settings),
    options: {...conventions, seed, timeLimit, smooth: settings.smooth === "proven"}
  };
}

export function targetOf(line: Line, {target, cycle, stations, operators, demand, available}: Settings): StatedTarget {
  const typed = {cycle: {cycle}, stations: {stations}, operators: {operators}, demand: {demand, available}}[target];
  const isBlank = (target === "cycle" && !cycle.trim()) || (target === "operators" && !operators.trim());
  if (!isBlank) return readTarget(typed, line.unit);
  const today = attempt(() => currentBalance(line)).value;
  const guess = today ? "today" : "trial";
  if (target === "cycle")
    return {target: {cycleTime: today ? measureBalance(line, today).cycleTime : trialCycle(line)}, warnings: [], guess};
  const crew = today ? Math.floor(operatorCount(today)) : Math.round(Math.sqrt(line.tasks.length));
  return {target: {operators: Math.max(1, crew)}, warnings: [], guess};
}

/** The demand as the target reads it. Throws an `InputError` if it or the working time cannot be read. */
export function unitsWanted({unit}: Line, {demand, available}: Settings): number {
  const takt = (units: string): number => Number(readTarget({demand: units, available}, unit).target.cycleTime);
  return denoise(takt("1") / takt(demand));
}

/** Whether the user wants today's line changed as little as possible. */
export function isRebalancing(line: Line, {plan, target}: Settings): boolean {
  return plan === "least" && hasStations(line) && (target === "cycle" || target === "demand");
}

/** Throws an `InputError` when it is plain, without a search, that there is no balance. */
export function requireAnswerable({line, target}: Question): void {
  const indexed = indexLine(line);
  requireBalanceable(indexed, bundleTasks(indexed), target);
}
