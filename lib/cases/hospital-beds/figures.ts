// The figures of the month, the standard times and the model. Those of the study and the indicators have their own files.
import {fixed} from "../../common/format.js";
import {largest, sum} from "../../common/numbers.js";
import type {Recomputation, Recomputations} from "../ledger.js";
import {fromRounded} from "../verdict.js";
import type {BedAnalysis} from "./analysis.js";
import {CAUSE} from "./causes.js";
import type {BedData} from "./data.js";
import {type Floor, stationsIn} from "./floor.js";
import {balancedFigures, todayFigures} from "./indicator-figures.js";
import {placeLabels} from "./lines.js";
import {workingWeek} from "./month.js";
import {printedText} from "./printed-text.js";
import {studyFigures} from "./study-figures.js";
import {exampleWindow} from "./windows.js";

/** Our value for every printed figure. `optimum` is the solved line. */
export function bedFigures(data: BedData, analysis: BedAnalysis, optimum: Floor): Recomputations {
  return [
    ...monthFigures(data, analysis),
    ...studyFigures(data, analysis.study),
    ...timeFigures(data, analysis),
    ...boundFigures(analysis),
    ...modelFigures(data, analysis),
    ...todayFigures(data, analysis),
    ...balancedFigures(data, analysis),
    ...optimumFigures(data, analysis, optimum)
  ];
}

/** The same for a reader's inputs, whose indicators come from their own two lines and not from the thesis's tables. */
export function readersFigures(data: BedData, analysis: BedAnalysis, optimum: Floor): Recomputations {
  const lineFigures = (line: string, {models}: Floor): [string, number][] =>
    ["29", "26"].flatMap((bed, model): [string, number][] => [
      [`${line}_efficiency_${bed}`, 100 * models[model].efficiency],
      [`${line}_smoothness_${bed}`, models[model].smoothnessIndex]
    ]);
  return [
    ...bedFigures(data, analysis, optimum),
    ...lineFigures("today", analysis.today),
    ...lineFigures("balanced", optimum),
    ["efficiency_gain_29", 100 * (optimum.models[0].efficiency - analysis.today.models[0].efficiency)],
    // Another balance need not have a station D7.
    ["oven_load_26", {value: null}]
  ];
}

function monthFigures(data: BedData, {month}: BedAnalysis): Recomputations {
  const {production_days: days, workers} = data.parameters;
  const [weekday, friday] = workingWeek(data);
  const dailyHours = month.overtimeHours / days / workers;
  const daysWith = (hours: "normal" | "overtime"): number => month.days.filter((day) => day[hours] > 0).length;
  const daysNote = `Table 4.1 has ${daysWith("normal")} days with normal hours and ${daysWith("overtime")} with overtime. The days with output are in Figure 4.4, which our copy lacks.`;
  return Object.entries<number | Recomputation>({
    beds_made: {value: null, note: "The daily counts are in Figure 4.4, a picture that our copy lacks."},
    production_days: {value: null, note: daysNote},
    normal_hours: month.normalHours,
    overtime_hours: month.overtimeHours,
    overtime_hours_a_day: {value: month.overtimeHours / days, cause: CAUSE.dailyOvertime},
    overtime_hours_a_worker_day: dailyHours,
    overtime_minutes_a_worker_day: fromRounded(
      [dailyHours],
      3,
      ([hours]) => 60 * hours,
      "the hours were rounded to three decimals first"
    ),
    friday_afternoon: {value: friday.blocks[2], cause: CAUSE.friday},
    weekday_minutes: weekday.timePerDay,
    friday_minutes: friday.timePerDay,
    minutes_a_day: month.minutesPerDay,
    normal_minutes: month.normalMinutes,
    overtime_hours_a_worker: {value: month.overtimeMinutes / 60, tolerance: "cut off"},
    overtime_minutes: month.overtimeMinutes,
    today_cycle: month.exactCycleTime,
    today_cycle_in_text: {value: month.exactCycleTime, cause: CAUSE.cycle}
  });
}

function timeFigures(data: BedData, {study, allowances}: BedAnalysis): Recomputations {
  const standard = (id: string, cause: string, note: string): Recomputation => ({
    value: study.elements.find((element) => element.id === id)?.standardTime ?? null,
    cause,
    note
  });
  const longestIn = (...codes: string[]): number =>
    largest(
      study.elements.filter((_, index) => codes.includes(data.elements[index].department)).map((e) => e.standardTime)
    );
  return Object.entries<number | Recomputation>({
    allowance_fabrication: allowances.fabrication * 100,
    allowance_finishing: allowances.finishing * 100,
    model_time_28: standard("28", CAUSE.deburring, "Table 6.3 agrees with the readings."),
    model_time_37: standard("37", CAUSE.deburring, "Table 4.11 agrees with the readings."),
    model_time_39: standard("39", CAUSE.deburring, "Table 6.3 agrees with the readings."),
    table_time_37: standard("37", CAUSE.deburring, "The station time of B2 in Table 4.11 agrees with the readings."),
    final_inspection_time: standard(
      "110",
      CAUSE.inspection,
      "The first reading alone, in place of the mean, would give the printed time."
    ),
    longest_A: longestIn("A"),
    longest_BC: longestIn("B", "C"),
    longest_D: longestIn("D"),
    longest_E: longestIn("E"),
    longest_F: {value: longestIn("F"), cause: CAUSE.inspection},
    longest_G: longestIn("G")
  });
}

function boundFigures({bounds}: BedAnalysis): Recomputations {
  return bounds.map(({code, pooledMinimum, minimum}) => {
    const note = `It adds the elements of both beds, so it is no true bound. One bed at a time gives ${minimum}.`;
    return [`minimum_${code}`, {value: pooledMinimum, cause: CAUSE.painting, ...(minimum < pooledMinimum && {note})}];
  });
}

function modelFigures(data: BedData, analysis: BedAnalysis): Recomputations {
  const {windows, today, thesis, times} = analysis;
  const finalWelds = times.filter((_, index) => {
    const {department, name} = data.elements[index];
    return department === "A" && !name.includes("sub-assembly");
  });
  const example = exampleWindow(windows[0], Number(printedText(data, "example_successor_time")), thesis.cycleTime);
  const places = placeLabels(data);
  return Object.entries<number | Recomputation>({
    today_stations: today.stations.length,
    example_earliest: example.earliest,
    example_successor_time: {
      ...fromRounded(finalWelds, 2, sum, `it adds ${finalWelds.length} times that are printed to 0.01 min`),
      note: `The precedence rows of the model give only ${fixed(windows[0].workFrom - times[0])}.`
    },
    example_latest: {value: example.latest, note: "From the successor time that the thesis prints."},
    weight_of_E4: {value: places.indexOf("E4") - places.indexOf("E1") + 1, cause: CAUSE.modelRows},
    linking_rows: {value: places.length, cause: CAUSE.modelRows},
    oven_load_26: {value: stationsIn(thesis, "D").at(-1)?.work[1].load ?? null, cause: CAUSE.oven}
  });
}

function optimumFigures(data: BedData, {today}: BedAnalysis, floor: Floor): Recomputations {
  return [
    ...data.departments.map(({code}) => [`stations_${code}`, stationsIn(floor, code).length] as const),
    ["balanced_stations", {value: floor.stations.length, note: "Proven to be the fewest under the printed windows."}],
    ["stations_saved", today.stations.length - floor.stations.length]
  ];
}
