// What the user is asking: a line, a target and the conventions.
import type {BalanceOptions} from "../../../lib/balance.js";
import {attempt} from "../../../lib/common/errors.js";
import {readTarget} from "../../../lib/io/tasks/target.js";
import {bundleTasks} from "../../../lib/line/bundles.js";
import {requireBalanceable} from "../../../lib/line/clashes.js";
import {currentBalance} from "../../../lib/line/current-balance.js";
import {indexLine} from "../../../lib/line/indexed-line.js";
import {measureBalance} from "../../../lib/line/indicators.js";
import type {Line, Target} from "../../../lib/line/model.js";
import {trialCycle} from "../../../lib/line/trial-cycle.js";
import {CONVENTION_CHOICES} from "../../charts/conventions.js";
import type {Values} from "../../ui/inputs.js";

export interface Question {
  readonly line: Line;
  readonly target: Target;
  readonly options: Omit<BalanceOptions, "method" | "onProgress" | "shouldStop">;
}

export interface StatedTarget {
  readonly target: Target;
  readonly warnings: readonly string[];
  /** Where the cycle time came from when the user gave none. */
  readonly guess?: "today" | "trial";
}

/** Throws an `InputError` for a target that cannot be read. */
export function targetOf(line: Line, values: Values): StatedTarget {
  const [cycle, stations, demand, available] = ["cycle", "stations", "demand", "available"].map((name) =>
    String(values[name])
  );
  if (values.target !== "cycle")
    return readTarget(values.target === "stations" ? {stations} : {demand, available}, line.unit);
  if (cycle.trim()) return readTarget({cycle}, line.unit);
  const today = attempt(() => currentBalance(line)).value;
  const cycleTime = today ? measureBalance(line, today).busiestLoad : trialCycle(line);
  return {target: {cycleTime}, warnings: [], guess: today ? "today" : "trial"};
}

export function optionsOf(values: Values): Question["options"] {
  const conventions = Object.fromEntries(Object.keys(CONVENTION_CHOICES).map((name) => [name, values[name]]));
  return {
    ...conventions,
    seed: Number(values.seed),
    timeLimit: Number(values.timeLimit),
    smooth: values.smooth === "proven"
  };
}

/** Throws an `InputError` when it is plain, without a search, that there is no balance. */
export function requireAnswerable({line, target}: Question): void {
  const indexed = indexLine(line);
  requireBalanceable(indexed, bundleTasks(indexed), target);
}
