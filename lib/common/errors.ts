/** One thing wrong with what the user gave. The message names the place, the cause and the remedy. */
export interface Problem {
  /** A stable name for the kind of problem, such as `unknown-predecessor`. */
  readonly code: string;
  readonly message: string;
  /** The row of the source table, counted from 1 as a spreadsheet does. */
  readonly row?: number;
  /** The ids of the tasks involved. */
  readonly tasks?: readonly string[];
  /** For work that is longer than the cycle: the operators a station that would hold it. */
  readonly operators?: number;
  /** For a search that ended without a balance and without a proof: why it ended. */
  readonly stopped?: "time-limit" | "memory-limit" | "cancelled";
}

/**
 * Bad or infeasible input, with every problem found. Any other error is a fault of ours.
 *
 * @example
 * ```js
 * import {balance, InputError} from "taktbook";
 *
 * try {
 *   balance({tasks: [{id: "A", time: 5, predecessors: ["Q"]}]}, {cycleTime: 9});
 * } catch (error) {
 *   console.log(error instanceof InputError, error.problems[0].code);
 * }
 * ```
 * ```text
 * true unknown-predecessor
 * ```
 */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(problems.map((problem) => problem.message).join("\n"));
    this.problems = problems;
  }
}

export function refuse(code: string, message: string): never {
  throw new InputError([{code, message}]);
}

export function refuseAll(problems: readonly Problem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}

export function requirePositive(value: number, what: string): number {
  if (!(Number.isFinite(value) && value > 0))
    refuse("not-positive", `${what} is ${value}. Give a number greater than 0.`);
  return value;
}

export type Outcome<T> =
  | {readonly value: T; readonly problems?: undefined}
  | {readonly value?: undefined; readonly problems: readonly Problem[]};

/** Runs a calculation and returns bad input as data, for callers that show it rather than stop. */
export function attempt<T>(calculate: () => T): Outcome<T> {
  try {
    return {value: calculate()};
  } catch (error) {
    if (error instanceof InputError) return {problems: error.problems};
    throw error;
  }
}
