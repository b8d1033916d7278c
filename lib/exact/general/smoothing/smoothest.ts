import {largest, range, sum} from "../../../common/numbers.js";
import {crewsOf} from "../instance/capacity.js";
import type {Assignment} from "../instance/instance.js";
import {independentParts} from "../instance/parts.js";
import {type BeamRules, BeamSize, beamPass} from "../search/beam.js";
import {BOUND} from "../search/beam-nodes.js";
import type {OpenStation} from "../search/open-station.js";
import type {SearchContext} from "../search/operator-search.js";
import {PartialSolution} from "../search/partial-solution.js";
import {isSmoother, type SmoothingTask, smoothnessOf} from "./spread.js";

// After its bound and rank, a score holds three numbers for each row, and then the stations left of each size.
/** What loads are compared with: the basis, or the least that the busiest operator can come to. */
const TOP = 0;
/** Σ(top − load)² and Σ(top − load) over the operators so far. */
const SQUARES = 1;
const IDLE = 2;
const rowAt = (row: number): number => 2 + 3 * row;

/**
 * The smoothest balance with stations of the same sizes as a given one, by beam search over all loads, maximal or not.
 * The bound takes the stations so far as they are and spreads the remaining work perfectly evenly. It holds against
 * the busiest operator too: that load can only grow, and the index grows with it.
 */
export class SmoothSearch {
  best: Assignment;
  /** No such balance has a smaller index, in ticks. */
  lower: number;
  readonly size = new BeamSize();
  private index: number;
  private readonly partial: PartialSolution;
  private readonly operators: number;
  private readonly start: Float64Array;

  constructor(
    private readonly task: SmoothingTask,
    stations: Assignment,
    private readonly context: SearchContext
  ) {
    const {instance, capacity, basis, rows} = task;
    const crews = crewsOf(instance, stations, capacity);
    this.best = stations;
    this.index = smoothnessOf(task, stations);
    this.partial = new PartialSolution(instance, capacity);
    this.operators = sum(crews);
    const empty = new Float64Array(rowAt(rows) + capacity.length);
    for (const crew of crews) empty[rowAt(rows) + crew - 1]++;
    for (let row = 0; row < rows; row++)
      empty[rowAt(row) + TOP] = basis ?? largest(instance.nodes.map((node) => node.ticks[row])) / largest(crews);
    this.start = empty.slice();
    this.addStation(empty, new Int32Array(rows), 0, 0, this.start);
    this.lower = this.start[BOUND];
  }

  get isProven(): boolean {
    return !isSmoother(this.lower, this.index);
  }

  step(): void {
    const pass = beamPass(this.partial, this.rules(), this.context.budget);
    this.size.grow(pass);
    if (pass.found) [this.best, this.index] = [pass.found, smoothnessOf(this.task, pass.found)];
    this.lower = Math.max(this.lower, Math.min(pass.droppedBound, this.index));
  }

  private rules(): BeamRules {
    const {instance} = this.task;
    const {workAhead} = this.partial.tails;
    const partOf = instance.nodes.map(() => 0);
    for (const [part, nodes] of independentParts(instance).entries()) for (const node of nodes) partOf[node] = part;
    return {
      mostOperators: this.operators,
      width: this.size.width,
      effort: this.size.effort,
      order: range(partOf.length).sort((a, b) => workAhead[b] - workAhead[a] || a - b),
      partOf,
      start: this.start,
      score: (before, station, used, _, after) => this.score(before, station, used, after),
      dominates: (first, second) => this.isAsEven(first, second)
    };
  }

  private score(before: Float64Array, station: OpenStation, used: number, after: Float64Array): boolean {
    const {load, size, crew, ticks} = station;
    const sizes = rowAt(this.task.rows);
    if (before[sizes + crew - 1] === 0 || this.partial.operatorsAfter(load, size) > this.operators - used) return false;
    after.set(before);
    after[sizes + crew - 1]--;
    let stationsLeft = 0;
    for (let at = sizes; at < after.length; at++) stationsLeft += after[at];
    if (this.partial.nodesLeft - size < stationsLeft) return false;
    this.addStation(before, ticks, crew, used, after);
    return isSmoother(after[BOUND], this.index);
  }

  private addStation(before: Float64Array, ticks: Int32Array, crew: number, used: number, after: Float64Array): void {
    const {rows, basis, capacity} = this.task;
    const left = this.operators - used;
    let total = 0;
    for (let row = 0; row < rows; row++) {
      const at = rowAt(row);
      const rest = this.partial.remaining[row] - ticks[row];
      const each = crew > 0 ? ticks[row] / crew : 0;
      const evenShare = left === 0 ? 0 : capacity.length === 1 ? Math.ceil(rest / left) : rest / left;
      const top = basis ?? Math.max(before[at + TOP], each, evenShare);
      after[at + SQUARES] = squaresAt(before, row, top, used - crew) + crew * (top - each) ** 2;
      after[at + IDLE] = before[at + IDLE] + (used - crew) * (top - before[at + TOP]) + crew * (top - each);
      after[at + TOP] = top;
      total += Math.sqrt(after[at + SQUARES] + (left > 0 ? left * (top - rest / left) ** 2 : 0));
    }
    after[BOUND] = total / rows;
  }

  private isAsEven(first: Float64Array, second: Float64Array): boolean {
    const {rows} = this.task;
    let used = this.operators;
    for (let at = rowAt(rows); at < first.length; at++) {
      if (first[at] !== second[at]) return false;
      used -= first[at] * (at - rowAt(rows) + 1);
    }
    for (let row = 0; row < rows; row++) {
      const top = second[rowAt(row) + TOP];
      if (first[rowAt(row) + TOP] > top || squaresAt(first, row, top, used) > second[rowAt(row) + SQUARES])
        return false;
    }
    return true;
  }
}

// Σ(top − load)² for a top that is no lower than the score's own. All terms are positive, so nothing cancels.
function squaresAt(score: Float64Array, row: number, top: number, operators: number): number {
  const rise = top - score[rowAt(row) + TOP];
  return score[rowAt(row) + SQUARES] + 2 * rise * score[rowAt(row) + IDLE] + operators * rise ** 2;
}
