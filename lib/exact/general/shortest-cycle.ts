import {largest, sum} from "../../common/numbers.js";
import {fewestOperators, type SearchAt} from "./fewest-operators.js";
import {CycleGrid, ticksPerOperator, wholeOperators} from "./instance/capacity.js";
import {type Assignment, type Instance, ticksOf} from "./instance/instance.js";
import {nodesByZone} from "./instance/parts.js";
import {advance, type SearchContext} from "./search/operator-search.js";
import type {SumSearch} from "./search/sum-search.js";

/** What shows that a shorter cycle is impossible. */
export type CycleBoundSource = "longest" | "work" | "search";

const FIRST_ALLOWANCE = 20_000;
const PROBES_KEPT = 24;

/**
 * The shortest cycle for a number of operators, by bisection over searches for the fewest operators.
 * A cycle that stays undecided within its allowance of steps is passed over, and tried again later with twice as many.
 */
export class CycleBisection {
  /** No balance has a shorter cycle, in ticks. `Infinity` once it is proven that there is none. */
  lower: number;
  boundSource: CycleBoundSource;
  best: Assignment | undefined;
  upper = Infinity;
  isStuck = false;
  readonly grid: CycleGrid;
  readonly searchAt: SearchAt;
  private readonly probes = new Map<number, SumSearch>();
  /** At this cycle, time restricts nothing. */
  private readonly allWork: number;
  private allowance = FIRST_ALLOWANCE;
  private passedOver = 0;
  private canGoOn = false;

  constructor(
    private readonly instance: Instance,
    private readonly mostOperators: number,
    private readonly context: SearchContext
  ) {
    const {maxOperators} = instance.rules;
    const longest = Math.max(1, largest(instance.nodes.map((node) => largest(node.ticks)))) / maxOperators;
    this.grid = new CycleGrid(maxOperators);
    this.allWork = Math.max(1, largest(ticksOf(instance)));
    this.lower = Math.max(longest, this.shortestByWork());
    this.boundSource = this.lower === longest ? "longest" : "work";
    this.searchAt = fewestOperators(instance, context);
  }

  /** Takes stations that keep the restrictions, if the operators can run them at a shorter cycle than the best. */
  offer(stations: Assignment): void {
    const loads = stations.map((station) => Math.max(1, largest(ticksOf(this.instance, station))));
    const {maxOperators} = this.instance.rules;
    const cycle = this.firstCycle(largest(loads) / maxOperators, (capacity) =>
      sum(loads.map((load) => capacity.findIndex((limit) => load <= limit) + 1))
    );
    if (cycle < this.upper) [this.best, this.upper] = [stations, cycle];
  }

  step(): void {
    const {grid} = this;
    const high = this.upper > this.allWork ? this.allWork : grid.below(this.upper);
    if (this.passedOver >= high) {
      this.isStuck = !this.canGoOn;
      [this.passedOver, this.allowance, this.canGoOn] = [0, this.allowance * 2, false];
    }
    const low = Math.max(this.lower, grid.above(this.passedOver));
    const isLastResort = !this.best && this.passedOver > 0;
    // The answer is usually near the bound, so a wide range is not halved evenly.
    this.probe(isLastResort ? high : Math.max(low, grid.atOrBelow(Math.min((low + high) / 2, low * 1.125 + 1))));
  }

  private probe(cycle: number): void {
    const {mostOperators} = this;
    const search = this.probes.get(cycle) ?? this.searchAt(this.grid.capacityAt(cycle));
    advance(search, this.context.budget, this.allowance, mostOperators);

    this.probes.delete(cycle);
    if (search.lower > mostOperators) {
      this.lower = cycle >= this.allWork ? Infinity : this.grid.above(cycle);
      this.boundSource = "search";
      this.canGoOn = true;
    } else if (search.upper <= mostOperators) {
      this.offer(search.best ?? []);
      this.canGoOn = true;
    } else {
      this.passedOver = cycle;
      this.canGoOn ||= !search.isStuck;
      this.probes.set(cycle, search);
    }
    for (const kept of this.probes.keys())
      if (kept < this.lower || kept >= this.upper || this.probes.size > PROBES_KEPT) this.probes.delete(kept);
  }

  // The shortest cycle at which the work of the whole line, and of its zones one by one, could fit the operators.
  private shortestByWork(): number {
    const zoneWork = nodesByZone(this.instance).map((zone) => Math.max(1, largest(ticksOf(this.instance, zone))));
    return this.firstCycle(this.grid.holding(this.allWork, this.mostOperators), (capacity) => {
      const perOperator = ticksPerOperator(capacity);
      return sum(zoneWork.map((work) => wholeOperators(work / perOperator)));
    });
  }

  /** The first cycle on the grid, from `least`, at which a count of operators that only ever falls is small enough. */
  private firstCycle(least: number, operatorsAt: (capacity: readonly number[]) => number): number {
    const {grid} = this;
    const isEnough = (cycle: number): boolean => operatorsAt(grid.capacityAt(cycle)) <= this.mostOperators;
    let [low, high] = [least, this.allWork];
    if (isEnough(low)) return low;
    if (!isEnough(high)) return Infinity;
    while (low < high) {
      const middle = Math.max(low, Math.min(grid.atOrBelow((low + high) / 2), grid.below(high)));
      if (isEnough(middle)) high = middle;
      else low = grid.above(middle);
    }
    return low;
  }
}
