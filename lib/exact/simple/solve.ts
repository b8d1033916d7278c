import {onTimesAsGiven} from "../../line/as-given.js";
import {bundleTasks} from "../../line/bundles.js";
import {requireBalanceable} from "../../line/clashes.js";
import type {IndexedLine} from "../../line/indexed-line.js";
import {indicatorConventions} from "../../line/indicators.js";
import type {Line, Target} from "../../line/model.js";
import {judgedResult} from "../../line/result.js";
import {Budget, type StopReason} from "../budget.js";
import type {OptimalOptions, OptimalResult, Smoothness} from "../optimal-result.js";
import {FewestStations} from "./fewest-stations.js";
import {firstFit} from "./first-fit.js";
import {type LineGoal, pursue} from "./goal.js";
import {Problem, type Stations} from "./problem.js";
import {boundInWords, smoothnessProof} from "./proof.js";
import {Search} from "./search/search.js";
import {openingWithin, ShortestCycle} from "./shortest-cycle.js";
import {evenOut} from "./smoothing/even-out.js";
import {Smoothest} from "./smoothing/smoothest.js";

// The effort for what is not asked to be proven. 100,000 steps take about a millisecond.
const STEPS_TO_SHED_STATIONS = 300_000;
const stepsToSmooth = (tasks: number): number => Math.min(1_500_000, Math.max(80_000, 3000 * tasks));

/** `solveOptimal` for one model and no restrictions. */
export function solveSimple(line: Line, target: Target, options: OptimalOptions): OptimalResult {
  return onTimesAsGiven(line, target, options, (indexed, limits) =>
    solveInTicks(indexed, target, {...options, ...limits})
  );
}

function solveInTicks(indexed: IndexedLine, target: Target, options: OptimalOptions): OptimalResult {
  const budget = new Budget(options);
  const bundled = bundleTasks(indexed);
  requireBalanceable(indexed, bundled, target);
  const problem = new Problem(indexed);
  const search = new Search(problem, budget, options.seed ?? 1);
  let smoothest: Smoothest | undefined;

  const resultOf = (stations: Stations, stopped: StopReason): OptimalResult => {
    const balance = problem.balanceOf(stations);
    const answer = {method: "optimal", balance, ...boundInWords(problem, bundled, target, goal)};
    const result = judgedResult(indexed, target, answer, options);
    const least = Math.sqrt(Math.max(0, smoothest?.lowerBound ?? 0)) * problem.timeOf(1);
    const smoothness: Smoothness = smoothest?.isProven
      ? {status: "optimal", lowerBound: result.smoothnessIndex, proof: smoothnessProof(stations.length)}
      : {status: "feasible", lowerBound: Math.min(least, result.smoothnessIndex)};
    return {...result, smoothness, stopped};
  };
  const report = (): void => options.onProgress?.(resultOf((smoothest ?? goal).best, "running"));

  const given = target.cycleTime === undefined ? undefined : problem.cycleOf(target.cycleTime);
  const most = target.stations ?? target.operators ?? 0;
  const goal: LineGoal =
    given === undefined
      ? new ShortestCycle(search, most, openingWithin(search, most), report)
      : new FewestStations(search, given, firstFit(problem)(given), report);
  report();
  pursue(goal, budget);
  if (!goal.isProven) return resultOf(evenOut(problem, goal.best), budget.stopped ?? "finished");

  // When more stations would not shorten the cycle, some of those allowed may not be needed.
  const cycle = given ?? Math.max(1, goal.lowerBound);
  const fewest = given === undefined ? new FewestStations(search, cycle, goal.best, () => {}) : goal;
  budget.within(options.smooth ? Infinity : STEPS_TO_SHED_STATIONS, () => pursue(fewest, budget));
  const evened = evenOut(problem, fewest.best);
  if (!fewest.isProven) return resultOf(evened, budget.stopped ?? "finished");

  const isAgainstCycle = indicatorConventions(options).smoothnessBasis === "cycle";
  const basis =
    target.cycleTime === undefined ? cycle : isAgainstCycle ? target.cycleTime / problem.timeOf(1) : undefined;
  const smoothing = new Smoothest(search, evened, cycle, basis, report);
  smoothest = smoothing;
  if (options.smooth) report();
  budget.within(options.smooth ? Infinity : stepsToSmooth(problem.size), () => pursue(smoothing, budget));
  return resultOf(smoothing.best, smoothing.isProven ? "finished" : (budget.stopped ?? "finished"));
}
