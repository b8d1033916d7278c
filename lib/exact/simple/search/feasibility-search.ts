import {type Random, seededRandom} from "../../../common/random.js";
import type {Budget} from "../../budget.js";
import type {CycleBounds} from "../bounds/cycle-bounds.js";
import {LpBoundSchedule} from "../bounds/lp-bound-schedule.js";
import type {SalbpInstance} from "../instance.js";
import {uBranching} from "../u-line/u-dominance.js";
import {beamSearch, widestBeam} from "./beam-search.js";
import {BranchBoundRemember} from "./branch-bound-remember.js";
import {Candidates} from "./candidates.js";
import {directionsFor} from "./direction.js";
import {IdleTimeCost} from "./idle-time-cost.js";
import {JacksonDominance} from "./jackson-dominance.js";
import {LoadTree} from "./load-tree.js";
import {type Branching, MaximalLoads} from "./maximal-loads.js";
import type {Feasibility, SalbpF, SearchSpace} from "./salbp-f.js";
import {StateMemory} from "./state-memory.js";

/** Solves SALBP-F on one line. Beam search finds most of the balances, and branch, bound and remember most proofs. */
export class FeasibilitySearch {
  readonly instance: SalbpInstance;
  readonly budget: Budget;
  private readonly random: Random;
  private readonly lpSchedules = new WeakMap<CycleBounds, LpBoundSchedule>();
  private workspace: SearchSpace | undefined;

  constructor(instance: SalbpInstance, budget: Budget, seed: number) {
    this.instance = instance;
    this.budget = budget;
    this.random = seededRandom(seed);
  }

  /** Made on first use, since many lines are settled by their bounds alone. */
  get space(): SearchSpace {
    if (this.workspace) return this.workspace;
    const {instance, budget} = this;
    const loads = new MaximalLoads(instance, (instance.isU ? uBranching : straightBranching)(instance), budget);
    this.workspace = {
      instance,
      budget,
      loads,
      memory: new StateMemory(loads.left.length, budget),
      tree: new LoadTree()
    };
    return this.workspace;
  }

  /** Runs a beam search in each direction. */
  find(trial: SalbpF, width: number): Feasibility {
    if (trial.stations < trial.bounds.stations) return "impossible";
    // Counting the width keeps the effort growing even when memory holds the beams back.
    this.budget.spend(Math.ceil(width) * this.instance.size);
    const affordable = Math.min(Math.ceil(width), widestBeam(this.space, trial.stations));
    for (const direction of directionsFor(this.instance)) {
      const costing = new IdleTimeCost(this.instance, trial, this.random);
      const {outcome} = beamSearch(this.space, trial, direction, affordable, costing);
      if (outcome !== "unknown" || this.budget.isOver) return outcome;
    }
    return "unknown";
  }

  /** Strengthens the bounds, then runs branch, bound and remember in each direction, for about so many steps in all. */
  prove(trial: SalbpF, steps: number): Feasibility {
    const {instance, budget} = this;
    const {bounds} = trial;
    const lpBounds = this.lpSchedules.get(bounds) ?? new LpBoundSchedule(instance, bounds, budget);
    this.lpSchedules.set(bounds, lpBounds);
    if (budget.isOver) return "unknown";
    // The more tasks a station takes, the less a packing bound is likely to add to the work content.
    lpBounds.boundWholeLine(steps * ((3 * trial.stations) / instance.size) ** 2);
    if (trial.stations < bounds.stations) return "impossible";
    const costing = new IdleTimeCost(instance, trial, this.random);
    for (const direction of directionsFor(this.instance)) {
      const share = instance.isU ? 1 : direction === "bidirectional" ? 0.6 : 0.2;
      const outcome = new BranchBoundRemember(this.space, trial, direction, costing).run(steps * share, lpBounds);
      if (outcome !== "unknown" || budget.isOver) return outcome;
    }
    return "unknown";
  }
}

function straightBranching({times, ends}: SalbpInstance): Branching {
  const candidates = new Candidates(times, ends[0]);
  return {candidates, dominances: ends.map((end) => new JacksonDominance(times, end, candidates.rootPositions))};
}
