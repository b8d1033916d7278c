import type {IndicatorOptions} from "../line/indicators.js";
import type {Balance, Line} from "../line/model.js";
import {Budget, type BudgetOptions, type StopReason} from "./budget.js";
import {solveOptimal} from "./optimal.js";

export interface StaircaseOptions extends BudgetOptions, IndicatorOptions {
  readonly seed?: number;
  /** Called whenever a step is added or improved. */
  readonly onProgress?: (result: Staircase) => void;
}

/** A cycle time worth having: from it up to the previous step's, these stations are the fewest found. */
export interface StaircaseStep {
  readonly stations: number;
  /** The shortest cycle found for these stations. */
  readonly cycleTime: number;
  /** No balance with these stations has a shorter cycle. */
  readonly lowerBound: number;
  /** `optimal` when no shorter cycle is possible with these stations, and this one is not possible with fewer. */
  readonly status: "optimal" | "feasible";
  /** At `cycleTime`, where it peaks. It falls from there to the previous step. */
  readonly efficiency: number;
  readonly balance: Balance;
}

export interface Staircase {
  /** By rising stations and falling cycle time. A station count that gains nothing has no step. */
  readonly steps: readonly StaircaseStep[];
  /** `optimal` when every step is proven and none is missing. */
  readonly status: "optimal" | "feasible";
  readonly stopped: StopReason;
}

/** The fewest stations for every cycle time. The time limit is for the whole staircase. */
export function staircase(line: Line, options: StaircaseOptions = {}): Staircase {
  const budget = new Budget(options);
  const solve = (stations: number): ReturnType<typeof solveOptimal> =>
    solveOptimal(line, {stations}, {...options, timeLimit: budget.secondsLeft, onProgress: undefined});
  const shortest = solve(line.tasks.length).lowerBound;
  const steps: StaircaseStep[] = [];
  let isProven = true;
  for (let stations = 1; steps.at(-1)?.cycleTime !== shortest && !budget.isSpent(); stations++) {
    const {cycleTime, lowerBound, efficiency, ...result} = solve(stations);
    isProven &&= result.status === "optimal";
    if (cycleTime >= (steps.at(-1)?.cycleTime ?? Infinity)) continue;
    const status = isProven ? "optimal" : "feasible";
    steps.push({stations, cycleTime, lowerBound, status, efficiency, balance: result.stations});
    options.onProgress?.({steps: [...steps], status: "feasible", stopped: "running"});
  }
  return {steps, status: isProven && !budget.stopped ? "optimal" : "feasible", stopped: budget.stopped ?? "finished"};
}
