// The capacity tool's settings. Saved projects rely on their names and initial values, so those never change.

import type {Demand} from "../../../lib/capacity/demand-plan.js";
import {convertTime} from "../../../lib/io/tables/time.js";
import type {Fields, ValuesOf} from "../../ui/inputs.js";
import {STUDY_FIELDS} from "../../ui/study-fields.js";
import {unitField} from "../shell/fields.js";

const amount = {min: 0, step: 1};

export const SETTINGS = {
  unit: unitField("min", "s", "h"),
  allowanceBasis: STUDY_FIELDS.basis,
  demand: {label: "Demand", initial: 100, ...amount, min: 0.001, max: 1e9, unit: "orders", isUnchecked: true},
  days: {label: "Working days", initial: 22, ...amount, max: 366},
  hours: {label: "Hours a day", initial: 8, ...amount, max: 24},
  otherDays: {label: "Other days", initial: 0, ...amount, max: 366},
  otherHours: {label: "Hours on those", initial: 5, ...amount, max: 24},
  currency: {label: "Currency", initial: ""},
  wage: {label: "Monthly wage", initial: 2400, ...amount, max: 1e12},
  paidHours: {label: "Hours it pays for", initial: 173, ...amount, min: 1, max: 744},
  firstHour: {label: "First hour pays", initial: 1.5, ...amount, min: 0.1, max: 10, unit: "×"},
  laterHours: {label: "Later hours pay", initial: 2, ...amount, min: 0.1, max: 10, unit: "×"},
  overtimeLimit: {label: "Overtime limit", initial: 3, ...amount, max: 24, unit: "h a day"},
  crew: {label: "Overtime crew", initial: 0, ...amount, max: 100_000, isWhole: true}
} satisfies Fields;

export function toDemand(values: ValuesOf<typeof SETTINGS>): Demand {
  const hour = convertTime(1, "h", values.unit);
  return {
    calendar: [
      {days: values.days, timePerDay: values.hours * hour},
      {days: values.otherDays, timePerDay: values.otherHours * hour}
    ],
    demand: values.demand,
    hour,
    pay: {
      monthlyWage: values.wage,
      hoursPerMonth: values.paidHours,
      multipliers: [values.firstHour, values.laterHours],
      mostHoursPerDay: values.overtimeLimit
    },
    crew: values.crew || undefined
  };
}
