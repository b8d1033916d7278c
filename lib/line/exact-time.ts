import {short} from "../common/format.js";
import {denoise, largest, range, sum} from "../common/numbers.js";
import {type Line, modelCount, timeOf} from "./model.js";

/** A line's times as whole numbers of ticks, so that sums and comparisons are exact. */
export interface ExactTimes {
  /** Ticks in one unit of time: a power of ten. */
  readonly scale: number;
  /** `ticks[model][task]`. Each model's total is at most 2³⁰, so any two sums of them add up within 32 bits. */
  readonly ticks: readonly Int32Array[];
  readonly warnings: readonly string[];
}

const MOST_TICKS = 2 ** 30;
const MOST_DECIMALS = 15;

/**
 * Converts times to ticks at the resolution of the data's decimals.
 * Times with more digits than fit are rounded down, which keeps every lower bound and proof valid.
 */
export function exactTimes(line: Line): ExactTimes {
  const times = range(modelCount(line)).map((model) => line.tasks.map((task) => timeOf(task, model)));
  let needed = 0;
  for (const row of times)
    for (const time of row) while (needed < MOST_DECIMALS && !isWhole(time * 10 ** needed)) needed++;
  const available = Math.floor(Math.log10(MOST_TICKS / largest(times.map(sum))));
  const scale = 10 ** Math.min(needed, available);
  const ticks = times.map((row) => new Int32Array(row.map((time) => toTicks(time, scale))));
  const isRounded = times.some((row) => row.some((time) => !isWhole(time * scale)));
  return {scale, ticks, warnings: isRounded ? [roundingWarning(scale)] : []};
}

/** The whole ticks within a time. A load fits a cycle exactly when it is at most the cycle's ticks. */
export function toTicks(time: number, scale: number): number {
  const ticks = time * scale;
  return isWhole(ticks) ? Math.round(ticks) : Math.floor(ticks);
}

export function fromTicks(ticks: number, scale: number): number {
  return scale >= 1 ? ticks / scale : denoise(ticks / scale);
}

// Up to floating-point noise, as in 38.270000000000003 × 100.
function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= value * 1e-13;
}

function roundingWarning(scale: number): string {
  const tick = short(1 / scale, MOST_DECIMALS);
  return (
    `Some times have more digits than exact arithmetic holds and were rounded down to a multiple of ${tick}. ` +
    `A full station may run over by up to ${tick} a task. Round the times yourself to rule that out.`
  );
}
