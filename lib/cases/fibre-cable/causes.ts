// Why two of the cable paper's figures differ from ours.
import {fixed, listed} from "../../common/format.js";
import type {Cause} from "../causes.js";
import type {FibreAnalysis} from "./analysis.js";

export const CAUSE = {outlier: "One outlier missed", sum: "Sum misprinted"} as const;

export function fibreCauses({study}: FibreAnalysis): Cause[] {
  const missed = study
    .filter(({outliers}) => outliers.length > 0)
    .map(
      ({id, outliers, mean, screenedMean}) =>
        `Table 4 reports no outlier, but ${listed(outliers)} s in element ${id} lies under the lower limit printed beside it. Without that reading, the mean only moves from ${fixed(mean, 1)} s to ${fixed(screenedMean, 1)} s.`
    );
  return [
    {cause: CAUSE.outlier, what: missed.join(" "), changesConclusion: false, slip: false},
    {
      cause: CAUSE.sum,
      what: "One digit of a sum in the worked example is wrong. The efficiency beside it follows from the right sum.",
      changesConclusion: false,
      slip: true
    }
  ];
}
