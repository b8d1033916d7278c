import {percent} from "../../common/format.js";
import {solveOptimal} from "../../exact/optimal.js";
import type {CaseStudy} from "../case-study.js";
import {buildLedger} from "../ledger.js";
import {analyseLed} from "./analysis.js";
import {type LedData, readLedData} from "./data.js";
import {ledFigures, MISPRINTED_YEAR} from "./figures.js";
import {paperInputs} from "./inputs.js";

export const caseStudy: CaseStudy<LedData> = {
  title: "LED downlight",
  order: 1,
  citation:
    "Desfiasri, R. and Andira. Optimasi Kapasitas Produksi Assembly Line LED Downlight PT. DEF. " +
    "President University. Our copy names no journal or year.",
  read: readLedData,
  ledger: (data) => buildLedger(data.figures, ledFigures(analyseLed(data)), data.inferred),
  causes: () => [MISPRINTED_YEAR],
  inferred: (data) => data.inferred,

  summary(data) {
    const {line, cycleTime, today, kilbridgeWester: chosen, textbook} = analyseLed(data);
    const best = solveOptimal(line, {cycleTime}, {smooth: true});
    return {
      claimed:
        `Regrouping the work lets ${chosen.stations.length} people do what ${today.stations.length} did, without overtime. ` +
        `Efficiency rises from ${percent(today.efficiency)} to ${percent(chosen.efficiency)}, and Kilbridge–Wester is the best of three rules.`,
      found:
        `The arithmetic holds, and we prove that fewer than ${best.lowerBound} stations cannot do the work. But the winning rule ` +
        `depends on a convention: worked as textbooks do, positional weight also needs only ${textbook.rpw.stations.length} stations.`
    };
  },

  examples(data) {
    const {line, cycleTime} = paperInputs(data);
    return [{title: "LED downlight", line, cycleTime}];
  }
};
