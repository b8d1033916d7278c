import type {CaseTables} from "../case-study.js";
import {cell, readInferredInputs, readParameters, readPrintedFigures, readRows} from "../tables.js";

const {text, number, list} = cell;

export type LedData = ReturnType<typeof readLedData>;

export function readLedData(tables: CaseTables) {
  return {
    elements: readRows(tables, "elements", {
      id: text,
      name_id: text,
      name_en: text,
      time_s: number,
      predecessors: list,
      station_inferred: text,
      short_name: text,
      group: text
    }),
    calendar: readRows(tables, "calendar", {shift: number, weekdays: text, days: number, effective_min: number}),
    demand: readRows(tables, "demand", {product: text, units: number}),
    ratings: readRows(tables, "ratings", {
      operator: text,
      skill: text,
      effort: text,
      conditions: text,
      consistency: text
    }),
    allowances: readRows(tables, "allowances", {name_id: text, name_en: text, condition_en: text, percent: number}),
    overtime: readRows(tables, "overtime", {date: text, start: text, end: text, break_min: number}),
    publishedStations: readRows(tables, "published-stations", {method: text, elements: list}),
    parameters: readParameters(tables, [
      "monthly_wage",
      "hours_per_month",
      "first_hour_multiplier",
      "later_hour_multiplier",
      "most_overtime_hours_a_day",
      "takt_decimals",
      "first_part_stations",
      "sigma"
    ]),
    inferred: readInferredInputs(tables),
    figures: readPrintedFigures(tables)
  };
}
