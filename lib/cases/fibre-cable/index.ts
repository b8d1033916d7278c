import {fixed, percent} from "../../common/format.js";
import type {CaseStudy} from "../case-study.js";
import {buildLedger} from "../ledger.js";
import {analyseFibre} from "./analysis.js";
import {fibreCauses} from "./causes.js";
import {type FibreData, readFibreData} from "./data.js";
import {fibreFigures} from "./figures.js";

export const caseStudy: CaseStudy<FibreData> = {
  title: "Fibre-optic cable",
  order: 3,
  citation:
    "Siagian, W. H. R., Sulistyo, A. B. and Juniarti, A. D. Line Balancing Pada Produksi Kabel Serat Optik Dengan Metode Ranked Positional Weight. SST 9(2). doi:10.36722/sst.v9i2.2319.",
  read: readFibreData,
  ledger: (data) => buildLedger(data.figures, fibreFigures(data, analyseFibre(data)), data.inferred),
  causes: (data) => fibreCauses(analyseFibre(data)),
  inferred: (data) => data.inferred,
  summary(data) {
    const {before, after, speedsOnly} = analyseFibre(data);
    const printed = (id: string): string => `${data.figures.find((figure) => figure.id === id)?.printed}\u00a0%`;
    return {
      claimed: `New speeds and a fifth jacketing machine raise the line efficiency of all five sections, the first from ${printed("t9_le_1_before")} to ${printed("t9_le_1_after")}.`,
      found: `Output rises ${percent(after.gain, 1)}, from ${fixed(before.capacity.throughput, 3)} to ${fixed(after.capacity.throughput, 3)} orders a day, all of it from the new machine. Slowing the fast machines raises efficiency and adds ${speedsOnly.gain === 0 ? "nothing" : percent(speedsOnly.gain, 1)}.`
    };
  },
  // Its machines work side by side, so there are no tasks to assign to stations.
  examples: () => []
};
