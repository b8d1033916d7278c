import {largest, range} from "../../../common/numbers.js";
import {BeamSize, beamPass, type BeamRules, type Score} from "../search/beam.js";
import {PartialSolution} from "../search/partial-solution.js";
import type {OpenStation} from "../search/open-station.js";
import {independentParts} from "../instance/parts.js";
import type {Assignment} from "../instance/instance.js";
import type {SearchContext} from "../search/operator-search.js";
import {isSmoother, type SmoothingTask, smoothnessOf} from "./spread.js";

interface Spread extends Score {
  readonly count: number;
  /** For each model, what loads are compared with: the basis, or the least that the busiest station can come to. */
  readonly tops: readonly number[];
  /** For each model, Σ(top − load)² over the stations so far. */
  readonly squares: readonly number[];
}

/**
 * The smoothest balance with as many stations as a given one, by beam search over all loads, full or not.
 * The bound takes the stations so far as they are and spreads the remaining work perfectly evenly. It holds for the
 * busiest station too: that can only grow, and the index grows with it.
 */
export class SmoothSearch {
  best: Assignment;
  /** No such balance has a smaller index, in ticks. */
  lower: number;
  readonly size = new BeamSize();
  private index: number;
  private readonly partial: PartialSolution;
  private readonly totals: number[];
  private readonly start: Spread;

  constructor(
    private readonly task: SmoothingTask,
    stations: Assignment,
    private readonly context: SearchContext
  ) {
    const {instance, capacity, basis} = task;
    this.best = stations;
    this.index = smoothnessOf(task, stations);
    this.partial = new PartialSolution(instance, capacity);
    this.totals = [...this.partial.remaining.slice(0, this.partial.models)];
    const tops = this.totals.map((_, model) => basis ?? largest(instance.nodes.map((node) => node.ticks[model])));
    const nothing = tops.map(() => 0);
    this.start = this.spreadAfter({bound: 0, rank: 0, count: 0, tops, squares: nothing}, nothing, 0);
    this.lower = this.start.bound;
  }

  get isProven(): boolean {
    return !isSmoother(this.lower, this.index);
  }

  step(): void {
    const pass = beamPass(this.partial, this.goal(), this.context.budget);
    this.size.grow(pass);
    if (pass.found) [this.best, this.index] = [pass.found, smoothnessOf(this.task, pass.found)];
    this.lower = Math.max(this.lower, Math.min(pass.droppedBound, this.index));
  }

  private goal(): BeamRules<Spread> {
    const {instance} = this.task;
    const {workAhead} = this.partial.chains;
    const partOf = instance.nodes.map(() => 0);
    for (const [part, nodes] of independentParts(instance).entries()) for (const node of nodes) partOf[node] = part;
    return {
      mostStations: this.best.length,
      width: this.size.width,
      effort: this.size.effort,
      order: range(partOf.length).sort((a, b) => workAhead[b] - workAhead[a] || a - b),
      partOf,
      start: this.start,
      score: (before, station, count) => this.score(before, station, count),
      dominates: (first, second) =>
        first.count === second.count && first.tops.every((_, model) => this.isAsEven(first, second, model))
    };
  }

  private score(before: Spread, {load, ticks}: OpenStation, count: number): Spread | undefined {
    const left = this.best.length - count;
    if (this.partial.stationsAfter(load) > left || this.partial.nodesLeft - load.length < left) return undefined;
    const spread = this.spreadAfter(before, ticks, count);
    return isSmoother(spread.bound, this.index) ? spread : undefined;
  }

  private spreadAfter(before: Spread, ticks: ArrayLike<number>, count: number): Spread {
    const left = this.best.length - count;
    const [tops, squares] = [before.tops.slice(), before.squares.slice()];
    let total = 0;
    for (let model = 0; model < tops.length; model++) {
      const rest = this.partial.remaining[model] - ticks[model];
      const top = this.task.basis ?? Math.max(tops[model], ticks[model], left > 0 ? Math.ceil(rest / left) : 0);
      squares[model] = this.squaresAt(before, model, top) + (count > 0 ? (top - ticks[model]) ** 2 : 0);
      tops[model] = top;
      total += Math.sqrt(squares[model] + (left > 0 ? (left * top - rest) ** 2 / left : 0));
    }
    return {bound: total / tops.length, rank: 0, count, tops, squares};
  }

  // Σ(top − load)² for a top that is no lower than the spread's own. All terms are positive, so nothing cancels.
  // The partial must be at the spread's nodes.
  private squaresAt({tops, squares, count}: Spread, model: number, top: number): number {
    const rise = top - tops[model];
    const idle = count * tops[model] - (this.totals[model] - this.partial.remaining[model]);
    return squares[model] + 2 * rise * idle + count * rise ** 2;
  }

  private isAsEven(first: Spread, second: Spread, model: number): boolean {
    const top = second.tops[model];
    return first.tops[model] <= top && this.squaresAt(first, model, top) <= second.squares[model];
  }
}
