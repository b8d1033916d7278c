import {largest, preciseSum, sum} from "../common/numbers.js";
import {type Line, longestTime, modelCount, type Task, timeOf} from "./model.js";

/** Each model's share of the demand, adding up to 1, or `undefined` on a line without a mix. */
export function sharesOf({mix, models}: Line): number[] | undefined {
  if (!mix || !models) return undefined;
  const demands = models.map((model) => mix[model]);
  const total = sum(demands);
  return demands.map((demand) => demand / total);
}

export function weighted(perModel: number | readonly number[], shares: readonly number[]): number {
  return typeof perModel === "number" ? perModel : preciseSum(shares.map((share, model) => share * perModel[model]));
}

/** The time that a task counts with: weighted by the mix, or else that of the model that needs it longest. */
export function countedTime(task: Task, shares: readonly number[] | undefined): number {
  return shares ? weighted(task.time, shares) : longestTime(task);
}

/**
 * The sums that must each fit a station's time, as `rows[row][task]`. Without a mix there is one row for each model.
 * With a mix the first row is weighted by it, and a cap on overload adds each model's times ÷ (1 + the cap).
 */
export function loadRows(line: Line): number[][] {
  const shares = sharesOf(line);
  const timesOf = (model: number, divisor = 1): number[] => line.tasks.map((task) => timeOf(task, model) / divisor);
  if (!shares) return Array.from({length: modelCount(line)}, (_, model) => timesOf(model));
  const cap = line.maxOverload ?? Infinity;
  const capped = cap === Infinity ? [] : shares.flatMap((share, model) => (share > 0 ? [timesOf(model, 1 + cap)] : []));
  return [line.tasks.map((task) => weighted(task.time, shares)), ...capped];
}

/** The least time that a station needs for these loads of each model, by the mix and its cap on overload. */
export function timeNeeded(loads: readonly number[], shares: readonly number[] | undefined, cap = Infinity): number {
  if (!shares) return largest(loads);
  return Math.max(weighted(loads, shares), largest(loads.filter((_, model) => shares[model] > 0)) / (1 + cap));
}
