import {refuse} from "../../common/errors.js";
import {duration} from "../../common/format.js";
import {sum} from "../../common/numbers.js";
import {lazily} from "../lazily.js";
import type {GarmentData, Product} from "./data.js";
import {type ProductFloor, productFloor} from "./floors.js";
import {type GarmentInputs, paperInputs} from "./inputs.js";
import {type ProductLines, productLines} from "./lines.js";
import {timedProducts, type WorkedStudy, workedStudy} from "./time-study.js";

export interface ProductAnalysis extends ProductLines {
  readonly product: Product;
  readonly floor: ProductFloor;
}

export interface GarmentAnalysis {
  readonly study: WorkedStudy;
  readonly products: readonly ProductAnalysis[];
  /** Of all three products together. */
  readonly machines: number;
  readonly moment: number;
}

/** Throws an `InputError` for inputs that allow no balance. Most parts are worked out only when they are read. */
export function analyseGarment(data: GarmentData, inputs: GarmentInputs = paperInputs(data)): GarmentAnalysis {
  const study = workedStudy(data, inputs);
  const products = timedProducts(data, study).map((product) =>
    Object.assign(productLines(product, inputs), {product, floor: productFloor(product, inputs)})
  );
  if (study.elementTime > inputs.cycleTimes[products[0].product.id])
    refuse(
      "task-too-long",
      `The shirt's element 1 now takes ${duration(study.elementTime, "s")}, which is more than the shirt's cycle time. Lower its readings, or raise that cycle time.`
    );
  return lazily({
    study: () => study,
    products: () => products,
    machines: () => sum(products.flatMap(({machines}) => machines)),
    moment: () => sum(products.map(({floor}) => floor.moment))
  });
}
