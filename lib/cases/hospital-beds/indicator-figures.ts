// The figures of the line before and after, each by the thesis's own convention.
import {fixed} from "../../common/format.js";
import {type Indicators, indicatorsOf, outputRate} from "../../line/indicators.js";
import type {Recomputation, Recomputations} from "../ledger.js";
import {fromRounded} from "../verdict.js";
import type {BedAnalysis} from "./analysis.js";
import {CAUSE} from "./causes.js";
import type {BedData, PrintedStation} from "./data.js";
import {printedFloor} from "./floor.js";
import {MODELS} from "./lines.js";
import {bedsADay} from "./month.js";
import {printedText} from "./printed-text.js";

const UNROUNDED = "the thesis prints station times to 0.01 min but worked with more decimals";

/** Each model's station times in one of the thesis's tables, exactly as printed. */
function printedLoads(rows: readonly PrintedStation[]): number[][] {
  return MODELS.map((name) => rows.filter(({model}) => model === name).map((row) => row.printed_time));
}

function fromLoads(loads: readonly number[], cycleTime: number, indicator: keyof Indicators): Recomputation {
  return fromRounded(loads, 2, (moved) => indicatorsOf(moved, cycleTime)[indicator], UNROUNDED);
}

export function todayFigures(data: BedData, {today, month}: BedAnalysis): Recomputations {
  const {cycleTime, stations, models} = today;
  const printed = (name: string): number => Number(printedText(data, name));
  const loads = printedLoads(data.currentLine);
  const ofBed = (bed: string, model: number): Recomputations => {
    const listed = indicatorsOf(loads[model], cycleTime);
    const implied = (100 * listed.workContent) / printed(`today_efficiency_${bed}`) / stations.length;
    const note = `From the printed station times. With each element counted once it is ${fixed(100 * models[model].efficiency)}. The printed figure would need a cycle time of ${fixed(implied)} min.`;
    return [
      [`work_${bed}`, {value: models[model].workContent, cause: CAUSE.countedTwice}],
      [`work_hours_${bed}`, {value: printed(`work_${bed}`) / 60, note: "From the printed minutes."}],
      [`today_efficiency_${bed}`, {value: 100 * listed.efficiency, cause: CAUSE.lowEfficiency, note}],
      [`today_delay_${bed}`, {value: 100 * listed.balanceDelay, cause: CAUSE.lowEfficiency}],
      [`today_smoothness_${bed}`, fromLoads(loads[model], cycleTime, "smoothnessIndex")],
      [`today_idle_${bed}`, fromLoads(loads[model], cycleTime, "idleTime")]
    ];
  };
  return [
    ...ofBed("29", 0),
    ...ofBed("26", 1),
    ["today_idle_26_in_tables", {...fromLoads(loads[1], cycleTime, "idleTime"), cause: CAUSE.idle}],
    ["today_capacity", {value: outputRate(cycleTime, month.minutesPerDay), tolerance: "cut off"}]
  ];
}

export function balancedFigures(data: BedData, {today, thesis, month, times}: BedAnalysis): Recomputations {
  const {cycleTime} = thesis;
  // The thesis takes most of its new indicators from the times in its model, three of which are longer.
  const inModel = printedFloor(data, data.printedBalance, times, cycleTime);
  const [trg29, trg26] = inModel.models;
  const loads29 = inModel.stations.map(({work}) => work[0].load);
  const before = printedLoads(data.currentLine);
  const smoothness = (loads: readonly number[]): number => indicatorsOf(loads, cycleTime).smoothnessIndex;
  const modelTimes = (tabled: number): string =>
    `From the times in the model. The shorter times of its station tables give ${fixed(tabled)}.`;
  const gain = (model: number): Recomputation => ({
    value: 100 * (thesis.models[model].efficiency - today.models[model].efficiency),
    cause: CAUSE.lowEfficiency,
    note: "Ours has the same times on both sides, each counted once."
  });
  return Object.entries<number | Recomputation>({
    balanced_efficiency_29: {value: 100 * trg29.efficiency, note: modelTimes(100 * thesis.models[0].efficiency)},
    balanced_delay_29_in_text: {value: 100 * trg29.balanceDelay, cause: CAUSE.delay},
    balanced_delay_29: 100 * trg29.balanceDelay,
    balanced_smoothness_29: {
      ...fromLoads(loads29, cycleTime, "smoothnessIndex"),
      note: modelTimes(thesis.models[0].smoothnessIndex)
    },
    balanced_idle_29: {
      ...fromLoads(printedLoads(data.printedBalance)[0], cycleTime, "idleTime"),
      note: `From the station times of Table 4.11. The times in the model give ${fixed(trg29.idleTime)}.`
    },
    balanced_efficiency_26: {
      value: 100 * trg26.efficiency,
      cause: CAUSE.oven,
      note: modelTimes(100 * thesis.models[1].efficiency)
    },
    balanced_delay_26: {value: 100 * trg26.balanceDelay, cause: CAUSE.oven},
    balanced_smoothness_26: {value: trg26.smoothnessIndex, cause: CAUSE.oven},
    balanced_idle_26: {value: thesis.models[1].idleTime, cause: CAUSE.oven},
    balanced_capacity: outputRate(cycleTime, month.minutesPerDay),
    efficiency_gain_29: gain(0),
    efficiency_gain_26: gain(1),
    smoothness_gain_29: fromRounded(
      [...before[0], ...loads29],
      2,
      (loads) => smoothness(loads.slice(0, before[0].length)) - smoothness(loads.slice(before[0].length)),
      UNROUNDED
    ),
    smoothness_gain_26: {value: smoothness(before[1]) - trg26.smoothnessIndex, cause: CAUSE.oven},
    cycle_cut: today.cycleTime - cycleTime,
    capacity_gain: bedsADay(month, cycleTime) - bedsADay(month, today.cycleTime)
  });
}
