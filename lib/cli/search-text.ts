// What a search says while it runs and when it is cut short.
import {duration, fixed, short} from "../common/format.js";
import type {StopReason} from "../exact/budget.js";
import type {Line} from "../line/model.js";
import type {BalanceResult} from "../line/result.js";
import {staffing} from "./balance-text.js";
import type {Terminal} from "./terminal.js";

const STOPS: Partial<Record<StopReason, string>> = {
  "time-limit": "The search reached its time limit. This is the best it found; --time-limit allows it longer.",
  "memory-limit": "The search reached its memory limit. This is the best it found; --memory-limit allows it more.",
  cancelled: "The search was interrupted. This is the best it found."
};

export function showProgress(line: Line, terminal: Terminal): (best: BalanceResult) => void {
  return (best) => terminal.progress(progressText(line, best));
}

/** A result's own warnings, and one more if its search ended before the proof. */
export function searchWarnings({
  warnings = [],
  stopped
}: {
  warnings?: readonly string[];
  stopped?: StopReason;
}): string[] {
  const stop = stopped && STOPS[stopped];
  return stop ? [...warnings, stop] : [...warnings];
}

function progressText({unit}: Line, result: BalanceResult): string {
  const best = `${staffing(result)} at ${duration(result.cycleTime, unit)}`;
  const state =
    result.status === "optimal"
      ? `smoothness ${fixed(result.smoothnessIndex, 3)}`
      : `bound ${short(result.lowerBound)}`;
  return `Searching: ${best}, ${state}. Ctrl-C keeps this.`;
}
