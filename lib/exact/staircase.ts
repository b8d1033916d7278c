import {attempt, InputError} from "../common/errors.js";
import {range} from "../common/numbers.js";
import type {IndicatorOptions} from "../line/indicators.js";
import {withLineOptions} from "../line/line-options.js";
import {allowsSeveralOperators, type Line, type LineOptions} from "../line/model.js";
import {Budget, type BudgetOptions} from "./budget.js";
import {solveOptimal} from "./optimal.js";
import {type Staircase, type StaircaseStep, StepRecord} from "./staircase-steps.js";

export type {Staircase, StaircaseStep};

export interface StaircaseOptions extends BudgetOptions, IndicatorOptions, LineOptions {
  readonly seed?: number;
  /** Called as steps are added and improved. */
  readonly onProgress?: (result: Staircase) => void;
}

const FIRST_SECONDS = 0.05;
const GROWTH = 6;
/** A report holds every step's balance, so on a large line it is too heavy to send after each. */
const TASKS_REPORTED_A_MILLISECOND = 500;

/**
 * The fewest operators for every cycle time, from the shortest cycle for every number of operators. On the textbook
 * line, these are the stations.
 *
 * The time limit is for the whole staircase. Counts are tried in passes that give each more time, and from coarse to
 * fine, so that one hard step holds up no other and a staircase cut short still spans the whole range.
 */
export function staircase(given: Line, options: StaircaseOptions = {}): Staircase {
  const budget = new Budget(options);
  const line = withLineOptions(given, options);
  const record = new StepRecord();
  // Once every task has a full station to itself, more operators cannot help.
  const most = Math.max(1, line.tasks.length * (Math.ceil(Number(line.maxOperators)) || 1));
  let nextReport = 0;

  const solve = (count: number, timeLimit: number, isLastChance = false): void => {
    const target = allowsSeveralOperators(line) ? {operators: count} : {stations: count};
    const {value, problems} = attempt(() => solveOptimal(line, target, {...options, timeLimit, onProgress: undefined}));
    if (value) record.add(count, value);
    else {
      const [{code, stopped}] = problems;
      if (code === "restrictions-clash" && !record.isEmpty) record.addImpossible(count);
      else if (code !== "no-balance-found" || isLastChance) throw new InputError(problems);
      else if (stopped === "memory-limit") record.addOutOfMemory(count);
    }
    if (!options.onProgress || record.isEmpty || performance.now() < nextReport) return;
    const progress = record.staircase(most, "running");
    options.onProgress(progress);
    const tasks = progress.steps.length * line.tasks.length;
    nextReport = performance.now() + Math.floor(tasks / TASKS_REPORTED_A_MILLISECOND);
  };

  solve(most, budget.secondsLeft / 8);
  if (record.isEmpty) solve(most, budget.secondsLeft, true);
  for (let seconds = FIRST_SECONDS; ; seconds *= GROWTH) {
    const open = [...coarseToFine(record.topStep), most].filter((count) => record.isOpen(count));
    if (open.length === 0) return record.staircase(most, record.isShortOfMemory ? "memory-limit" : "finished");
    for (const [turn, count] of open.entries()) {
      if (budget.isSpent()) return record.staircase(most, budget.stopped ?? "time-limit");
      if (record.isOpen(count)) solve(count, Math.min(seconds, budget.secondsLeft / (open.length - turn)));
    }
  }
}

/** The numbers from 1 to `last`, each as far as can be from those before it: 1, 5, 3, 7, 2, 4, 6, 8. */
function coarseToFine(last: number): number[] {
  const stride = (offset: number): number => offset & -offset || last;
  return range(last)
    .sort((a, b) => stride(b) - stride(a))
    .map((offset) => offset + 1);
}
