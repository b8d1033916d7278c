import {count} from "../common/format.js";
import {isSimple, type Line, type Target} from "../line/model.js";
import {solveRestricted} from "./general/solve.js";
import type {OptimalOptions, OptimalResult} from "./optimal-result.js";
import {solveSimple} from "./simple/solve-simple.js";

export type {OptimalOptions, OptimalResult};

/**
 * The fewest stations for a cycle time, or the shortest cycle for a station count, with its loads evened out.
 *
 * The result is `optimal` only with a proof. At a limit it is the best balance so far, with a lower bound.
 * A run that ends before its limits gives the same result every time.
 */
export function solveOptimal(line: Line, target: Target, options: OptimalOptions = {}): OptimalResult {
  const result = (isSimple(line) ? solveSimple : solveRestricted)(line, target, options);
  const spare = (target.stations ?? target.operators ?? result.operators) - result.operators;
  if (spare === 0 || result.status !== "optimal") return result;
  const noun = target.operators === undefined ? "station" : "operator";
  const warning = `The shortest cycle takes only ${count(result.operators, noun)}: ${count(spare, `more ${noun}`)} would not shorten it.`;
  return {...result, warnings: [...result.warnings, warning]};
}
