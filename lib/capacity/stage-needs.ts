// What a demand asks of each stage. Scrap is made up for by the stages before it, so this works back from the end.
import {denoise, largest, roundUp, sum} from "../common/numbers.js";
import {type Arcs, reversed, topologicalOrder} from "../line/graph.js";
import type {StageRate} from "./stage-rate.js";

/** A stage once it has what the demand takes. */
export interface EquippedStage {
  /** Its own machines, fastest first, then more like the fastest, with work shared freely. */
  readonly machinesNeeded: number;
  readonly machinesToAdd: number;
  /** Its fixed shares hold it below the demand, so work has to go to whichever machine is free. */
  readonly isReshared: boolean;
  /** The good orders that it must deliver, as a share of those that it then can. */
  readonly load: number;
  readonly yield: number;
}

/** Visits each stage after those that it feeds, with the good orders that it must deliver for one finished order. */
function backwards<Result extends {readonly yield: number}>(
  feeders: Arcs,
  visit: (stage: number, goodPerOrder: number) => Result
): Result[] {
  const fed = reversed(feeders);
  const results: Result[] = [];
  const started: number[] = [];
  for (const stage of topologicalOrder(feeders)) {
    // One order's worth serves every stage that it feeds, so the one that scraps most decides.
    const good = largest([1, ...fed[stage].map((next) => started[next])]);
    results[stage] = visit(stage, good);
    started[stage] = good / results[stage].yield;
  }
  return results;
}

/**
 * For each stage, the good orders that it must deliver for one finished order: 1 ÷ the yields of the stages after it.
 *
 * @example
 * ```js
 * import {goodPerOrder} from "./stage-needs.js";
 *
 * const chain = [[], [0], [1]];
 * console.log(goodPerOrder([{yield: 0.9}, {yield: 0.5}, {yield: 0.8}], chain).join(" "));
 * ```
 * ```text
 * 2.5 1.25 1
 * ```
 */
export function goodPerOrder(rates: readonly Pick<StageRate, "yield">[], feeders: Arcs): number[] {
  return backwards(feeders, (stage, good) => ({good, yield: rates[stage].yield})).map(({good}) => good);
}

/** Adds machines wherever the demand needs them. They can change a stage's yield, which the earlier stages allow for. */
export function equippedStages(rates: readonly StageRate[], feeders: Arcs, demand: number): EquippedStage[] {
  return backwards(feeders, (stage, good) => equipped(rates[stage], demand * good));
}

function equipped({machines, throughput, yield: good}: StageRate, demand: number): EquippedStage {
  const fastestFirst = machines.toSorted((a, b) => b.throughput - a.throughput);
  const rates = fastestFirst.map((machine) => machine.throughput);
  const machinesNeeded = machinesFor(rates, demand);
  if (denoise(throughput) >= denoise(demand))
    return {machinesNeeded, machinesToAdd: 0, isReshared: false, load: demand / throughput, yield: good};
  const machinesToAdd = Math.max(0, machinesNeeded - machines.length);
  const made = sum(rates) + machinesToAdd * rates[0];
  const starts = fastestFirst.map((machine) => machine.throughput / machine.yield);
  return {
    machinesNeeded,
    machinesToAdd,
    isReshared: denoise(sum(rates)) > denoise(throughput),
    load: demand / made,
    yield: made / (sum(starts) + machinesToAdd * starts[0])
  };
}

function machinesFor(rates: readonly number[], demand: number): number {
  let made = 0;
  for (const [index, rate] of rates.entries()) {
    made += rate;
    if (denoise(made) >= denoise(demand)) return index + 1;
  }
  return roundUp(rates.length + (demand - made) / rates[0]);
}
