import type {Grades} from "./rating.js";

/** One stopwatch reading. `null` is a missed one: it keeps the later readings in their cycles. */
export type Reading = number | null;

/** A reading that the observer struck out. It stays on record, and counts as missed. */
export interface StruckReading {
  /** Its position among the readings, from 0. The reading there is `null`. */
  readonly cycle: number;
  readonly reading: number;
  /** It may be blank. */
  readonly reason: string;
}

/** A piece of work that was timed several times. */
export interface StudyElement {
  readonly id: string;
  readonly name?: string;
  /** One for each cycle observed, each the duration of this element alone. */
  readonly readings: readonly Reading[];
  /** The pace observed, as a factor: 1.1 is 10 % faster than normal. Default: the study's. */
  readonly rating?: number;
  /** A factor for each reading. One that is `null` takes `rating`, or else the mean of the others. */
  readonly ratings?: readonly (number | null)[];
  /** Westinghouse adjustments. Without a `rating`, the rating is 1 plus their sum. */
  readonly grades?: Grades;
  /** The readings were taken in subgroups of this many, one subgroup after another. */
  readonly subgroupSize?: number;
  /** The one reading is the mean of readings that are not at hand. */
  readonly isMean?: boolean;
  readonly struck?: readonly StruckReading[];
  /** As a share: 0.15 is 15 %. Default: the study's. */
  readonly allowance?: number;
  /** A machine sets the pace, so the element takes neither rating nor allowance. */
  readonly machinePaced?: boolean;
  /** How often it occurs for each unit: 4 for four screws, 0.1 for a box that holds ten. Default: 1. */
  readonly frequency?: number;
  /** The row of the source table, for messages. */
  readonly row?: number;
}

export interface Study {
  /** In the order they are done. */
  readonly elements: readonly StudyElement[];
  /** The unit of every reading, such as "s". It labels results and converts nothing. */
  readonly unit?: string;
}

export function takenReadings(readings: readonly Reading[]): number[] {
  return readings.filter((reading) => reading !== null);
}

/** How a message points at an element: "Row 3: element B", or "Element B" when it came from no table. */
export function locateElement({id, row}: StudyElement): string {
  if (id === "") return row === undefined ? "An element" : `Row ${row}: the element`;
  return row === undefined ? `Element ${id}` : `Row ${row}: element ${id}`;
}
