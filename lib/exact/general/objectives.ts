// The two objectives behind one interface: the fewest operators for a cycle, and the shortest cycle for some operators.
import {largest} from "../../common/numbers.js";
import {fromTicks} from "../../line/exact-time.js";
import type {Target} from "../../line/model.js";
import {fewestOperators} from "./fewest-operators.js";
import {greedyStations, stationsByRule} from "./first-balance.js";
import type {Capacity} from "./instance/capacity.js";
import {type Assignment, ticksOf} from "./instance/instance.js";
import {capacityOf, type PreparedLine} from "./instance/prepared-line.js";
import {cycleReason, operatorsReason} from "./proof.js";
import {advance, isOpen, type SearchContext} from "./search/operator-search.js";
import {CycleBisection} from "./shortest-cycle.js";

/** A balance as the search holds it. */
export interface Solution {
  readonly stations: Assignment;
  readonly capacity: Capacity;
  /** In ticks. */
  readonly cycle: number;
}

export interface Objective {
  /** The bound and the best value so far: operators, or a cycle time. `Infinity` where there is no balance. */
  bounds(): readonly [lower: number, upper: number];
  best(): Solution | undefined;
  /** The best, with any operators shed that do not improve it and that some steps of search can do without. */
  leanest(steps: number): Solution | undefined;
  /** Why nothing beats the lower bound. */
  reason(): string;
  isOpen(): boolean;
  step(): void;
}

/** How much longer each cycle is that is tried for a first balance. */
const GREEDY_GROWTH = 1.25;

export function objectiveOf(prepared: PreparedLine, target: Target, context: SearchContext): Objective {
  if (target.cycleTime === undefined) return shortestCycle(prepared, target.stations ?? target.operators, context);
  const {indexed, instance} = prepared;
  const capacity = capacityOf(prepared, target.cycleTime);
  const cycle = target.cycleTime * indexed.scale;
  const search = fewestOperators(instance, context)(capacity);
  const first = stationsByRule(prepared, target, context.budget.secondsLeft) ?? greedyStations(instance)(capacity);
  if (first) search.offer(first);
  const best = (stations = search.best): Solution | undefined => stations && {stations, capacity, cycle};
  return {
    bounds: () => [search.lower, search.upper],
    best: () => best(),
    leanest: () => best(),
    reason: () => operatorsReason(indexed.line, search),
    isOpen: () => isOpen(search),
    step: () => search.step(Infinity)
  };
}

function shortestCycle(prepared: PreparedLine, operators: number, context: SearchContext): Objective {
  const {indexed, instance} = prepared;
  const search = new CycleBisection(instance, operators, context);
  offerFirstBalance(prepared, search, operators, context.budget.secondsLeft);
  const time = (ticks: number): number => fromTicks(ticks, indexed.scale);
  const best = (): Solution | undefined =>
    search.best && {stations: search.best, capacity: search.grid.capacityAt(search.upper), cycle: search.upper};
  return {
    bounds: () => [time(search.lower), time(search.upper)],
    best,
    leanest(steps) {
      const solution = best();
      if (!solution || context.budget.stopped) return solution;
      const fewest = search.searchAt(solution.capacity);
      fewest.offer(solution.stations);
      advance(fewest, context.budget, steps);
      return {...solution, stations: fewest.best ?? solution.stations};
    },
    reason: () => cycleReason(indexed.line, operators, time(search.lower), search.boundSource),
    isOpen: () => search.lower < search.upper && !search.isStuck,
    step: () => search.step()
  };
}

function offerFirstBalance(prepared: PreparedLine, search: CycleBisection, operators: number, seconds: number): void {
  const byRule = stationsByRule(prepared, {stations: operators}, seconds);
  if (byRule) search.offer(byRule);
  const greedyAt = greedyStations(prepared.instance);
  const allWork = largest(ticksOf(prepared.instance));
  for (let cycle = search.lower; !search.best && cycle < allWork * GREEDY_GROWTH; cycle *= GREEDY_GROWTH) {
    const stations = greedyAt(search.grid.capacityAt(cycle));
    if (stations) search.offer(stations);
  }
}
