import * as v from "valibot";
import type {CaseTables} from "../case-study.js";
import {cell, readInferredInputs, readParameters, readPrintedFigures, readRows} from "../tables.js";

const PARAMETERS = [
  "beds",
  "production_days",
  "workers",
  "sigma",
  "k",
  "accuracy",
  "cycle_time",
  "floor_area"
] as const;
const {text, number, numeral, list, flag} = cell;
const stationColumns = {model: text, station: text, elements: list, printed_time: number};

export function readBedData(tables: CaseTables) {
  return {
    parameters: readParameters(tables, PARAMETERS),
    departments: readRows(tables, "departments", {
      code: text,
      name: text,
      indonesian: text,
      places: number,
      allowance_table: text,
      does: text,
      why_fixed: text
    }),
    elements: readRows(tables, "elements", {
      id: text,
      name: text,
      indonesian: text,
      department: text,
      part: text,
      skill: text,
      machine_paced: flag,
      model_time: number,
      table_time: number,
      trg29: flag,
      trg26: flag,
      earliest: text,
      latest: text,
      predecessors: list,
      dedicated: text,
      inferred: list
    }),
    readings: readRows(tables, "readings", {id: text, readings: v.pipe(list, v.array(number))}),
    allowances: readRows(tables, "allowances", {table: text, factor: text, indonesian: text, percent: number}),
    overtime: readRows(tables, "overtime", {
      date: text,
      normal_hours: number,
      intern_overtime_hours: number,
      staff_overtime_hours: number
    }),
    workingHours: readRows(tables, "working-hours", {days: text, days_a_week: number, from: text, to: text}),
    currentLine: readRows(tables, "current-line", stationColumns),
    printedBalance: readRows(tables, "printed-balance", stationColumns),
    printedStudy: readRows(tables, "printed-study", {
      id: text,
      mean: numeral,
      max: numeral,
      min: numeral,
      sd: numeral,
      upper_limit: numeral,
      lower_limit: numeral,
      sum_x: numeral,
      sum_x_squared: numeral,
      n_required: numeral
    }),
    inferred: readInferredInputs(tables),
    figures: readPrintedFigures(tables)
  };
}

export type BedData = ReturnType<typeof readBedData>;
export type BedElement = BedData["elements"][number];
export type Department = BedData["departments"][number];
export type PrintedStation = BedData["currentLine"][number];
