import {largest, sum} from "../../common/numbers.js";
import {fewestOperators} from "./fewest-operators.js";
import {nodesByZone} from "./instance/parts.js";
import {busiestTicks, type Instance, type Assignment, ticksOf} from "./instance/instance.js";
import {isOpen, type SearchContext, upperOf} from "./search/operator-search.js";
import type {SumSearch} from "./search/sum-search.js";

/** What shows that a shorter cycle is impossible. */
export type CycleBoundSource = "longest" | "work" | "search";

const FIRST_ALLOWANCE = 2000;
const PROBES_KEPT = 24;

/**
 * The shortest cycle for a station count, by bisection over searches for the fewest stations.
 * A cycle that stays undecided within its allowance of steps is passed over, and tried again later with twice as many.
 */
export class CycleSearch {
  /** No balance has a shorter cycle, in ticks. `Infinity` once it is proven that there is none. */
  lower: number;
  boundSource: CycleBoundSource;
  best: Assignment | undefined;
  upper = Infinity;
  isStuck = false;
  private readonly searchAt: (capacity: number) => SumSearch;
  private readonly probes = new Map<number, SumSearch>();
  /** At this cycle, time restricts nothing. */
  private readonly allWork: number;
  private allowance = FIRST_ALLOWANCE;
  private passedOver = 0;
  private canGoOn = false;

  constructor(
    private readonly instance: Instance,
    private readonly mostStations: number,
    private readonly context: SearchContext
  ) {
    const longest = Math.max(1, largest(instance.nodes.map((node) => largest(node.ticks))));
    this.allWork = Math.max(1, largest(ticksOf(instance)));
    this.lower = Math.max(longest, this.shortestByWork());
    this.boundSource = this.lower === longest ? "longest" : "work";
    this.searchAt = fewestOperators(instance, context);
  }

  offer(stations: Assignment): void {
    const cycle = busiestTicks(this.instance, stations);
    if (cycle < this.upper) [this.best, this.upper] = [stations, cycle];
  }

  step(): void {
    const high = Math.min(this.upper - 1, this.allWork);
    if (this.passedOver >= high) {
      this.isStuck = !this.canGoOn;
      [this.passedOver, this.allowance, this.canGoOn] = [0, this.allowance * 2, false];
    }
    const low = Math.max(this.lower, this.passedOver + 1);
    // The answer is usually near the bound, so a wide range is not halved evenly.
    const isLastResort = !this.best && this.passedOver > 0;
    this.probe(isLastResort ? high : Math.min((low + high) >>> 1, Math.ceil(low * 1.125)));
  }

  private probe(capacity: number): void {
    const {budget} = this.run;
    const search = this.probes.get(capacity) ?? this.searchAt(capacity);
    const isUndecided = (): boolean => search.lower <= this.mostStations && upperOf(search) > this.mostStations;
    const until = budget.steps + this.allowance;
    while (isUndecided() && isOpen(search) && budget.steps < until && !budget.stopped) search.step(this.mostStations);

    this.probes.delete(capacity);
    if (isUndecided()) {
      this.passedOver = capacity;
      this.canGoOn ||= !search.isStuck;
      this.probes.set(capacity, search);
      if (this.probes.size > PROBES_KEPT) this.probes.delete([...this.probes.keys()][0]);
    } else if (search.lower > this.mostStations) {
      this.lower = capacity >= this.allWork ? Infinity : capacity + 1;
      this.boundSource = "search";
      this.canGoOn = true;
    } else {
      this.offer(search.best as Assignment);
      this.canGoOn = true;
    }
  }

  // The shortest cycle at which the work of the whole line, and of its zones one by one, could fit the stations.
  private shortestByWork(): number {
    const zoneWork = nodesByZone(this.instance).map((zone) => Math.max(1, largest(ticksOf(this.instance, zone))));
    if (zoneWork.length > this.mostStations) return Infinity;
    let [low, high] = [Math.ceil(this.allWork / this.mostStations), this.allWork];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (sum(zoneWork.map((work) => Math.ceil(work / middle))) > this.mostStations) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
