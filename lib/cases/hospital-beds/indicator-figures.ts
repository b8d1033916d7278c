// The figures of the line before and after, each by the thesis's own convention.
import {fixed} from "../../common/format.js";
import {type Indicators, indicatorsOf, outputRate} from "../../line/indicators.js";
import type {Recomputation, Recomputations} from "../ledger.js";
import type {BedAnalysis} from "./analysis.js";
import type {BedData, PrintedStation} from "./data.js";
import {printedFloor} from "./floor.js";
import {MODELS} from "./lines.js";
import {bedsADay} from "./month.js";

/** Each model's indicators from a table's station times, exactly as printed. */
function asPrinted(rows: readonly PrintedStation[], cycleTime: number): Indicators[] {
  return MODELS.map((name) =>
    indicatorsOf(
      rows.filter(({model}) => model === name).map((row) => row.printed_time),
      cycleTime
    )
  );
}

/** Rounding errors of half a digit, in some forty station times, mostly cancel: √40 × 0.005 is about 0.03. */
const ROUNDED_STATIONS = {within: 0.03, reason: "the thesis worked from unrounded station times"};
const rounded = (value: number): Recomputation => ({value, tolerance: ROUNDED_STATIONS});

export function indicatorFigures(data: BedData, analysis: BedAnalysis): Recomputations {
  return [...todayFigures(data, analysis), ...balancedFigures(data, analysis)];
}

function todayFigures(data: BedData, {today, month}: BedAnalysis): Recomputations {
  const listed = asPrinted(data.currentLine, today.cycleTime);
  const printed = (id: string): number => Number(data.figures.find((figure) => figure.id === id)?.printed);
  const efficiency = (model: number, id: string): Recomputation => {
    const implied = (100 * listed[model].workContent) / printed(id) / today.stations.length;
    return {
      value: 100 * listed[model].efficiency,
      note: `From the printed station times. The printed figure would need a cycle time of ${fixed(implied)}. With each element counted once it is ${fixed(100 * today.models[model].efficiency)}.`
    };
  };
  const delay = (model: number): Recomputation => ({
    value: 100 * listed[model].balanceDelay,
    note: "It is 100 minus the printed efficiency, and inherits its gap."
  });
  const twice = "The printed sum counts the final inspection twice, at F1 and at F2";
  const hours = "From the printed minutes.";
  return [
    ["F064", {value: today.models[0].workContent, note: `${twice}.`}],
    ["F065", {value: printed("F064") / 60, note: hours}],
    ["F066", efficiency(0, "F066")],
    ["F067", delay(0)],
    ["F068", rounded(listed[0].smoothnessIndex)],
    ["F069", rounded(listed[0].idleTime)],
    ["F070", {value: today.models[1].workContent, note: `${twice}, and includes element 12, a part of TRG 29.`}],
    ["F071", {value: printed("F070") / 60, note: hours}],
    ["F072", efficiency(1, "F072")],
    ["F073", delay(1)],
    ["F074", rounded(listed[1].smoothnessIndex)],
    ["F075", rounded(listed[1].idleTime)],
    ["F076", {value: listed[1].idleTime, note: "A slip of one digit: the text beside the table agrees with ours."}],
    [
      "F078",
      {
        value: outputRate(today.cycleTime, month.minutesPerDay),
        tolerance: {within: 0.01, reason: "the last digit was cut off, not rounded"}
      }
    ]
  ];
}

function balancedFigures(data: BedData, {today, printed, month}: BedAnalysis): Recomputations {
  const {cycleTime} = printed;
  const [trg29, trg26] = printed.models;
  const tableTimes = data.elements.map((element) => element.table_time);
  const shorter = printedFloor(data, data.printedBalance, tableTimes, cycleTime).models;
  const before = asPrinted(data.currentLine, today.cycleTime);
  const oven = "The thesis gives TRG 26 the oven time of TRG 29.";
  const gain = (model: number): Recomputation => ({
    value: 100 * (shorter[model].efficiency - today.models[model].efficiency),
    note: "Ours has the same times on both sides, each counted once. The printed gain starts from too low an efficiency."
  });
  return [
    ["F079", {value: 100 * trg29.efficiency, note: "With the times in the model’s constraints."}],
    ["F080", {value: 100 * trg29.balanceDelay, note: "A slip of one digit: Table 5.3 agrees with ours."}],
    ["F081", 100 * trg29.balanceDelay],
    ["F082", rounded(trg29.smoothnessIndex)],
    [
      "F083",
      {
        value: asPrinted(data.printedBalance, cycleTime)[0].idleTime,
        note: `From the station times of Table 4.11. The times behind the printed efficiency give ${fixed(trg29.idleTime)}.`
      }
    ],
    ["F084", {value: 100 * trg26.efficiency, note: oven}],
    ["F085", {value: 100 * trg26.balanceDelay, note: oven}],
    ["F086", {value: trg26.smoothnessIndex, note: oven}],
    ["F087", {value: shorter[1].idleTime, note: oven}],
    ["F088", outputRate(cycleTime, month.minutesPerDay)],
    ["F089", gain(0)],
    ["F090", gain(1)],
    ["F091", rounded(before[0].smoothnessIndex - trg29.smoothnessIndex)],
    ["F092", {value: before[1].smoothnessIndex - trg26.smoothnessIndex, note: oven}],
    ["F093", today.cycleTime - cycleTime],
    ["F094", bedsADay(month, cycleTime) - bedsADay(month, today.cycleTime)]
  ];
}
