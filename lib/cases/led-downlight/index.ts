import {fixed, percent} from "../../common/format.js";
import {solveOptimal} from "../../exact/optimal.js";
import type {CaseStudy} from "../case-study.js";
import {buildLedger} from "../ledger.js";
import {analyseLed} from "./analysis.js";
import {type LedData, readLedData} from "./data.js";
import {ledFigures} from "./figures.js";
import {paperInputs} from "./inputs.js";

export const caseStudy: CaseStudy<LedData> = {
  title: "LED downlight",
  order: 1,
  citation:
    "Desfiasri, R. and Andira. Optimasi Kapasitas Produksi Assembly Line LED Downlight PT. DEF. " +
    "President University. Our copy names no journal or year.",
  read: readLedData,
  ledger: (data) => buildLedger(data.figures, ledFigures(analyseLed(data))),

  summary(data) {
    const {line, cycleTime, today, kilbridgeWester: chosen, textbook} = analyseLed(data);
    const best = solveOptimal(line, {cycleTime}, {smooth: true});
    return {
      claimed:
        `Kilbridge–Wester beats two other rules, cutting ${today.stations.length} stations to ${chosen.stations.length} ` +
        `and raising efficiency from ${percent(today.efficiency)} to ${percent(chosen.efficiency)}.`,
      found:
        `The arithmetic holds, and no balance has fewer than ${best.lowerBound} stations. But positional weight reaches ` +
        `${textbook.rpw.stations.length} too by its textbook rule, and the smoothness index could be ` +
        `${fixed(best.smoothnessIndex, 3)} instead of ${fixed(chosen.smoothnessIndex, 3)}.`
    };
  },

  examples(data) {
    const {line, cycleTime} = paperInputs(data);
    return [{title: "LED downlight", line, cycleTime}];
  }
};
