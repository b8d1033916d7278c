import {greatestCommonDivisor, largest, sum, withoutNoise} from "../common/numbers.js";
import {loadRows} from "./mix.js";
import type {Line} from "./model.js";
import {operatorsFor} from "./operators.js";

/** A line's times as whole numbers of ticks, so that sums and comparisons are exact. */
export interface ExactTimes {
  /** Ticks in one unit of time. It is a power of ten when the times are short decimals. */
  readonly scale: number;
  /**
   * `ticks[row][task]`, for the rows of `loadRows`: one for each model, unless the line has a mix. A station is within
   * its time when every row is. Each row's total is at most 2³⁰, so any two sums of them add up within 32 bits.
   */
  readonly ticks: readonly Int32Array[];
  /** Whether digits were dropped. `onTimesAsGiven` then makes the result true of the times as given. */
  readonly isRounded: boolean;
}

const MOST_TICKS = 2 ** 30;
/** Beyond this, noise could no longer be told from a fraction of a tick. */
const MOST_TICKS_OF_A_TASK = 1e10;

/**
 * Converts times to ticks, exactly if they are all multiples of one unit, such as a hundredth or a sixtieth.
 * Otherwise they are rounded down, which keeps every lower bound valid.
 */
export function exactTimes(line: Line): ExactTimes {
  const rows = loadRows(line);
  const work = largest(rows.map(sum));
  const finest = Math.floor(Math.log10(MOST_TICKS / work));
  const exact = decimalScale(rows, finest) ?? fractionScale(rows, work);
  const scale = exact ?? 10 ** finest;
  const ticks = rows.map((row) => new Int32Array(row.map((time) => toTicks(time, scale))));
  return {scale, ticks, isRounded: exact === undefined};
}

/** The ticks rounded up instead, so that what fits in ticks fits in fact. A task that fits the cycle alone still does. */
export function ticksRoundedUp(line: Line, scale: number, cycleTime: number): Int32Array[] {
  const up = (time: number): number => {
    const ticks = isWhole(time * scale) ? Math.round(time * scale) : Math.ceil(time * scale);
    return Math.min(ticks, toTicks(operatorsFor(time, cycleTime) * cycleTime, scale));
  };
  return loadRows(line).map((row) => new Int32Array(row.map(up)));
}

/** The whole ticks within a time. A load fits k operators exactly when it is at most the ticks of k × cycle. */
export function toTicks(time: number, scale: number): number {
  // This forgives less noise than the judge does, so what fits in ticks always passes the judge.
  return Math.floor(time * scale * (1 + 6e-13));
}

export function fromTicks(ticks: number, scale: number): number {
  return Number.isInteger(scale) ? ticks / scale : withoutNoise(ticks / scale);
}

// Up to floating-point noise, as in 38.270000000000003 × 100.
function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= value * 1e-13;
}

function decimalScale(rows: readonly (readonly number[])[], finest: number): number | undefined {
  let decimals = Math.min(0, finest);
  for (const row of rows)
    for (const time of row) while (!isWhole(time * 10 ** decimals)) if (++decimals > finest) return undefined;
  return 10 ** decimals;
}

// Seconds turned into minutes, an allowance and a mix all give long decimals that share a small denominator.
function fractionScale(rows: readonly (readonly number[])[], work: number): number | undefined {
  const most = MOST_TICKS_OF_A_TASK / largest(rows.map(largest));
  let scale = 1;
  for (const row of rows)
    for (const time of row) {
      scale *= denominator(time * scale, most / scale);
      if (scale > most) return undefined;
    }
  let divisor = 0;
  for (const row of rows) for (const time of row) divisor = greatestCommonDivisor(Math.round(time * scale), divisor);
  return (work * scale) / divisor <= MOST_TICKS ? scale / divisor : undefined;
}

/** The least whole multiplier that makes a number whole, by its continued fraction, or one greater than `most`. */
function denominator(value: number, most: number): number {
  let [previous, current] = [0, 1];
  for (let rest = value % 1; current <= most && !isWhole(value * current); rest = (1 / rest) % 1)
    [previous, current] = [current, Math.floor(1 / rest) * current + previous];
  return current;
}
