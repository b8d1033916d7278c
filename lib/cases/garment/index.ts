import {duration} from "../../common/format.js";
import type {CaseStudy} from "../case-study.js";
import {buildLedger} from "../ledger.js";
import {analyseGarment} from "./analysis.js";
import {garmentCauses} from "./causes.js";
import {type GarmentData, readGarmentData} from "./data.js";
import {garmentFigures} from "./figures.js";
import {productLine} from "./lines.js";

export const caseStudy: CaseStudy<GarmentData> = {
  title: "Garment sewing",
  order: 4,
  citation:
    "Purnomo, H. I., Mulyono, J. and Maukar, A. L. Perbaikan Sistem Produksi di PT. X dengan Memperhatikan Lintasan Perakitan dan Tata Letak Fasilitas. Widya Mandala Catholic University, Surabaya.",
  read: readGarmentData,
  ledger: (data) => buildLedger(data.figures, garmentFigures(data, analyseGarment(data)), data.inferred),
  causes: (data) => garmentCauses(data, analyseGarment(data)),
  inferred: (data) => data.inferred,
  summary(data) {
    const {products} = analyseGarment(data);
    const [, polo] = products;
    return {
      claimed:
        "Regrouping three sewing lines makes each more efficient, and a new floor plan cuts the carrying. " +
        "Output falls, but still meets the demand.",
      found:
        "Output falls only if each station counts as one machine. If the extra machines that the paper lists are staffed, it rises on all three lines. " +
        `The polo line could also run at ${duration(polo.best.chain.cycleTime, "s")} instead of ${duration(polo.after.busiestLoad, "s")}.`
    };
  },
  examples: ({products}) =>
    products.map((product) => ({
      title: `Garment: ${product.name} (precedence inferred)`,
      line: productLine(product, "inferred"),
      cycleTime: product.cycle_time
    }))
};
