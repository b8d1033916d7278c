import {duration, listed, short} from "../../common/format.js";
import type {CaseStudy} from "../case-study.js";
import {buildLedger} from "../ledger.js";
import {analyseGarment} from "./analysis.js";
import {type GarmentData, readGarmentData} from "./data.js";
import {garmentFigures} from "./figures.js";
import {productLine} from "./lines.js";

export const caseStudy: CaseStudy<GarmentData> = {
  title: "Garment sewing",
  order: 4,
  citation:
    "Purnomo, H. I., Mulyono, J. and Maukar, A. L. Perbaikan Sistem Produksi di PT. X dengan Memperhatikan Lintasan Perakitan dan Tata Letak Fasilitas. Widya Mandala Catholic University, Surabaya.",
  read: readGarmentData,
  ledger: (data) => buildLedger(data.figures, garmentFigures(data, analyseGarment(data))),
  summary(data) {
    const {products} = analyseGarment(data);
    const [, polo] = products;
    const printed = (id: string): string => `${data.figures.find((figure) => figure.id === id)?.printed}\u00a0%`;
    const outputs = listed(products.map(({parallel}) => short(parallel.output, 2)));
    return {
      claimed: `Regrouping three sewing lines raises their efficiency, the shirt's from ${printed("shirt_initial_el")} to ${printed("shirt_proposed_el")}, and a new floor cuts handling, although output falls.`,
      found: `With the parallel machines that the paper lists, output would rise, to ${outputs} an hour. The polo can run at ${duration(polo.best.chain.cycleTime, "s")} instead of ${duration(polo.after.busiestLoad, "s")} on the same stations.`
    };
  },
  examples: ({products}) =>
    products.map((product) => ({
      title: `Garment: ${product.name} (precedence inferred)`,
      line: productLine(product, "inferred"),
      cycleTime: product.cycle_time
    }))
};
