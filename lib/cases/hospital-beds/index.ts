import {percent} from "../../common/format.js";
import type {CaseStudy} from "../case-study.js";
import {buildLedger} from "../ledger.js";
import {analyseBeds} from "./analysis.js";
import {type BedData, readBedData} from "./data.js";
import {bedFigures} from "./figures.js";
import {provenFloor} from "./optima.js";
import {appendixFigures} from "./study-figures.js";

export const caseStudy: CaseStudy<BedData> = {
  title: "Hospital beds",
  order: 2,
  citation:
    "Adrika, J. R. (2018). Analisis Keseimbangan Lini Perakitan Mixed Model dengan Pendekatan Matematik untuk " +
    "Meningkatkan Efisiensi Lintasan Perakitan. Undergraduate thesis, Universitas Islam Indonesia, Yogyakarta.",
  read: readBedData,

  ledger(data) {
    const analysis = analyseBeds(data);
    const optimum = provenFloor(data, analysis.lines.windows, analysis.printed.cycleTime);
    return buildLedger([...data.figures, ...appendixFigures(data)], bedFigures(data, analysis, optimum), data.inferred);
  },
  inferred: (data) => data.inferred,

  summary(data) {
    const {today, printed, lines, study} = analyseBeds(data);
    const {stations} = provenFloor(data, lines.windows, printed.cycleTime);
    const figure = (id: string): string | undefined => data.figures.find((row) => row.id === id)?.printed;
    const undersampled = study.elements.filter(({moreReadings}) => moreReadings > 0).length;
    return {
      claimed:
        `An integer model takes a line for two beds from ${today.stations.length} stations to ${figure("F102")}, ` +
        `and the efficiency on one of them from ${figure("F066")}\u00a0% to ${figure("F079")}\u00a0%.`,
      found:
        `Its model has no solution with fewer than ${stations.length} stations, so the answer stands. But the old line was already ` +
        `${percent(today.models[0].efficiency)} efficient, and ${undersampled} of the ${study.elements.length} elements needed more readings.`
    };
  },

  examples(data) {
    const {lines, printed} = analyseBeds(data);
    return [
      {title: "Hospital beds: zones (two models)", line: lines.dedicated, cycleTime: printed.cycleTime},
      {title: "Hospital beds: station windows (two models)", line: lines.windows, cycleTime: printed.cycleTime}
    ];
  }
};
