import {largest, range, sum} from "../../common/numbers.js";
import {BeamSize, beamPass, type Goal, type Score} from "./beam.js";
import {strongerNodes} from "./dominance.js";
import {Frontier} from "./frontier.js";
import {inOrigin, mirrored, type Problem, type Stations, ticksOf} from "./problem.js";
import type {Run} from "./search.js";

const mirrors = new WeakMap<Problem, Problem>();

/** Ever wider beam searches for the fewest stations, from one end of the line. */
export class Sweep {
  readonly frontier: Frontier;
  readonly size = new BeamSize();
  private stronger: number[][] | undefined;
  private passes = 0;

  constructor(
    problem: Problem,
    capacity: number,
    private readonly isBackward: boolean,
    private readonly run: Run
  ) {
    if (isBackward && !mirrors.has(problem)) mirrors.set(problem, mirrored(problem));
    this.frontier = new Frontier((isBackward && mirrors.get(problem)) || problem, capacity);
    run.budget.spend(problem.nodes.length * (100 + this.frontier.stride));
  }

  /** Looks for a balance with at most `mostStations`. `lower` is a bound on all balances. */
  pass(mostStations: number): {readonly found?: Stations; readonly lower: number} {
    const {frontier} = this;
    const pass = beamPass(frontier, this.goal(mostStations), this.run.budget);
    this.size.grow(pass);
    this.passes++;
    const found = this.isBackward && pass.found ? inOrigin(frontier.problem, pass.found).toReversed() : pass.found;
    return {found, lower: Math.min(pass.droppedBound, found?.length ?? mostStations + 1)};
  }

  private goal(mostStations: number): Goal<Score> {
    const {frontier} = this;
    const {worth, order} = this.preferences();
    const skipCost = this.passes % 2 === 0 ? 2 : 0;
    this.stronger ??= strongerNodes(frontier.problem, frontier.chains.latest);
    return {
      mostStations,
      width: this.size.width,
      effort: this.size.effort,
      order,
      stronger: this.stronger,
      start: {bound: frontier.stationsAfter([]), rank: 0},
      score(before, {load}, count, skips) {
        const bound = Math.max(before.bound, count + frontier.stationsAfter(load));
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
    const {problem, capacity, chains} = this.frontier;
    const {nodes, followers} = problem;
    const mix = (): number => (this.passes === 0 ? 0.5 : this.run.random());
    const [forLength, forBlocking] = [mix(), mix()];
    const forUrgency = [4, 0.1, 1, 0][this.passes % 4];

    const totals = ticksOf(problem);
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
