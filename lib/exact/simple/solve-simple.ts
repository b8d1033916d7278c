import {onTimesAsGiven} from "../../line/as-given.js";
import {bundleTasks} from "../../line/bundles.js";
import {requireBalanceable} from "../../line/clashes.js";
import type {IndexedLine} from "../../line/indexed-line.js";
import {indicatorConventions} from "../../line/indicators.js";
import type {Line, Target} from "../../line/model.js";
import {judgedResult} from "../../line/result.js";
import {Budget, type StopReason} from "../budget.js";
import type {OptimalOptions, OptimalResult, Smoothness} from "../optimal-result.js";
import {firstFit} from "./first-fit.js";
import {SalbpInstance, type StationTasks} from "./instance.js";
import {minimise, type SalbpMinimisation} from "./minimisation.js";
import {boundInWords, smoothnessProof} from "./proof.js";
import {Salbp1} from "./salbp-1.js";
import {firstFitWithin, Salbp2} from "./salbp-2.js";
import {FeasibilitySearch} from "./search/feasibility-search.js";
import {tradeAndTransfer} from "./smoothing/trade-and-transfer.js";
import {WorkloadSmoothing} from "./smoothing/workload-smoothing.js";

// The effort spent on shedding stations and on smoothing when `smooth` is not asked for.
// 100,000 steps take about a millisecond.
const STEPS_TO_SHED_STATIONS = 300_000;
const stepsToSmooth = (tasks: number): number => Math.min(1_500_000, Math.max(80_000, 3000 * tasks));

/** `solveOptimal` for one model and no restrictions, on a straight line or a U. */
export function solveSimple(line: Line, target: Target, options: OptimalOptions): OptimalResult {
  return onTimesAsGiven(line, target, options, (indexed, limits) =>
    solveInTicks(indexed, target, {...options, ...limits})
  );
}

function solveInTicks(indexed: IndexedLine, target: Target, options: OptimalOptions): OptimalResult {
  const budget = new Budget(options);
  const bundled = bundleTasks(indexed);
  requireBalanceable(indexed, bundled, target);
  const instance = new SalbpInstance(indexed);
  const search = new FeasibilitySearch(instance, budget, options.seed ?? 1);
  let smoothest: WorkloadSmoothing | undefined;

  const resultOf = (stations: StationTasks, stopped: StopReason): OptimalResult => {
    const balance = instance.balanceOf(stations);
    const answer = {method: "optimal", balance, ...boundInWords(instance, bundled, target, minimisation)};
    const result = judgedResult(indexed, target, answer, options);
    const least = Math.sqrt(Math.max(0, smoothest?.lowerBound ?? 0)) * instance.timeOf(1);
    const smoothness: Smoothness = smoothest?.isProven
      ? {status: "optimal", lowerBound: result.smoothnessIndex, proof: smoothnessProof(stations.length)}
      : {status: "feasible", lowerBound: Math.min(least, result.smoothnessIndex)};
    return {...result, smoothness, stopped};
  };
  const report = (): void => options.onProgress?.(resultOf((smoothest ?? minimisation).best, "running"));

  const given = target.cycleTime === undefined ? undefined : instance.cycleOf(target.cycleTime);
  const most = target.stations ?? target.operators ?? 0;
  const minimisation: SalbpMinimisation =
    given === undefined
      ? new Salbp2(search, most, firstFitWithin(search, most), report)
      : new Salbp1(search, given, firstFit(instance)(given), report);
  report();
  minimise(minimisation, budget);
  if (!minimisation.isProven)
    return resultOf(tradeAndTransfer(instance, minimisation.best), budget.stopped ?? "finished");

  // When more stations would not shorten the cycle, some of those allowed may not be needed.
  const cycle = given ?? Math.max(1, minimisation.lowerBound);
  const fewest = given === undefined ? new Salbp1(search, cycle, minimisation.best, () => {}) : minimisation;
  budget.within(options.smooth ? Infinity : STEPS_TO_SHED_STATIONS, () => minimise(fewest, budget));
  const evened = tradeAndTransfer(instance, fewest.best);
  if (!fewest.isProven) return resultOf(evened, budget.stopped ?? "finished");

  const isAgainstCycle = indicatorConventions(options).smoothnessBasis === "cycle";
  const basis =
    target.cycleTime === undefined ? cycle : isAgainstCycle ? target.cycleTime / instance.timeOf(1) : undefined;
  const smoothing = new WorkloadSmoothing(search, evened, cycle, basis, report);
  smoothest = smoothing;
  if (options.smooth) report();
  budget.within(options.smooth ? Infinity : stepsToSmooth(instance.size), () => minimise(smoothing, budget));
  return resultOf(smoothing.best, smoothing.isProven ? "finished" : (budget.stopped ?? "finished"));
}
