import {largest, range, sum} from "../../../common/numbers.js";
import {BeamSize, beamPass, type BeamRules, type Score} from "./beam.js";
import {strongerNodes} from "./dominance.js";
import {PartialSolution} from "./partial-solution.js";
import {inOrigin, mirrored, type Instance, type Assignment, ticksOf} from "../instance/instance.js";
import type {SearchContext} from "./operator-search.js";

const mirrors = new WeakMap<Instance, Instance>();

/** Ever wider beam searches for the fewest stations, from one end of the line. */
export class IterativeBeam {
  readonly partial: PartialSolution;
  readonly size = new BeamSize();
  private stronger: number[][] | undefined;
  private passes = 0;

  constructor(
    instance: Instance,
    capacity: number,
    private readonly isBackward: boolean,
    private readonly context: SearchContext
  ) {
    if (isBackward && !mirrors.has(instance)) mirrors.set(instance, mirrored(instance));
    this.partial = new PartialSolution((isBackward && mirrors.get(instance)) || instance, capacity);
    context.budget.spend(instance.nodes.length * (100 + this.partial.stride));
  }

  /** Looks for a balance with at most `mostStations`. `lower` is a bound on all balances. */
  pass(mostStations: number): {readonly found?: Assignment; readonly lower: number} {
    const {partial} = this;
    const pass = beamPass(partial, this.goal(mostStations), this.context.budget);
    this.size.grow(pass);
    this.passes++;
    const found = this.isBackward && pass.found ? inOrigin(partial.instance, pass.found).toReversed() : pass.found;
    return {found, lower: Math.min(pass.droppedBound, found?.length ?? mostStations + 1)};
  }

  private goal(mostStations: number): BeamRules<Score> {
    const {partial} = this;
    const {worth, order} = this.preferences();
    const skipCost = this.passes % 2 === 0 ? 2 : 0;
    this.stronger ??= strongerNodes(partial.instance, partial.chains.latest);
    return {
      mostStations,
      width: this.size.width,
      effort: this.size.effort,
      order,
      stronger: this.stronger,
      start: {bound: partial.stationsAfter([]), rank: 0},
      score(before, {load}, count, skips) {
        const bound = Math.max(before.bound, count + partial.stationsAfter(load));
        if (bound > mostStations) return undefined;
        let rank = before.rank + skips * skipCost;
        for (const node of load) rank -= worth[node];
        return {bound, rank};
      },
      // A start that is seen first has no more stations.
      dominates: () => true
    };
  }

  // Full stations are best, and among them those that get long, blocking and urgent nodes out of the way.
  // Each pass mixes these in its own proportions. They steer the search and play no part in a proof.
  private preferences(): {worth: number[]; order: number[]} {
    const {instance, capacity, chains} = this.partial;
    const {nodes, followers} = instance;
    const mix = (): number => (this.passes === 0 ? 0.5 : this.context.random());
    const [forLength, forBlocking] = [mix(), mix()];
    const forUrgency = [4, 0.1, 1, 0][this.passes % 4];

    const totals = ticksOf(instance);
    const shares = totals.map((total) => (total / (largest(totals) || 1)) ** 4 + 1e-3);
    const whole = sum(shares) * capacity;
    const sizes = nodes.map(({ticks}) => ticks.reduce((size, own, model) => size + own * shares[model], 0) / whole);
    const mostAhead = largest(chains.workAhead) || 1;
    const deadlines = [...new Set(chains.latest)].sort((a, b) => b - a);
    const urgencyOf = new Map(deadlines.map((deadline, index) => [deadline, index / deadlines.length]));
    const pressure = nodes.map(
      (_, node) =>
        forLength * sizes[node] +
        (forBlocking * chains.workAhead[node]) / mostAhead +
        forUrgency * Math.sqrt(deadlines.length) * (urgencyOf.get(chains.latest[node]) ?? 0)
    );
    const worth = sizes.map((size, node) => size * (1 + pressure[node] / 4));
    for (let node = nodes.length - 1; node >= 0; node--)
      for (const next of followers[node]) pressure[node] = Math.max(pressure[node], pressure[next]);
    return {worth, order: range(nodes.length).sort((a, b) => pressure[b] - pressure[a] || a - b)};
  }
}
