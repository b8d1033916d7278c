import {percent} from "../../common/format.js";
import {solveRestricted} from "../../exact/general/solve.js";
import type {CaseStudy} from "../case-study.js";
import {buildLedger} from "../ledger.js";
import {analyseBeds, type BedAnalysis} from "./analysis.js";
import {bedCauses} from "./causes.js";
import {type BedData, readBedData} from "./data.js";
import {bedFigures} from "./figures.js";
import {balancedFloor, type Floor} from "./floor.js";
import {printedText} from "./printed-text.js";
import {appendixFigures} from "./study-figures.js";

function provenFloor(data: BedData, {lines, cycleTime, tableTimes}: BedAnalysis): Floor {
  const {status, stations} = solveRestricted(lines.windows, {cycleTime});
  if (status !== "optimal") throw new Error("The bed line was not proven, so its optimum cannot be stated.");
  return balancedFloor(data, tableTimes, stations, cycleTime);
}

export const caseStudy: CaseStudy<BedData> = {
  title: "Hospital beds",
  order: 2,
  citation:
    "Adrika, J. R. (2018). Analisis Keseimbangan Lini Perakitan Mixed Model dengan Pendekatan Matematik untuk " +
    "Meningkatkan Efisiensi Lintasan Perakitan. Undergraduate thesis, Universitas Islam Indonesia, Yogyakarta.",
  read: readBedData,

  ledger(data) {
    const analysis = analyseBeds(data);
    const ours = bedFigures(data, analysis, provenFloor(data, analysis));
    return buildLedger([...data.figures, ...appendixFigures(data)], ours, data.inferred);
  },
  causes: (data) => bedCauses(data, analyseBeds(data)),
  inferred: (data) => data.inferred,

  summary(data) {
    const analysis = analyseBeds(data);
    const {today, study} = analysis;
    const {stations} = provenFloor(data, analysis);
    const printed = (name: string): string => printedText(data, name);
    const undersampled = study.elements.filter(({moreReadings}) => moreReadings > 0).length;
    return {
      claimed:
        `An integer model takes a line for two beds from ${today.stations.length} stations to ${printed("balanced_stations")}, ` +
        `and the efficiency on one of them from ${printed("today_efficiency_29")}\u00a0% to ${printed("balanced_efficiency_29")}\u00a0%.`,
      found:
        `Its model has no solution with fewer than ${stations.length} stations, so the answer stands. But the old line was already ` +
        `${percent(today.models[0].efficiency)} efficient, and ${undersampled} of the ${study.elements.length} elements needed more readings.`
    };
  },

  examples(data) {
    const {lines, cycleTime} = analyseBeds(data);
    return [
      {title: "Hospital beds: zones (two models)", line: lines.dedicated, cycleTime},
      {title: "Hospital beds: station windows (two models)", line: lines.windows, cycleTime}
    ];
  }
};
