// A lap stopwatch as plain data. The caller supplies the time, in milliseconds, so nothing here ticks.
import {roundTo} from "../common/numbers.js";
import type {Reading} from "./model.js";

export interface Lap {
  readonly milliseconds: number;
  /** The element was not seen properly, so the lap gives no reading. */
  readonly isMissed: boolean;
}

export interface Stopwatch {
  readonly laps: readonly Lap[];
  /** What the current lap had counted when the watch last started. */
  readonly counted: number;
  /** `null` while it stands still. */
  readonly runningSince: number | null;
}

export const NEW_STOPWATCH: Stopwatch = {laps: [], counted: 0, runningSince: null};

/** The time of the current lap. */
export function elapsed({counted, runningSince}: Stopwatch, now: number): number {
  return counted + (runningSince === null ? 0 : Math.max(0, now - runningSince));
}

export function start(watch: Stopwatch, now: number): Stopwatch {
  return {...watch, counted: elapsed(watch, now), runningSince: now};
}

export function pause(watch: Stopwatch, now: number): Stopwatch {
  return {...watch, counted: elapsed(watch, now), runningSince: null};
}

/** Ends the current lap and starts the next at the same instant, so no time falls between them. */
export function endLap(watch: Stopwatch, now: number, {isMissed = false} = {}): Stopwatch {
  const laps = [...watch.laps, {milliseconds: elapsed(watch, now), isMissed}];
  return {laps, counted: 0, runningSince: watch.runningSince === null ? null : now};
}

/** Takes back the last tap: that lap goes on as if it had never ended. */
export function undoLap(watch: Stopwatch): Stopwatch {
  return {...watch, laps: watch.laps.slice(0, -1), counted: watch.counted + (watch.laps.at(-1)?.milliseconds ?? 0)};
}

/** Which element and cycle a lap belongs to, each from 0. */
export function turnOf(lap: number, elements: number): {element: number; cycle: number} {
  return {element: lap % elements, cycle: Math.floor(lap / elements)};
}

/** A lap in a unit of so many seconds, with the decimals that resolve a hundredth of a second or so. */
export function lapReading({milliseconds, isMissed}: Lap, secondsInUnit = 1): Reading {
  return isMissed ? null : roundTo(milliseconds / 1000 / secondsInUnit, 2 + Math.round(Math.log10(secondsInUnit)));
}
