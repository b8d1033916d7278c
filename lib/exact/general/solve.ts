import {seededRandom} from "../../common/random.js";
import {onTimesAsGiven} from "../../line/as-given.js";
import type {IndexedLine} from "../../line/indexed-line.js";
import {indicatorConventions} from "../../line/indicators.js";
import type {Line, Target} from "../../line/model.js";
import {judgedResult} from "../../line/result.js";
import {Budget, type StopReason} from "../budget.js";
import type {OptimalOptions, OptimalResult} from "../optimal-result.js";
import {clashError, refuseUndecided} from "./clash.js";
import {arranged, balanceOf, type PreparedLine, prepareIndexedLine} from "./instance/prepared-line.js";
import {type Objective, objectiveOf, type Solution} from "./objectives.js";
import {smoothnessReason} from "./proof.js";
import type {SearchContext} from "./search/operator-search.js";
import {evenOut} from "./smoothing/even-out.js";
import {withSmallStations} from "./smoothing/small-stations.js";
import {SmoothSearch} from "./smoothing/smoothest.js";
import type {SmoothingTask} from "./smoothing/spread.js";

type Report = (solution: Solution, stopped: StopReason, smoothing?: SmoothSearch) => OptimalResult;

/** Judging and measuring the last balance take about this many times as long as preparing the line. */
const WIND_UP_PER_PREPARATION = 2;
/** Loads are evened out even after the time limit, for at most so long. */
const GRACE_MILLISECONDS = 50;
const STEPS_TO_SHED_OPERATORS = 1_000_000;

/**
 * The fewest stations or operators for a cycle time, or the shortest cycle for some of them, on a line with several
 * models, a mix, several operators a station, a limit on machines, zones, `together`, `apart`, `earliest` or `latest`.
 * Options and result are those of `solveOptimal`.
 *
 * Throws an `InputError` with the code `restrictions-clash` when it is proven that no balance exists, and with
 * `no-balance-found` when the search had to stop before it found one.
 */
export function solveRestricted(line: Line, target: Target, options: OptimalOptions = {}): OptimalResult {
  return onTimesAsGiven(line, target, options, (indexed, limits) =>
    solveInTicks(indexed, target, {...options, ...limits})
  );
}

function solveInTicks(indexed: IndexedLine, target: Target, options: OptimalOptions): OptimalResult {
  const secondsGiven = new Budget(options).secondsLeft;
  const began = performance.now();
  const prepared = prepareIndexedLine(indexed, target);
  const preparation = (performance.now() - began) / 1000;
  const windUp = Math.min(secondsGiven / 2, WIND_UP_PER_PREPARATION * preparation);
  const budget = new Budget({...options, timeLimit: Math.max(0, secondsGiven - preparation - windUp)});
  const context = {budget, random: seededRandom(options.seed ?? 1)};
  const objective = objectiveOf(prepared, target, context);
  const report = reporter(prepared, target, objective, options);

  search(objective, context, options.onProgress && ((best) => options.onProgress?.(report(best, "running"))));
  const [lower, upper] = objective.bounds();
  if (lower === Infinity) throw clashError(indexed.line, target, context);
  const stopped = lower === upper ? "finished" : (budget.stopped ?? "memory-limit");
  const solution = objective.leanest(STEPS_TO_SHED_OPERATORS) ?? refuseUndecided(budget.stopped ?? "memory-limit");

  const {instance} = prepared;
  const {capacity, cycle} = solution;
  const basis = indicatorConventions(options).smoothnessBasis === "cycle" ? cycle : undefined;
  const task: SmoothingTask = {instance, capacity, rows: indexed.line.mix ? 1 : indexed.ticks.length, basis};
  const small = withSmallStations(instance, capacity, solution.stations, context);
  const isLate = (): boolean => performance.now() > began + secondsGiven * 1000 + GRACE_MILLISECONDS;
  const evened = isLate() ? small : evenOut(task, arranged(prepared, small), context.random, isLate);
  if (stopped !== "finished") return report({...solution, stations: evened}, stopped);

  const smoothing = new SmoothSearch(task, evened, context);
  const reportSmoothest = (reason: StopReason): OptimalResult =>
    report({...solution, stations: smoothing.best}, reason, smoothing);
  for (let shown: unknown; options.smooth && !smoothing.isProven; smoothing.step()) {
    if (budget.isSpent() || smoothing.size.isOutOfMemory) return reportSmoothest(budget.stopped ?? "memory-limit");
    if (smoothing.best !== shown) options.onProgress?.(reportSmoothest("running"));
    shown = smoothing.best;
  }
  return reportSmoothest("finished");
}

function search(objective: Objective, {budget}: SearchContext, onBetter?: (best: Solution) => void): void {
  for (let shown = ""; ; objective.step()) {
    const bounds = objective.bounds().join();
    const best = onBetter && bounds !== shown && !budget.stopped && objective.best();
    if (best) onBetter(best);
    shown = bounds;
    if (!objective.isOpen() || budget.isSpent()) return;
  }
}

function reporter(prepared: PreparedLine, target: Target, objective: Objective, options: OptimalOptions): Report {
  return ({stations, capacity}, stopped, smoothing) => {
    const {indexed} = prepared;
    const balance = balanceOf(prepared, stations, capacity);
    const answer = {method: "optimal", balance, lowerBound: objective.bounds()[0], boundReason: objective.reason()};
    const result = judgedResult(indexed, target, answer, options);
    const proof = smoothnessReason(indexed.line, balance.length);
    const smoothness = smoothing?.isProven
      ? ({status: "optimal", lowerBound: result.smoothnessIndex, proof} as const)
      : ({status: "feasible", lowerBound: (smoothing?.lower ?? 0) / indexed.scale} as const);
    return {...result, smoothness, stopped};
  };
}
