// The bed page's searches: the best line when the reader has changed the times, and the line for a mix.
import type {BedAnalysis} from "../../../lib/cases/hospital-beds/analysis.js";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {balancedFloor, type Floor} from "../../../lib/cases/hospital-beds/floor.js";
import {MODELS} from "../../../lib/cases/hospital-beds/lines.js";
import type {balanceByMix, bedStaircases, MixRequest} from "../../../lib/cases/hospital-beds/optima.js";
import {
  type BestLine,
  bestLine,
  type DepartmentBalance,
  type Staircases
} from "../../../lib/cases/hospital-beds/staircases.js";
import {type BackgroundJob, backgroundJob} from "../../solver/background-job.js";

export interface Solution extends BestLine {
  readonly floor: Floor;
  readonly staircases: Staircases;
  /** The search for the reader's times has not answered yet, so this line belongs to earlier ones. */
  readonly isStale: boolean;
}

export interface LineSearch {
  readonly job: BackgroundJob<Parameters<typeof bedStaircases>, Staircases>;
  /** Starts a search if one is needed, and gives the best line known so far. */
  solve(beds: BedAnalysis): Solution;
}

/** `known` holds the staircases for the times of `paper`, which were solved when the site was built. */
export function lineSearch(data: BedData, paper: BedAnalysis, known: Staircases): LineSearch {
  const job: LineSearch["job"] = backgroundJob(import.meta.resolve("./staircase-worker.js"));
  const {departments, elements} = data;
  return {
    job,
    solve({times, tableTimes, cycleTime, restrictions}) {
      const isKnown = times.every((time, index) => time === paper.times[index]);
      if (!isKnown) job.run([{departments, elements}, times, [cycleTime, cycleTime]]);
      const staircases = (!isKnown && job.state.answer?.value) || known;
      const best = bestLine(staircases, restrictions, cycleTime);
      const floor = balancedFloor(data, tableTimes, best.balance, cycleTime);
      const isStale = !isKnown && !job.state.isCurrent;
      // A line for earlier times cannot tell whether the windows have room for these.
      return {...best, floor, staircases, isStale, outgrown: isStale ? [] : best.outgrown};
    }
  };
}

export function mixJob(): BackgroundJob<Parameters<typeof balanceByMix>, DepartmentBalance[]> {
  return backgroundJob(import.meta.resolve("./mix-worker.js"));
}

/** `share` and `overload` are percentages. */
export function mixRequest(
  {times, cycleTime}: BedAnalysis,
  {share, overload}: {share: number; overload: number}
): MixRequest {
  return {times, cycleTime, mix: {[MODELS[0]]: share, [MODELS[1]]: 100 - share}, maxOverload: overload / 100};
}
