import type {OpenStation} from "./open-station.js";
import type {PartialSolution} from "./partial-solution.js";

/**
 * What the open station must at least take on, or it leaves more than the operators after it can do. While it is being
 * filled, this is followed under one dual feasible function: the one that leaves least slack.
 */
export class LeastLoad {
  /** The weight that the station may leave unused. */
  spare = 0;
  private tightest = 0;
  private readonly leastTicks: Float64Array;
  /** For each node, the weight of the followers that could join it, and that of the lightest. */
  private readonly weightBehind: Float64Array;
  private readonly lightestFollower: Float64Array;

  constructor(
    private readonly partial: PartialSolution,
    private readonly station: OpenStation
  ) {
    this.leastTicks = new Float64Array(partial.rows);
    this.weightBehind = new Float64Array(partial.zoneOf.length);
    this.lightestFollower = new Float64Array(partial.zoneOf.length);
  }

  /** Returns the weight that the station still has room for. `open` is in an order that respects precedence. */
  begin(open: readonly number[], isEligible: Uint8Array, operatorsAfter: number): number {
    const {station, leastTicks, weightBehind, lightestFollower} = this;
    const {functions, instance, remaining, perOperator} = this.partial;
    // The halves absorb the error of the products.
    const leastOf = (index: number): number => remaining[index] - operatorsAfter * perOperator[index] - 0.5;
    const needOf = (index: number): number => remaining[index] / perOperator[index];
    this.tightest = 0;
    for (let index = 0; index < functions; index++) {
      if (index < leastTicks.length) leastTicks[index] = leastOf(index);
      if (needOf(index) > needOf(this.tightest)) this.tightest = index;
    }
    let room = station.crew * perOperator[this.tightest] + 0.5;
    this.spare = room - leastOf(this.tightest);
    for (let turn = 0; turn < station.size; turn++) room -= this.weightOf(station.load[turn]);
    for (let turn = open.length - 1; turn >= 0; turn--) {
      const node = open[turn];
      weightBehind[node] = 0;
      lightestFollower[node] = Infinity;
      for (const next of instance.followers[node]) {
        if (!isEligible[next]) continue;
        weightBehind[node] = Math.min(weightBehind[node] + this.weightOf(next) + weightBehind[next], room);
        lightestFollower[node] = Math.min(lightestFollower[node], this.weightOf(next));
      }
    }
    return room;
  }

  weightOf(node: number): number {
    return this.partial.weights[node * this.partial.functions + this.tightest];
  }

  /** The most that a node and its followers could add within some room. */
  weightWith(node: number, room: number): number {
    const own = this.weightOf(node);
    return own + this.lightestFollower[node] <= room ? own + this.weightBehind[node] : own;
  }

  /** Whether the station holds enough in every row. */
  isMet(): boolean {
    const {leastTicks, station} = this;
    for (let row = 0; row < leastTicks.length; row++) if (station.ticks[row] < leastTicks[row]) return false;
    return true;
  }
}
