// A balance in the terms of a sewing room's operation bulletin.
import {denoise} from "../common/numbers.js";
import type {MeasuredBalance} from "./indicators.js";

export interface MachineCount {
  readonly kind: string;
  readonly count: number;
}

export interface BulletinTerms {
  /** The standard minute value: the work in one piece, in minutes. */
  readonly smv: number;
  /** SMV ÷ operators, in minutes: the cycle that a perfectly even line would have. */
  readonly pitchTime: number;
  /** The pieces an hour that the busiest station allows, at the stated efficiency. */
  readonly outputPerHour: number;
  /** Operators × 60 ÷ SMV × the stated efficiency, which is how a bulletin sets its target. */
  readonly targetPerHour: number;
}

/**
 * `hour` is an hour in the line's unit: 60 for minutes. `efficiency` is the share of the standard pace that the
 * operators are expected to keep.
 */
export function bulletinTerms(balance: MeasuredBalance, hour: number, efficiency = 1): BulletinTerms {
  const smv = denoise((balance.workContent * 60) / hour);
  return {
    smv,
    pitchTime: smv / balance.operators,
    outputPerHour: denoise((hour / balance.busiestLoad) * efficiency),
    targetPerHour: denoise(((balance.operators * 60) / smv) * efficiency)
  };
}

/** The machines of each kind. Every operator of a station does all its tasks, and so needs each of its kinds. */
export function machinesNeeded({stations}: Pick<MeasuredBalance, "stations">): MachineCount[] {
  const counts = new Map<string, MachineCount>();
  for (const {machines, operators} of stations)
    for (const spelling of machines) {
      const {kind, count} = counts.get(spelling.toUpperCase()) ?? {kind: spelling, count: 0};
      counts.set(spelling.toUpperCase(), {kind, count: count + Math.ceil(operators)});
    }
  return [...counts.values()];
}
