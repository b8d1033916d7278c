import {requirePositive} from "../common/errors.js";
import {roundUp} from "../common/numbers.js";

export interface OperatorNeed {
  /** The work, in operators. */
  readonly exact: number;
  /** Rounded up to whole people. */
  readonly operators: number;
}

/**
 * Operators for one station's load, or a whole line's work content: work ÷ (takt × expected efficiency).
 *
 * @example
 * ```js
 * import {operatorsNeeded} from "./operators.js";
 *
 * const {exact, operators} = operatorsNeeded(180, 50, 0.8);
 * console.log(exact, operators);
 * ```
 * ```text
 * 4.5 5
 * ```
 */
export function operatorsNeeded(work: number, takt: number, efficiency = 1): OperatorNeed {
  const exact = work / (requirePositive(takt, "The takt time") * requirePositive(efficiency, "The efficiency"));
  return {exact, operators: roundUp(exact)};
}
