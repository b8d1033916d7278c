import {fixed, short} from "../../common/format.js";
import type {Cause} from "../causes.js";
import type {GarmentAnalysis} from "./analysis.js";
import type {GarmentData} from "./data.js";

export const VARIANCE = "A variance used as the standard deviation";
export const SMOOTHNESS = "The T-shirt's smoothness index";

export function garmentCauses({parameters}: GarmentData, {study, products}: GarmentAnalysis): Cause[] {
  const {before, after} = products[products.length - 1];
  return [
    {
      cause: VARIANCE,
      what:
        `The printed deviation of ${parameters.deviation} is most likely the variance. As a variance it implies a sum of squares of ` +
        `${fixed(study.asVariance.sumOfSquares, 0)}, close to the printed ${short(parameters.sum_of_squares)}. As a standard deviation it ` +
        `would need ${fixed(study.asDeviation.sumOfSquares, 0)}. The control limits come out about twice too wide, but the standard time is not affected.`,
      changesConclusion: false,
      slip: false
    },
    {
      cause: SMOOTHNESS,
      what:
        `The proposed stations give an index of ${fixed(after.smoothnessIndex, 1)}. The printed value may be just one of the two gaps under the root. ` +
        `Today's index is ${fixed(before.smoothnessIndex, 1)}, so this line becomes less even, while the paper concludes that the index falls.`,
      changesConclusion: true,
      slip: false
    }
  ];
}
