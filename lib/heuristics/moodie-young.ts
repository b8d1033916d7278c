// Moodie and Young (1965). Phase 1 is the largest-candidate rule; phase 2, here, evens the stations out.
import {largest, range} from "../common/numbers.js";
import {type BundledLine, NO_ZONE} from "../line/bundles.js";
import {indexLine} from "../line/indexed-line.js";
import type {Line} from "../line/model.js";
import type {FilledStation} from "./fill-stations.js";
import type {RuleConventions} from "./options.js";
import {exchanged} from "./steps.js";

interface Move {
  /** The bundle that leaves the busier station. */
  readonly leaving: number;
  /** The bundle that it is traded for. */
  readonly arriving?: number;
  /** The ticks that the busier station loses. */
  readonly shift: number;
}

/** A move between two stations, or none for the last look at the busiest and the lightest. */
export interface Exchange {
  readonly from: number;
  readonly to: number;
  readonly loads: readonly [from: number, to: number];
  readonly move?: Move;
}

export interface MatrixRow {
  readonly id: string;
  /** The task's row of the P matrix: its immediate predecessors. */
  readonly predecessors: readonly string[];
  /** Its row of the F matrix: its immediate followers. */
  readonly followers: readonly string[];
}

// Counted in moves tried, not in seconds, so that the result is the same on every machine.
const MOST_EFFORT = 4e6;

/** The P and F matrices. A task is ready when its P row is empty; placing it strikes it from the rows its F row names. */
export function precedenceMatrices(line: Line): MatrixRow[] {
  const {predecessors, followers} = indexLine(line);
  const ids = (tasks: readonly number[]): string[] => tasks.map((task) => line.tasks[task].id);
  return line.tasks.map(({id}, task) => ({id, predecessors: ids(predecessors[task]), followers: ids(followers[task])}));
}

/** GOAL: the work that would make two stations equal. */
export function goalBetween(busyLoad: number, lightLoad: number): number {
  return (busyLoad - lightLoad) / 2;
}

/**
 * Phase 2. GOAL is half the gap between a busy and a light station. Any transfer or trade that shifts less than
 * 2 × GOAL narrows the gap, and the one nearest to GOAL is made. Pairs are tried from the busiest station and the
 * lightest inwards. Returns false if a very large line ran out of effort first.
 *
 * @example
 * ```js
 * import {balance} from "taktbook";
 *
 * // Phase 1 gives loads of 10 and 6. GOAL is 2, and trading 6 for 4 shifts just that.
 * const tasks = [6, 4, 4, 2].map((time, index) => ({id: `T${index}`, time, predecessors: []}));
 * const {stations} = balance({tasks}, {cycleTime: 10}, {method: "moodie-young"});
 * console.log(stations.map((station) => station.load).join(" "));
 * ```
 * ```text
 * 8 8
 * ```
 */
export function evenOut(
  bundled: BundledLine,
  stations: FilledStation[],
  trades: RuleConventions["trades"],
  observe?: (exchange: Exchange) => void
): boolean {
  const {bundles} = bundled;
  const stationOf = new Int32Array(bundles.length);
  stations.forEach((station, index) => {
    for (const bundle of station.bundles) stationOf[bundle] = index;
  });
  const loadOf = stations.map((station) => largest(station.loads));
  const ranked = range(stations.length);
  let effort = 0;

  const isAllowed = (bundle: number, target: number, partner?: number): boolean => {
    const {zone, apart, earliest, latest} = bundles[bundle];
    const {place, bundles: present} = stations[target];
    const after = (other: number): number => (other === partner ? stationOf[bundle] : stationOf[other]);
    return (
      earliest <= place &&
      place <= latest &&
      bundled.predecessors[bundle].every((other) => after(other) <= target) &&
      bundled.followers[bundle].every((other) => after(other) >= target) &&
      apart.every((other) => after(other) !== target) &&
      (zone === NO_ZONE || present.every((other) => other === partner || [NO_ZONE, zone].includes(bundles[other].zone)))
    );
  };

  // For one model, the lowest peak is the shift nearest to GOAL. It also carries over to several models.
  const bestMove = (from: number, to: number): Move | undefined => {
    const [busy, light] = [stations[from], stations[to]];
    let best: Move | undefined;
    let lowestPeak = loadOf[from];
    const consider = (leaving: number, arriving?: number): void => {
      let busyLoad = 0;
      let lightLoad = 0;
      for (let model = 0; model < busy.loads.length; model++) {
        effort++;
        const shift = bundles[leaving].ticks[model] - (arriving === undefined ? 0 : bundles[arriving].ticks[model]);
        busyLoad = Math.max(busyLoad, busy.loads[model] - shift);
        lightLoad = Math.max(lightLoad, light.loads[model] + shift);
        if (Math.max(busyLoad, lightLoad) >= lowestPeak) return;
      }
      if (!isAllowed(leaving, to, arriving) || (arriving !== undefined && !isAllowed(arriving, from, leaving))) return;
      best = {leaving, arriving, shift: loadOf[from] - busyLoad};
      lowestPeak = Math.max(busyLoad, lightLoad);
    };
    for (const leaving of busy.bundles) consider(leaving);
    for (const leaving of busy.bundles)
      if (effort < MOST_EFFORT) for (const arriving of light.bundles) consider(leaving, arriving);
    return best;
  };

  const nextExchange = (): Exchange => {
    ranked.sort((a, b) => loadOf[b] - loadOf[a] || a - b);
    effort += ranked.length;
    const last = ranked.length - 1;
    const pair = (from: number, to: number): Exchange => ({from, to, loads: [loadOf[from], loadOf[to]]});
    for (let busy = 0; busy < last; busy++)
      for (let light = last; loadOf[ranked[light]] < loadOf[ranked[busy]] && effort < MOST_EFFORT; light--) {
        const move = bestMove(ranked[busy], ranked[light]);
        if (move) return {...pair(ranked[busy], ranked[light]), move};
        if (trades === "extremes") return pair(ranked[0], ranked[last]);
      }
    return pair(ranked[0], ranked[last]);
  };

  const swapIn = (index: number, other: number, leaving: number[], arriving: number[]): void => {
    const station = stations[index];
    station.bundles = exchanged(station.bundles, leaving, arriving, other < index);
    for (let model = 0; model < station.loads.length; model++)
      station.loads[model] = station.bundles.reduce((load, bundle) => load + bundles[bundle].ticks[model], 0);
    for (const bundle of arriving) stationOf[bundle] = index;
    loadOf[index] = largest(station.loads);
  };

  for (;;) {
    const exchange = nextExchange();
    observe?.(exchange);
    const {from, to, move} = exchange;
    if (!move) return effort < MOST_EFFORT;
    const arriving = move.arriving === undefined ? [] : [move.arriving];
    swapIn(from, to, [move.leaving], arriving);
    swapIn(to, from, arriving, [move.leaving]);
  }
}
