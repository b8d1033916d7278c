// The figures of the month, the standard times and the model. Those of the study and the indicators have their own files.
import {fixed} from "../../common/format.js";
import {largest, sum} from "../../common/numbers.js";
import type {Recomputation, Recomputations} from "../ledger.js";
import type {BedAnalysis} from "./analysis.js";
import type {BedData} from "./data.js";
import {type Floor, stationsIn} from "./floor.js";
import {indicatorFigures} from "./indicator-figures.js";
import {placeLabels} from "./lines.js";
import {workingWeek} from "./month.js";
import {studyFigures} from "./study-figures.js";
import {latestStation} from "./windows.js";

/** Our value for every printed figure. `optimum` is the solved line. */
export function bedFigures(data: BedData, analysis: BedAnalysis, optimum: Floor): Recomputations {
  return [
    ...monthFigures(data, analysis),
    ...studyFigures(data, analysis.study),
    ...timeFigures(data, analysis),
    ...modelFigures(data, analysis),
    ...indicatorFigures(data, analysis),
    ...optimumFigures(data, analysis, optimum)
  ];
}

/** The same for a reader's inputs, whose indicators come from their own two lines and not from the thesis's tables. */
export function readersFigures(data: BedData, analysis: BedAnalysis, optimum: Floor): Recomputations {
  const [trg29, trg26] = analysis.today.models;
  return [
    ...bedFigures(data, {...analysis, printed: optimum}, optimum),
    ["F066", 100 * trg29.efficiency],
    ["F068", trg29.smoothnessIndex],
    ["F072", 100 * trg26.efficiency],
    ["F089", 100 * (optimum.models[0].efficiency - trg29.efficiency)],
    // Another balance need not have a station D7.
    ["F063", {value: null}]
  ];
}

function monthFigures(data: BedData, {month}: BedAnalysis): Recomputations {
  const {production_days: days, workers} = data.parameters;
  const [weekday, friday] = workingWeek(data);
  const dailyHours = month.overtimeHours / days / workers;
  const daysWith = (hours: "normal" | "overtime"): number => month.days.filter((day) => day[hours] > 0).length;
  return [
    ["F001", {value: null, note: "The daily counts are in Figure 4.4, a picture that our text lacks."}],
    [
      "F002",
      {
        value: null,
        note: `Table 4.1 has ${daysWith("normal")} days with normal hours and ${daysWith("overtime")} with overtime. The days with output are in Figure 4.4.`
      }
    ],
    ["F003", month.normalHours],
    ["F004", month.overtimeHours],
    ["F005", {value: month.overtimeHours / days, note: "A slip of the pen: the next figure follows from ours."}],
    ["F006", dailyHours],
    [
      "F007",
      {
        value: dailyHours * 60,
        tolerance: {within: 0.0005 * 60, reason: "the hours were rounded to three decimals first"}
      }
    ],
    ["F008", {value: friday.blocks[2], note: "Copied from the other weekdays. Friday’s total uses the right length."}],
    ["F009", weekday.timePerDay],
    ["F010", friday.timePerDay],
    ["F011", month.minutesPerDay],
    ["F034", month.normalMinutes],
    [
      "F035",
      {value: month.overtimeMinutes / 60, tolerance: {within: 0.001, reason: "the last digit was cut off, not rounded"}}
    ],
    ["F036", month.overtimeMinutes],
    ["F037", month.exactCycleTime],
    ["F038", {value: month.exactCycleTime, note: "It appears in this sentence only. Every calculation uses ours."}]
  ];
}

function timeFigures(data: BedData, {study, allowances}: BedAnalysis): Recomputations {
  const {fabrication, finishing} = allowances;
  const standard = (id: string, note: string): Recomputation => ({
    value: study.elements.find((element) => element.id === id)?.standardTime ?? null,
    note
  });
  const longestIn = (...codes: string[]): number =>
    largest(
      study.elements.filter((_, index) => codes.includes(data.elements[index].department)).map((e) => e.standardTime)
    );
  const unexplained = "We found no source for the longer time that the model uses.";
  return [
    ["F013", fabrication * 100],
    ["F014", finishing * 100],
    ["F029", standard("28", `${unexplained} Table 6.3 agrees with the readings.`)],
    ["F030", standard("37", `${unexplained} Table 4.11 agrees with the readings.`)],
    ["F031", standard("39", `${unexplained} Table 6.3 agrees with the readings.`)],
    ["F032", standard("37", "The station time of B2 in Table 4.11 agrees with the readings.")],
    ["F033", standard("110", "The first reading alone, in place of the mean, would give the printed time.")],
    ["F039", longestIn("A")],
    ["F040", longestIn("B", "C")],
    ["F041", longestIn("D")],
    ["F042", longestIn("E")],
    ["F043", {value: longestIn("F"), note: "Rounded up to a whole minute, which then became the cycle time."}],
    ["F044", longestIn("G")]
  ];
}

function modelFigures(data: BedData, {bounds, windows, today, printed, times}: BedAnalysis): Recomputations {
  const [welding, deburring, inspection, painting, assembly, finalInspection, packing] = bounds;
  const [first] = windows;
  const finalWelds = times.filter((_, index) => {
    const {department, name} = data.elements[index];
    return department === welding.code && !name.includes("sub-assembly");
  });
  const printedAfter = Number(data.figures.find(({id}) => id === "F056")?.printed);
  const places = placeLabels(data);
  const ovenTime = stationsIn(printed, painting.code).at(-1)?.work[1].load ?? null;
  return [
    ["F045", today.stations.length],
    [
      "F048",
      {
        value: welding.pooledMinimum,
        note: `It adds the elements of both models, so it is no true bound. One model at a time gives ${welding.minimum}.`
      }
    ],
    ["F049", deburring.pooledMinimum],
    ["F050", inspection.pooledMinimum],
    [
      "F051",
      {
        value: painting.pooledMinimum,
        note: "The printed figure counts the baths, booths and oven, and does not come from the formula."
      }
    ],
    ["F052", assembly.pooledMinimum],
    ["F053", finalInspection.pooledMinimum],
    ["F054", packing.pooledMinimum],
    ["F055", first.computed.earliest],
    [
      "F056",
      {
        value: sum(finalWelds),
        tolerance: {
          within: 0.005 * finalWelds.length,
          reason: `it adds ${finalWelds.length} times that are printed rounded`
        },
        note: `We chose the successors to fit: all welds but the sub-assemblies. The printed arcs give only ${fixed(first.workFrom - times[0])}.`
      }
    ],
    [
      "F057",
      {
        value: latestStation(times[0] + printedAfter, first.places, printed.cycleTime),
        note: `From the printed successor time. The printed arcs would give ${first.computed.latest}.`
      }
    ],
    [
      "F059",
      {
        value: places.indexOf("E4") - places.indexOf("E1") + 1,
        note: "A misprint in six rows. Taken literally, they would rule out the thesis’s own balance."
      }
    ],
    ["F061", {value: places.length, note: "The equation of E5 is missing."}],
    ["F063", {value: ovenTime, note: "The printed time is that of TRG 29, which bakes more parts."}]
  ];
}

function optimumFigures(data: BedData, {today}: BedAnalysis, floor: Floor): Recomputations {
  const ids = ["F095", "F096", "F097", "F098", "F099", "F100", "F101"];
  return [
    ...data.departments.map(({code}, index) => [ids[index], stationsIn(floor, code).length] as const),
    ["F102", {value: floor.stations.length, note: "Proven optimal under the printed windows."}],
    ["F103", today.stations.length - floor.stations.length]
  ];
}
