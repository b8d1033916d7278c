import {requirePositive} from "../common/errors.js";
import {roundDown, sum} from "../common/numbers.js";

/** Days of one kind in a period, such as the Fridays of a month. */
export interface WorkingDays {
  readonly days: number;
  /** Working time a day, with breaks and planned stops taken out. */
  readonly timePerDay: number;
}

export function availableTime(calendar: readonly WorkingDays[]): number {
  return sum(calendar.map(({days, timePerDay}) => days * timePerDay));
}

/**
 * The time between units that meets a demand: available time ÷ demand.
 * With `decimals` it is rounded down, because a longer cycle would fall short of the demand.
 */
export function taktTime(available: number, demand: number, options: {readonly decimals?: number} = {}): number {
  const takt = requirePositive(available, "The available time") / requirePositive(demand, "The demand");
  return options.decimals === undefined ? takt : roundDown(takt, options.decimals);
}
