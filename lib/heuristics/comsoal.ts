// COMSOAL (Arcus, 1966): fill the stations at random many times and keep the best.
import {largest, sum} from "../common/numbers.js";
import {seededRandom} from "../common/random.js";
import type {Filling} from "./fill-stations.js";

const MOST_TRIALS = 200;
const MOST_EFFORT = 1e7;

/** Fewer trials on large lines, by size and not by the clock, so that a seed always gives the same balance. */
export function trialCount(tasks: number): number {
  return Math.max(1, Math.min(MOST_TRIALS, Math.floor(MOST_EFFORT / tasks ** 2)));
}

/**
 * The seed of the trial with the fewest stations, and among those the most even loads.
 *
 * @example
 * ```js
 * import {balance} from "taktbook";
 *
 * // Longest first needs three stations here. Chance finds 5 + 3 + 2 and 4 + 3 + 3.
 * const tasks = [5, 4, 3, 3, 3, 2].map((time, index) => ({id: `T${index}`, time, predecessors: []}));
 * console.log(balance({tasks}, {cycleTime: 10}, {method: "comsoal", seed: 7}).stations.length);
 * ```
 * ```text
 * 2
 * ```
 */
export function bestTrialSeed(fill: (trialSeed: number) => Filling, seed: number, trials: number): number {
  const random = seededRandom(seed);
  const seeds = Array.from({length: trials}, () => Math.floor(random() * 2 ** 32));
  if (trials === 1) return seeds[0];
  const scored = seeds.map((trialSeed) => {
    const {stations, missed} = fill(trialSeed);
    const squares = sum(stations.map((station) => largest(station.loads) ** 2));
    return {trialSeed, stations: missed === undefined ? stations.length : Number.MAX_SAFE_INTEGER, squares};
  });
  return scored.sort((a, b) => a.stations - b.stations || a.squares - b.squares)[0].trialSeed;
}
