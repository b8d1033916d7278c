import {attempt, refuseAll} from "../../common/errors.js";
import {exceeds, largest, preciseSum, smallest} from "../../common/numbers.js";
import {timeOf} from "../../line/model.js";
import type {Budget} from "../budget.js";
import {fewestOperators} from "../general/fewest-operators.js";
import {greedyStations} from "../general/first-balance.js";
import {type Assignment, type Instance, pieceOf} from "../general/instance/instance.js";
import type {PreparedLine} from "../general/instance/prepared-line.js";
import {advance, type SearchContext} from "../general/search/operator-search.js";
import {type Highs, runHighs} from "./highs.js";
import {partModel, stationsFrom, valuesOf} from "./part-model.js";

const WARM_START_STEPS = 2_000_000;
/** Building a model and handing it to HiGHS cannot be interrupted, and goes at about this rate. */
const TERMS_A_SECOND = 40_000;
const SECONDS_OF_GRACE = 0.2;

/** One independent part of a line, with the best balance and bound that HiGHS has for it. */
export class ModelPart {
  readonly instance: Instance;
  best: Assignment | undefined;
  lower = 1;
  turns = 0;
  /** HiGHS has come to its end. `best` then meets `lower`, unless dropped digits spoilt the balance that does. */
  isFinished = false;

  constructor(
    private readonly prepared: PreparedLine,
    nodes: readonly number[],
    private readonly cycleTimes: readonly number[],
    private readonly capacities: readonly number[]
  ) {
    this.instance = pieceOf(prepared.instance, nodes);
  }

  /** Takes a first balance from our own search, at the shortest of the models' cycles. */
  warmStart(context: SearchContext): void {
    // Each task has lost less than a tick, so this margin makes up for them all.
    const margin = this.prepared.indexed.isRounded ? this.prepared.indexed.line.tasks.length : 0;
    for (const limit of new Set([smallest(this.capacities), smallest(this.capacities) - margin])) {
      if (this.best || this.instance.nodes.some((node) => largest(node.ticks) > limit) || limit < 1) return;
      const search = fewestOperators(this.instance, context)([limit]);
      const greedy = greedyStations(this.instance)([limit]);
      if (greedy) search.offer(greedy);
      advance(search, context.budget, WARM_START_STEPS);
      if (search.best) this.offer(search.best);
    }
  }

  /** Runs HiGHS for a share of the time that is left, unless that is too little even to set the model up. */
  solve(highs: Highs, budget: Budget, share: number, onBetter: () => void): void {
    const {instance, best} = this;
    this.turns++;
    const affordable = (budget.secondsLeft + SECONDS_OF_GRACE) * TERMS_A_SECOND;
    const mostStations = best?.length ?? instance.nodes.length;
    const {value: model, problems} = attempt(() => partModel(instance, this.capacities, mostStations, affordable));
    // A task without a place on a floor with room for every balance is a proof. No other refusal is.
    if (problems && !best && problems.every(({code}) => code === "restrictions-clash")) this.lower = Infinity;
    else if (problems) refuseAll(problems);
    if (!model || budget.isSpent()) return;

    const outcome = runHighs(highs, model, {
      budget,
      seconds: budget.secondsLeft * share,
      start: best && valuesOf(instance, best),
      onSolution: (ones) => this.offer(stationsFrom(ones)) && onBetter()
    });
    if (outcome.lower > (this.best?.length ?? Infinity)) throw new Error("HiGHS gave a bound above a known balance.");
    this.lower = Math.max(this.lower, outcome.lower);
    this.isFinished = outcome.isFinished || this.lower === this.best?.length;
  }

  // HiGHS works to a tolerance and on ticks, so its loads are checked against the times as given.
  private offer(stations: Assignment): boolean {
    const {tasks} = this.prepared.indexed.line;
    const fits = (station: readonly number[]): boolean => {
      const here = station.flatMap((node) => this.instance.nodes[node].tasks.map((task) => tasks[task]));
      return this.cycleTimes.every(
        (cycle, model) => !exceeds(preciseSum(here.map((task) => timeOf(task, model))), cycle)
      );
    };
    if (stations.length >= (this.best?.length ?? Infinity) || !stations.every(fits)) return false;
    this.best = stations;
    return true;
  }
}
