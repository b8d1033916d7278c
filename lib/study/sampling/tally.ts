import type {Problem} from "../../common/errors.js";
import {short} from "../../common/format.js";
import {sum} from "../../common/numbers.js";

/** One of the things that an observer may find going on. */
export interface Activity {
  readonly id: string;
  /** How often it was seen on each day of the study, or one count for the whole study. */
  readonly counts: readonly number[];
  /** Idle time has no standard time, and is the part of the day that is not working. */
  readonly isIdle?: boolean;
  /** The pace observed, as a factor. Default: the study's. */
  readonly rating?: number;
  /** The row of the source table, for messages. */
  readonly row?: number;
}

/** The marks of a work-sampling study. Every observation finds exactly one activity. */
export interface Tally {
  readonly activities: readonly Activity[];
  /** The headings of the days. Default: their numbers. */
  readonly days?: readonly string[];
}

export const TALLY_LIMITS = {activities: 200, days: 1000} as const;

/** Everything that keeps a tally from being analysed. Empty when it is sound. */
export function validateTally({activities}: Tally): Problem[] {
  const days = activities[0]?.counts.length ?? 0;
  if (activities.length > TALLY_LIMITS.activities || days > TALLY_LIMITS.days) {
    const most = `${TALLY_LIMITS.activities} activities and ${short(TALLY_LIMITS.days)} days`;
    return [{code: "too-large", message: `A tally may have ${most}. Join some of them.`}];
  }
  const problems = activities.flatMap(({id, counts, rating = 1, row}, index) => {
    const odd = counts.find((count) => !(Number.isSafeInteger(count) && count >= 0));
    const faults = [
      activities.findIndex((other) => other.id === id) < index && "is listed twice. Join the two rows.",
      counts.length !== days && `has ${counts.length} counts for ${days} days. Give 0 where it was not seen.`,
      odd !== undefined && `was seen ${odd} times. Give whole counts from 0, not shares or times.`,
      !(rating > 0 && rating <= 3) && `has the rating ${rating}. Give a factor up to 3, such as 1.1 for 110 %.`
    ];
    const subject = row === undefined ? `Activity ${id}` : `Row ${row}: activity ${id}`;
    return faults.flatMap((fault) => (fault ? {code: "bad-tally", message: `${subject} ${fault}`, row} : []));
  });
  if (problems.length > 0) return problems;
  if (activities.length < 2)
    return [
      {code: "bad-tally", message: "A tally needs at least two activities, such as working and idle. Add the other."}
    ];
  return sum(activities.flatMap(({counts}) => counts)) > 0
    ? []
    : [{code: "bad-tally", message: "The tally has no observations. Enter how often each activity was seen."}];
}
