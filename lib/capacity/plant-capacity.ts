import {refuse, refuseAll, requirePositive} from "../common/errors.js";
import {denoise, smallest} from "../common/numbers.js";
import {reversed, topologicalOrder} from "../line/graph.js";
import {feedersOf, type Plant} from "./plant.js";
import {equippedStages, goodPerOrder} from "./stage-needs.js";
import {type StageRate, stageRate} from "./stage-rate.js";
import {validatePlant} from "./validate.js";

export interface CapacityOptions {
  /** The running time that rates refer to, in the plant's unit: 1440 for a day in minutes. */
  readonly period: number;
  /** Good orders a period. The first stages then start only what that takes; without it they run flat out. */
  readonly demand?: number;
}

export interface StageCapacity extends StageRate {
  /** The good orders it does make, given what reaches it. */
  readonly output: number;
  /** The whole orders a period that reach it and are left waiting. */
  readonly backlog: number;
  /** Each feeding stage, with the orders' worth of its product a period that is left waiting here. */
  readonly feeders: readonly {readonly id: string; readonly backlog: number}[];
  /** The good orders it must deliver for each finished one. It is above 1 when a later stage scraps some. */
  readonly goodPerOrder: number;
  /** The part of its throughput that the plant's throughput uses. It is 1 at the bottleneck, whatever the demand. */
  readonly utilisation: number;
  /** The good orders it must deliver in the period: the plant's demand × `goodPerOrder`. */
  readonly demand?: number;
  /** Its demand ÷ its throughput. Above 1, it cannot keep up. */
  readonly load?: number;
  /** For the demand: its own machines, fastest first, then more like the fastest, with work shared freely. */
  readonly machinesNeeded?: number;
  /** Those of the machines needed that it lacks. */
  readonly machinesToAdd?: number;
}

export interface PlantCapacity {
  readonly stages: readonly StageCapacity[];
  /** The good orders a period that the slowest stage allows. */
  readonly throughput: number;
  /** The time between finished orders. */
  readonly cycleTime: number;
  /** The ids of the slowest stages: one, unless they tie. */
  readonly bottlenecks: readonly string[];
}

const MOST_PER_ORDER = 1e12;

/**
 * A stage makes the sum of what its machines make, and the plant makes what its slowest stage makes, less what later
 * stages scrap. Rates are steady averages: a breakdown lowers its own stage's rate, and never stops another.
 */
export function plantCapacity(plant: Plant, {period, demand}: CapacityOptions): PlantCapacity {
  refuseAll(validatePlant(plant));
  requirePositive(period, "The period");
  if (demand !== undefined) requirePositive(demand, "The demand");
  const rates = plant.stages.map((stage) => stageRate(stage, period, plant.allowanceBasis));
  const feeders = feedersOf(plant);
  const needed = goodPerOrder(rates, feeders);
  if (!needed.every((good) => good < MOST_PER_ORDER))
    refuse(
      "too-much-scrap",
      "So little survives all the stages that nothing can be planned. Check that each yield is the good share, not the scrap."
    );
  const equipped = demand === undefined ? [] : equippedStages(rates, feeders, demand);
  const throughput = smallest(rates.map((rate, index) => rate.throughput / needed[index]));
  const stages: StageCapacity[] = [];
  for (const index of topologicalOrder(reversed(feeders))) {
    const rate = rates[index];
    const feeding = feeders[index].map((feeder) => stages[feeder]);
    const ownDemand = demand && demand * needed[index];
    const arriving =
      feeding.length > 0 ? smallest(feeding.map(({output}) => output)) : (ownDemand ?? rate.throughput) / rate.yield;
    const started = Math.min(arriving, rate.throughput / rate.yield);
    const left = (supply: number): number => denoise(supply) - denoise(started);
    stages[index] = {
      ...rate,
      output: started * rate.yield,
      backlog: left(arriving),
      feeders: feeding.map((feeder) => ({id: feeder.id, backlog: left(feeder.output)})),
      goodPerOrder: needed[index],
      utilisation: (throughput * needed[index]) / rate.throughput,
      ...(ownDemand && {
        demand: ownDemand,
        load: denoise(ownDemand / rate.throughput),
        machinesNeeded: equipped[index].machinesNeeded,
        machinesToAdd: equipped[index].machinesToAdd
      })
    };
  }
  const bottlenecks = stages.filter((stage) => denoise(stage.utilisation) === 1).map((stage) => stage.id);
  return {stages, throughput, cycleTime: period / throughput, bottlenecks};
}
