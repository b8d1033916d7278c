import {refuseAll} from "../common/errors.js";
import {denoise} from "../common/numbers.js";
import {departmentsIn, type Flow} from "./floor.js";
import {validateFlows} from "./validate.js";

export interface FromToChart {
  readonly departments: readonly string[];
  /** `weights[from][to]`, by position in `departments`. */
  readonly weights: readonly (readonly number[])[];
}

/** Adds up the flows between each ordered pair of departments. */
export function fromToChart(
  flows: readonly Flow[],
  departments: readonly string[] = departmentsIn(flows)
): FromToChart {
  refuseAll(validateFlows(flows, departments));
  const weights = departments.map(() => departments.map(() => 0));
  const indexOf = new Map(departments.map((department, index) => [department, index]));
  for (const {from, to, weight} of flows) weights[indexOf.get(from) ?? 0][indexOf.get(to) ?? 0] += weight;
  return {departments, weights: weights.map((row) => row.map(denoise))};
}

/** The chart's cells that carry something between two different departments. */
export function chartFlows({departments, weights}: FromToChart): Flow[] {
  return departments.flatMap((from, source) =>
    departments.flatMap((to, target) => {
      const weight = weights[source][target];
      return weight > 0 && from !== to ? {from, to, weight} : [];
    })
  );
}
