import {sum} from "../../common/numbers.js";
import type {GarmentData, Product} from "./data.js";
import {type ProductFloor, productFloor} from "./floors.js";
import {type GarmentInputs, paperInputs} from "./inputs.js";
import {type ProductLines, productLines} from "./lines.js";
import {type WorkedStudy, workedStudy} from "./time-study.js";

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

export function analyseGarment(data: GarmentData, inputs: GarmentInputs = paperInputs(data)): GarmentAnalysis {
  const study = workedStudy(data, inputs);
  const products = data.products.map((printed, index) => {
    // The worked element is the first of the first product.
    const elements =
      index === 0 ? printed.elements.with(0, {...printed.elements[0], time: study.elementTime}) : printed.elements;
    const product = {...printed, elements};
    return {product, ...productLines(product, inputs), floor: productFloor(product, inputs)};
  });
  return {
    study,
    products,
    machines: sum(products.map(({parallel}) => parallel.machines)),
    moment: sum(products.map(({floor}) => floor.moment))
  };
}
