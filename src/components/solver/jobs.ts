// The exact solver, as background jobs.
import {count, duration, fixed} from "../../lib/common/format.js";
import type {OptimalOptions, OptimalResult} from "../../lib/exact/optimal.js";
import type {Staircase, StaircaseOptions} from "../../lib/exact/staircase.js";
import type {Line, Target} from "../../lib/line/model.js";
import type {RebalanceFrontier, RebalanceOptions, RebalancePlan} from "../../lib/rebalance/types.js";
import {type BackgroundJob, backgroundJob} from "./background-job.js";

type WithoutCallbacks<Options> = Omit<Options, "onProgress" | "shouldStop">;

export interface OptimalRequest {
  readonly line: Line;
  readonly target: Target;
  readonly options?: WithoutCallbacks<OptimalOptions>;
}

export interface StaircaseRequest {
  readonly line: Line;
  readonly options?: WithoutCallbacks<StaircaseOptions>;
}

export interface FrontierRequest {
  readonly line: Line;
  readonly options?: WithoutCallbacks<RebalanceOptions>;
}

export interface RebalanceRequest extends FrontierRequest {
  readonly cycleTime: number;
}

export function optimalJob(): BackgroundJob<OptimalRequest, OptimalResult> {
  return backgroundJob(import.meta.resolve("./optimal-worker.js"));
}

export function staircaseJob(): BackgroundJob<StaircaseRequest, Staircase> {
  return backgroundJob(import.meta.resolve("./staircase-worker.js"));
}

export function rebalanceJob(): BackgroundJob<RebalanceRequest, RebalancePlan> {
  return backgroundJob(import.meta.resolve("./rebalance-worker.js"));
}

export function frontierJob(): BackgroundJob<FrontierRequest, RebalanceFrontier> {
  return backgroundJob(import.meta.resolve("./frontier-worker.js"));
}

/** How far a search has come: its proof, or its best balance and bound. */
export function describeOptimum(result: OptimalResult, {line, options}: OptimalRequest): string {
  const [best, bound] =
    result.objective === "cycleTime"
      ? [`a cycle of ${duration(result.cycleTime, line.unit)}`, duration(result.lowerBound, line.unit)]
      : [count(result.operators, result.objective === "stations" ? "station" : "operator"), result.lowerBound];
  if (result.status !== "optimal") return `Best found: ${best}, not proven. No balance can do better than ${bound}.`;
  const proof = `Proven optimal: ${best}. That is ${result.goal}. ${result.proof}`;
  if (!options?.smooth) return proof;
  const smoothest = result.smoothness.status === "optimal" ? "proven the lowest" : "the lowest found, not proven";
  return `${proof} The smoothness index of ${fixed(result.smoothnessIndex, 3)} is ${smoothest}.`;
}

export function describePlan({moves, status, goal, proof, lowerBound}: RebalancePlan): string {
  const best = count(moves.length, "move");
  return status === "optimal"
    ? `Proven optimal: ${best}. That is ${goal}. ${proof ?? ""}`
    : `Best found: ${best}, not proven. No plan has fewer than ${lowerBound}.`;
}

export function describeStaircase({steps, status}: Staircase): string {
  if (status === "optimal") return `All ${count(steps.length, "step")} of the staircase are proven.`;
  const proven = steps.filter((step) => step.status === "optimal").length;
  return `${count(steps.length, "step")} found, ${proven} of them proven. Hollow dots are not proven.`;
}
