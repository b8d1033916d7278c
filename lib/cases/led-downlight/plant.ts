// What the paper records about the plant. No input of the reader changes it.
import {overtimeShare} from "../../capacity/overtime.js";
import {availableTime} from "../../capacity/takt.js";
import {mean, sum} from "../../common/numbers.js";
import {westinghouseRating} from "../../study/rating.js";
import type {LedData} from "./data.js";

export interface Plant {
  readonly shiftMinutes: readonly [first: number, second: number];
  readonly workingDays: number;
  readonly demand: number;
  readonly sessions: readonly {readonly date: string; readonly minutes: number}[];
  /** The first month is partial, since production began in the middle of it. */
  readonly months: readonly {readonly month: string; readonly hours: number; readonly isPartial: boolean}[];
  /** The mean over the full months. */
  readonly overtimeHours: number;
  /** Overtime ÷ the second shift's time. */
  readonly overtimeShare: number;
  readonly ratings: readonly {readonly operator: string; readonly rating: number}[];
  readonly allowance: number;
}

const described = new WeakMap<LedData, Plant>();

export function describePlant(data: LedData): Plant {
  const plant = described.get(data) ?? plantOf(data);
  described.set(data, plant);
  return plant;
}

function plantOf(data: LedData): Plant {
  const minutesOfShift = (shift: number): number =>
    availableTime(
      data.calendar.filter((row) => row.shift === shift).map((row) => ({days: row.days, timePerDay: row.effective_min}))
    );
  const sessions = data.overtime.map(({date, start, end, break_min}) => ({
    date,
    minutes: clockMinutes(end) - clockMinutes(start) - break_min
  }));
  const months = [...new Set(sessions.map(({date}) => date.slice(0, 7)))].map((month, index) => ({
    month,
    hours: sum(sessions.map(({date, minutes}) => (date.startsWith(month) ? minutes : 0))) / 60,
    isPartial: index === 0
  }));
  const overtimeHours = mean(months.flatMap(({hours, isPartial}) => (isPartial ? [] : hours)));
  return {
    shiftMinutes: [minutesOfShift(1), minutesOfShift(2)],
    workingDays: sum(data.calendar.map(({shift, days}) => (shift === 1 ? days : 0))),
    demand: sum(data.demand.map(({units}) => units)),
    sessions,
    months,
    overtimeHours,
    overtimeShare: overtimeShare(overtimeHours * 60, minutesOfShift(2)),
    ratings: data.ratings.map(({operator, ...grades}) => ({operator, rating: westinghouseRating(grades)})),
    allowance: sum(data.allowances.map(({percent}) => percent)) / 100
  };
}

function clockMinutes(clock: string): number {
  const [hours, minutes] = clock.split(":").map(Number);
  return hours * 60 + minutes;
}
