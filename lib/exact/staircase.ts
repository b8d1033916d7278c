import {attempt, refuseAll} from "../common/errors.js";
import {range} from "../common/numbers.js";
import type {IndicatorOptions} from "../line/indicators.js";
import type {Line} from "../line/model.js";
import {Budget, type BudgetOptions} from "./budget.js";
import {solveOptimal} from "./optimal.js";
import {type Staircase, type StaircaseStep, StepRecord} from "./staircase-steps.js";

export type {Staircase, StaircaseStep};

export interface StaircaseOptions extends BudgetOptions, IndicatorOptions {
  readonly seed?: number;
  /** Called as steps are added and improved. */
  readonly onProgress?: (result: Staircase) => void;
}

const FIRST_SECONDS = 0.05;
const GROWTH = 6;
/** A report holds every step's balance, so on a large line it is too heavy to send after each. */
const TASKS_REPORTED_A_MILLISECOND = 500;

/**
 * The fewest stations for every cycle time, from the shortest cycle for every station count.
 *
 * The time limit is for the whole staircase. Station counts are tried in passes that give each more time, and from
 * coarse to fine, so that one hard step holds up no other and a staircase cut short still spans the whole range.
 */
export function staircase(line: Line, options: StaircaseOptions = {}): Staircase {
  const budget = new Budget(options);
  const record = new StepRecord();
  // More stations than tasks cannot help, so this count has the shortest cycle of all.
  const most = Math.max(1, line.tasks.length);
  let nextReport = 0;

  const solve = (stations: number, timeLimit: number): void => {
    const {value, problems} = attempt(() =>
      solveOptimal(line, {stations}, {...options, timeLimit, onProgress: undefined})
    );
    if (value) record.add(stations, value);
    else if (problems.some(({code}) => code === "no-balance-found")) {
      if (record.isEmpty && budget.isSpent()) refuseAll(problems);
    } else if (record.isEmpty) refuseAll(problems);
    else record.addImpossible(stations);
    if (!options.onProgress || record.isEmpty || performance.now() < nextReport) return;
    const progress = record.staircase(most, "running");
    options.onProgress(progress);
    nextReport = performance.now() + Math.floor((progress.steps.length * most) / TASKS_REPORTED_A_MILLISECOND);
  };

  solve(most, budget.secondsLeft / 8);
  while (record.isEmpty) solve(most, budget.secondsLeft);
  for (let seconds = FIRST_SECONDS; ; seconds *= GROWTH) {
    const open = [...coarseToFine(record.topStep), most].filter((stations) => record.isOpen(stations));
    if (open.length === 0) return record.staircase(most, record.isShortOfMemory ? "memory-limit" : "finished");
    for (const [turn, stations] of open.entries()) {
      if (budget.isSpent()) return record.staircase(most, budget.stopped ?? "time-limit");
      if (record.isOpen(stations)) solve(stations, Math.min(seconds, budget.secondsLeft / (open.length - turn)));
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
