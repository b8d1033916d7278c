// Opens the garment case in the tools, as the reader has left it.
import type {GarmentData, Product} from "../../../lib/cases/garment/data.js";
import {productFloor} from "../../../lib/cases/garment/floors.js";
import type {GarmentInputs} from "../../../lib/cases/garment/inputs.js";
import {mostOperators, productLine, productLines} from "../../../lib/cases/garment/lines.js";
import {timedProducts, workedStudy} from "../../../lib/cases/garment/time-study.js";
import {sum} from "../../../lib/common/numbers.js";
import type {Inputs} from "../../ui/inputs.js";
import {floorButton, handOverButton, studyButton} from "../../ui/links/hand-over.js";
import {type GarmentFields, toGarmentInputs} from "./inputs.js";

export function toolButtons(data: GarmentData, inputs: Inputs<GarmentFields>, focus: Inputs): HTMLElement[] {
  const now = (): GarmentInputs & {product: Product; title: string} => {
    const chosen = toGarmentInputs(data, inputs.values);
    const products = timedProducts(data, workedStudy(data, chosen));
    const product = products.find(({id}) => id === focus.values.product) ?? products[0];
    return {...chosen, product, title: `Garment: ${product.name}`};
  };
  return [
    handOverButton(() => {
      const {title, product, precedence, cycleTimes} = now();
      return {title, line: productLine(product, precedence), cycleTime: cycleTimes[product.id]};
    }),
    handOverButton(() => {
      const chosen = now();
      // The cycle time is raised only where an edited element no longer fits it.
      const cycleTime = Math.max(chosen.cycleTimes[chosen.product.id], chosen.product.elements[0].time);
      const {line, machines} = productLines(chosen.product, {...chosen, cycleTimes: {[chosen.product.id]: cycleTime}});
      return {title: chosen.title, line: {...line, maxOperators: mostOperators(machines)}, operators: sum(machines)};
    }, "Open with several operators"),
    floorButton(() => {
      const chosen = now();
      const flows = data.products.flatMap((product) => productFloor(product, chosen).moves);
      const places = Object.entries(chosen.positions).map(([department, at], index) => ({
        id: String(index + 1),
        department,
        ...at
      }));
      return {title: "Garment sewing", floor: {flows, places}, distance: chosen.distance};
    }),
    studyButton(() => {
      const {readings, rating, allowance} = now();
      const {id, name} = data.products[0].elements[0];
      const {sigma, k, accuracy} = data.parameters;
      const study = {elements: [{id, name, readings, rating, allowance}], unit: "s"};
      return {title: "Pocket (practice readings)", study, options: {sigma, k, accuracy, allowanceBasis: "day"}};
    })
  ];
}
