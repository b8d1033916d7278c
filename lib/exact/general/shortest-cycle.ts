import {largest, sum} from "../../common/numbers.js";
import {fewestStations} from "./fewest-stations.js";
import {nodesByZone} from "./parts.js";
import {busiestTicks, type Problem, type Stations, ticksOf} from "./problem.js";
import {isOpen, type Run, upperOf} from "./search.js";
import type {SumSearch} from "./sum-search.js";

/** What shows that a shorter cycle is impossible. */
export type CycleGround = "longest" | "work" | "search";

const FIRST_ALLOWANCE = 2000;
const PROBES_KEPT = 24;

/**
 * The shortest cycle for a station count, by bisection over searches for the fewest stations.
 * A cycle that stays undecided within its allowance of steps is passed over, and tried again later with twice as many.
 */
export class CycleSearch {
  /** No balance has a shorter cycle, in ticks. `Infinity` once it is proven that there is none. */
  lower: number;
  ground: CycleGround;
  best: Stations | undefined;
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
    private readonly problem: Problem,
    private readonly mostStations: number,
    private readonly run: Run
  ) {
    const longest = Math.max(1, largest(problem.nodes.map((node) => largest(node.ticks))));
    this.allWork = Math.max(1, largest(ticksOf(problem)));
    this.lower = Math.max(longest, this.shortestByWork());
    this.ground = this.lower === longest ? "longest" : "work";
    this.searchAt = fewestStations(problem, run);
  }

  offer(stations: Stations): void {
    const cycle = busiestTicks(this.problem, stations);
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
      this.ground = "search";
      this.canGoOn = true;
    } else {
      this.offer(search.best as Stations);
      this.canGoOn = true;
    }
  }

  // The shortest cycle at which the work of the whole line, and of its zones one by one, could fit the stations.
  private shortestByWork(): number {
    const zoneWork = nodesByZone(this.problem).map((zone) => Math.max(1, largest(ticksOf(this.problem, zone))));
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
