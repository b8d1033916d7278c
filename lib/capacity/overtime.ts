import {requirePositive} from "../common/errors.js";
import {denoise, range, roundUp, sum} from "../common/numbers.js";

export interface PayRules {
  readonly monthlyWage: number;
  /** The hours that the monthly wage pays for. */
  readonly hoursPerMonth: number;
  /** The pay factor for a day's first overtime hour, its second, and so on. The last one holds for all later hours. */
  readonly multipliers: readonly number[];
  readonly mostHoursPerDay: number;
}

export interface OvertimeHour {
  readonly day: number;
  readonly hour: number;
  /** 1, or less for a day's last, partial hour. */
  readonly length: number;
  readonly multiplier: number;
  readonly pay: number;
}

export interface LabourSaving {
  readonly wagesBefore: number;
  readonly wagesAfter: number;
  /** Wages and overtime pay together. */
  readonly costBefore: number;
  readonly costAfter: number;
  readonly wageSaving: number;
  readonly overtimeSaving: number;
  readonly total: number;
}

export interface Crew {
  readonly operators: number;
  /** Overtime hours a month, for each operator. */
  readonly overtimeHours: number;
}

/** Overtime as a share of regular working time, both in one unit. */
export function overtimeShare(overtime: number, regularTime: number): number {
  return overtime / requirePositive(regularTime, "The regular working time");
}

/** The time beyond what is available that a demand takes at a cycle time. */
export function overtimeNeeded(demand: number, cycleTime: number, available: number): number {
  return Math.max(0, denoise(demand * cycleTime) - available);
}

/** One operator's overtime hour by hour, worked in as few days as the daily limit allows. */
export function overtimeHours(hours: number, rules: PayRules): OvertimeHour[] {
  const hourlyWage = rules.monthlyWage / requirePositive(rules.hoursPerMonth, "The paid hours a month");
  const limit = requirePositive(rules.mostHoursPerDay, "The daily overtime limit");
  return range(roundUp(hours / limit)).flatMap((day) => {
    const today = Math.min(limit, denoise(hours - day * limit));
    return range(roundUp(today)).map((hour) => {
      const length = Math.min(1, denoise(today - hour));
      const multiplier = rules.multipliers[hour] ?? rules.multipliers.at(-1) ?? 1;
      return {day: day + 1, hour: hour + 1, length, multiplier, pay: length * multiplier * hourlyWage};
    });
  });
}

/**
 * One operator's pay for overtime that is worked in as few days as the daily limit allows.
 *
 * @example
 * ```js
 * import {overtimePay} from "./overtime.js";
 *
 * const rules = {monthlyWage: 1730, hoursPerMonth: 173, multipliers: [1.5, 2], mostHoursPerDay: 3};
 * console.log(overtimePay(4, rules));
 * ```
 * ```text
 * 70
 * ```
 */
export function overtimePay(hours: number, rules: PayRules): number {
  return sum(overtimeHours(hours, rules).map((hour) => hour.pay));
}

/** What a month costs less after a change of crew. Nothing is rounded on the way. */
export function labourSaving(before: Crew, after: Crew, rules: PayRules): LabourSaving {
  const overtimeCost = (crew: Crew): number => crew.operators * overtimePay(crew.overtimeHours, rules);
  const wagesBefore = before.operators * rules.monthlyWage;
  const wagesAfter = after.operators * rules.monthlyWage;
  const wageSaving = wagesBefore - wagesAfter;
  const [overtimeBefore, overtimeAfter] = [before, after].map(overtimeCost);
  const overtimeSaving = overtimeBefore - overtimeAfter;
  const costs = {costBefore: wagesBefore + overtimeBefore, costAfter: wagesAfter + overtimeAfter};
  return {wagesBefore, wagesAfter, ...costs, wageSaving, overtimeSaving, total: wageSaving + overtimeSaving};
}
