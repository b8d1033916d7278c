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
  const distinct = [...new Set(times.flat())];
  const needed = largest([0, ...distinct.map(decimalsOf)]);
  const available = Math.floor(Math.log10(MOST_TICKS / largest(times.map(sum))));
  const scale = 10 ** Math.min(needed, available);
  const ticksOf = new Map(distinct.map((time) => [time, toTicks(time, scale)]));
  const ticks = times.map((row) => Int32Array.from(row, (time) => ticksOf.get(time) ?? 0));
  const isRounded = distinct.some((time) => !Number.isInteger(denoise(time * scale)));
  return {scale, ticks, warnings: isRounded ? [roundingWarning(scale)] : []};
}

/** The whole ticks within a time. A load fits a cycle exactly when it is at most the cycle's ticks. */
export function toTicks(time: number, scale: number): number {
  return Math.floor(denoise(time * scale));
}

export function fromTicks(ticks: number, scale: number): number {
  return scale >= 1 ? ticks / scale : denoise(ticks / scale);
}

function decimalsOf(time: number): number {
  let decimals = 0;
  while (decimals < MOST_DECIMALS && !Number.isInteger(denoise(time * 10 ** decimals))) decimals++;
  return decimals;
}

function roundingWarning(scale: number): string {
  const tick = short(1 / scale, MOST_DECIMALS);
  return (
    `Some times have more digits than exact arithmetic holds and were rounded down to a multiple of ${tick}. ` +
    `A full station may run over by up to ${tick} a task. Round the times yourself to rule that out.`
  );
}
