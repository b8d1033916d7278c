// May 2018: the hours worked, and the cycle time that they imply.
import {availableTime, taktTime} from "../../capacity/takt.js";
import {roundDown, roundTo, sum} from "../../common/numbers.js";
import {outputRate} from "../../line/indicators.js";
import type {BedData} from "./data.js";

export interface Month {
  readonly beds: number;
  readonly days: readonly {readonly date: string; readonly normal: number; readonly overtime: number}[];
  /** Of all workers together. */
  readonly normalHours: number;
  readonly overtimeHours: number;
  /** Of one worker. */
  readonly normalMinutes: number;
  readonly overtimeMinutes: number;
  readonly exactCycleTime: number;
  /** To one decimal, as the thesis goes on with it. */
  readonly cycleTime: number;
  /** The cycle time that would make the month's beds with no overtime. */
  readonly takt: number;
  /** The mean over a normal week. */
  readonly minutesPerDay: number;
}

export function analyseMonth(data: BedData, beds: number): Month {
  const days = data.overtime.map((day) => ({
    date: day.date,
    normal: day.normal_hours,
    overtime: day.intern_overtime_hours + day.staff_overtime_hours
  }));
  const normalHours = sum(days.map(({normal}) => normal));
  const overtimeHours = sum(days.map(({overtime}) => overtime));
  const [normalMinutes, overtimeMinutes] = [normalHours, overtimeHours].map((h) => (h * 60) / data.parameters.workers);
  const exactCycleTime = taktTime(normalMinutes + overtimeMinutes, beds);
  const week = workingWeek(data);
  return {
    beds,
    days,
    normalHours,
    overtimeHours,
    normalMinutes,
    overtimeMinutes,
    exactCycleTime,
    cycleTime: roundTo(exactCycleTime, 1),
    takt: taktTime(normalMinutes, beds),
    minutesPerDay: availableTime(week) / sum(week.map((kind) => kind.days))
  };
}

/** Each kind of working day, with the minutes of its blocks between breaks. */
export function workingWeek({workingHours}: BedData): {days: number; blocks: number[]; timePerDay: number}[] {
  return [...new Set(workingHours.map(({days}) => days))].map((kind) => {
    const rows = workingHours.filter(({days}) => days === kind);
    const blocks = rows.map(({from, to}) => minuteOfDay(to) - minuteOfDay(from));
    return {days: rows[0].days_a_week, blocks, timePerDay: sum(blocks)};
  });
}

function minuteOfDay(clock: string): number {
  const [hours, minutes] = clock.split(":").map(Number);
  return hours * 60 + minutes;
}

/** The overtime that one worker would still do to make the month's beds at a cycle time. */
export function overtimeAt({beds, normalMinutes}: Month, cycleTime: number): number {
  return Math.max(0, beds * cycleTime - normalMinutes);
}

/** Whole beds in a normal day. */
export function bedsADay({minutesPerDay}: Month, cycleTime: number): number {
  return roundDown(outputRate(cycleTime, minutesPerDay));
}

/** Whole beds in the month's normal hours. */
export function bedsAMonth({normalMinutes}: Month, cycleTime: number): number {
  return roundDown(outputRate(cycleTime, normalMinutes));
}
