import {refuse} from "../../common/errors.js";
import {count} from "../../common/format.js";
import {seededRandom} from "../../common/random.js";
import {onTimesAsGiven} from "../../line/as-given.js";
import type {IndexedLine} from "../../line/indexed-line.js";
import {indicatorConventions} from "../../line/indicators.js";
import {allowsSeveralOperators, type Line, type Target} from "../../line/model.js";
import {judgedResult} from "../../line/result.js";
import {Budget, type StopReason} from "../budget.js";
import type {OptimalOptions, OptimalResult} from "../optimal-result.js";
import {clashError, refuseUndecided} from "./clash.js";
import {evenOut} from "./smoothing/even-out.js";
import {fewestOperators} from "./fewest-operators.js";
import {type Objective, objectiveOf} from "./objectives.js";
import {
  arranged,
  balanceOf,
  capacityOf,
  type PreparedLine,
  prepareIndexedLine,
  stationsByRule
} from "./instance/prepared-line.js";
import {busiestTicks, type Assignment} from "./instance/instance.js";
import {isOpen, type SearchContext} from "./search/operator-search.js";
import {SmoothSearch} from "./smoothing/smoothest.js";
import type {SmoothingTask} from "./smoothing/spread.js";

type Report = (stations: Assignment, stopped: StopReason, smoothing?: SmoothSearch) => OptimalResult;

const WIND_UP_PER_PREPARATION = 2;
const STEPS_TO_SHED_STATIONS = 300_000;

/**
 * The fewest stations for a cycle time, or the shortest cycle for a station count, on a line with several models,
 * zones, `together`, `apart`, `earliest` or `latest`. Options and result are those of `solveOptimal`.
 *
 * Throws an `InputError` with the code `restrictions-clash` when no balance exists, and with `no-balance-found` when
 * the search had to stop before it found one.
 */
export function solveRestricted(line: Line, target: Target, options: OptimalOptions = {}): OptimalResult {
  return onTimesAsGiven(line, target, options, (indexed, limits) =>
    solveInTicks(indexed, target, {...options, ...limits})
  );
}

function solveInTicks(indexed: IndexedLine, target: Target, options: OptimalOptions): OptimalResult {
  if (allowsSeveralOperators(indexed.line) || indexed.line.maxMachines !== undefined || indexed.line.mix)
    refuse("unsupported", "The exact solver does not cover several operators, machines or a mix.");
  const whole = new Budget(options);
  const began = performance.now();
  const prepared = prepareIndexedLine(indexed, target);
  // Evening out, judging and measuring the last balance take about this long, and belong within the limit.
  const windUp = Math.min(whole.secondsLeft / 4, (WIND_UP_PER_PREPARATION * (performance.now() - began)) / 1000);
  const budget = new Budget({...options, timeLimit: whole.secondsLeft - windUp});
  const context = {budget, random: seededRandom(options.seed ?? 1)};
  const objective = objectiveOf(prepared, target, context);
  const report = reporter(prepared, target, objective, options);
  const start = stationsByRule(prepared, target);
  if (start) objective.offer(start);

  search(objective, context, (stations) => options.onProgress?.(report(stations, "running")));
  const [lower, upper] = objective.bounds();
  if (lower === Infinity) throw clashError(indexed.line, target, context);
  const stopped = lower === upper ? "finished" : (context.budget.stopped ?? "memory-limit");
  let stations = objective.best() ?? refuseUndecided(stopped);

  const {cycleTime} = target;
  const capacity = cycleTime === undefined ? busiestTicks(prepared.instance, stations) : capacityOf(prepared, cycleTime);
  if (cycleTime === undefined) stations = withoutSpareStations(prepared, stations, capacity, context);
  const cycle = cycleTime === undefined ? capacity : cycleTime * prepared.indexed.scale;
  const basis = indicatorConventions(options).smoothnessBasis === "cycle" ? cycle : undefined;
  const task: SmoothingTask = {instance: prepared.instance, capacity, basis};
  stations = evenOut(task, arranged(prepared, stations), context.random);
  if (stopped !== "finished") return report(stations, stopped);

  const smoothing = new SmoothSearch(task, stations, context);
  for (let shown: Assignment | undefined; options.smooth && !smoothing.isProven; smoothing.step()) {
    if (context.budget.isSpent() || smoothing.size.isOutOfMemory)
      return report(smoothing.best, context.budget.stopped ?? "memory-limit", smoothing);
    if (smoothing.best !== shown) options.onProgress?.(report(smoothing.best, "running", smoothing));
    shown = smoothing.best;
  }
  return report(smoothing.best, "finished", smoothing);
}

function search(objective: Objective, {budget}: SearchContext, onBetter: (stations: Assignment) => void): void {
  for (let shown = ""; ; objective.step()) {
    const best = objective.best();
    const bounds = objective.bounds().join();
    if (best && bounds !== shown) onBetter(best);
    shown = bounds;
    if (!objective.isOpen() || budget.isSpent()) return;
  }
}

// When one long task sets the cycle, some of the stations that were allowed may not be needed.
function withoutSpareStations({instance}: PreparedLine, stations: Assignment, capacity: number, context: SearchContext): Assignment {
  if (context.budget.stopped) return stations;
  const until = context.budget.steps + STEPS_TO_SHED_STATIONS;
  const fewest = fewestOperators(instance, context)(capacity);
  fewest.offer(stations);
  while (isOpen(fewest) && context.budget.steps < until && !context.budget.stopped) fewest.step(Infinity);
  return fewest.best ?? stations;
}

function reporter(prepared: PreparedLine, target: Target, objective: Objective, options: OptimalOptions): Report {
  return (stations, stopped, smoothing) => {
    const balance = balanceOf(prepared, stations);
    const answer = {method: "optimal", balance, lowerBound: objective.bounds()[0], boundReason: objective.reason()};
    const result = judgedResult(prepared.indexed, target, answer, options);
    const proof = `No balance with ${count(balance.length, "station")} at this cycle time has a smaller index: every other was tried or ruled out by a bound.`;
    const smoothness = smoothing?.isProven
      ? ({status: "optimal", lowerBound: result.smoothnessIndex, proof} as const)
      : ({status: "feasible", lowerBound: (smoothing?.lower ?? 0) / prepared.indexed.scale} as const);
    return {...result, smoothness, stopped};
  };
}
