import {refuseAll, requirePositive} from "../common/errors.js";
import {denoise, roundUp, smallest, sum} from "../common/numbers.js";
import {reversed, topologicalOrder} from "../line/graph.js";
import {evenShares, type MachineTime, machineTime} from "./machine-time.js";
import {feedersOf, type Plant, type Stage} from "./plant.js";
import {validatePlant} from "./validate.js";

export interface CapacityOptions {
  /** The running time that rates refer to, in the plant's unit: 1440 for a day in minutes. */
  readonly period: number;
  /** Orders a period. The first stages then start only that many; without it they run flat out. */
  readonly demand?: number;
}

export interface MachineCapacity extends MachineTime {
  /** Orders a period, on standard time. */
  readonly throughput: number;
  /** Its part of the stage's work, from 0 to 1. */
  readonly share: number;
}

export interface StageCapacity {
  readonly id: string;
  readonly machines: readonly MachineCapacity[];
  /** The orders it can make in a period. */
  readonly throughput: number;
  /** The orders it does make, given what reaches it. */
  readonly output: number;
  /** The whole orders a period that reach it and are left waiting. */
  readonly backlog: number;
  /** Each feeding stage, with the orders' worth of its product a period that is left waiting here. */
  readonly feeders: readonly {readonly id: string; readonly backlog: number}[];
  /** The part of its throughput that the plant's throughput uses. */
  readonly utilisation: number;
  /** For the demand: its own machines, fastest first, then more like the fastest, with work shared freely. */
  readonly machinesNeeded?: number;
}

export interface PlantCapacity {
  readonly stages: readonly StageCapacity[];
  /** The orders a period that the slowest stage allows. */
  readonly throughput: number;
  /** The time between finished orders. */
  readonly cycleTime: number;
  /** The ids of the slowest stages: one, unless they tie. */
  readonly bottlenecks: readonly string[];
}

/**
 * A stage makes the sum of what its machines make, and the plant makes what its slowest stage makes. Machines that
 * need 30 and 60 minutes an order make 2 + 1 orders an hour. Rates are steady averages: no breakdowns, no full stores.
 */
export function plantCapacity(plant: Plant, {period, demand}: CapacityOptions): PlantCapacity {
  refuseAll(validatePlant(plant));
  requirePositive(period, "The period");
  if (demand !== undefined) requirePositive(demand, "The demand");
  const rates = plant.stages.map((stage) => stageRate(stage, plant, period));
  const throughput = smallest(rates.map((rate) => rate.throughput));
  const feeders = feedersOf(plant);
  const stages: StageCapacity[] = [];
  for (const index of topologicalOrder(reversed(feeders))) {
    const rate = rates[index];
    const feeding = feeders[index].map((feeder) => stages[feeder]);
    const arriving = feeding.length > 0 ? smallest(feeding.map(({output}) => output)) : (demand ?? rate.throughput);
    const output = Math.min(arriving, rate.throughput);
    const left = (supply: number): number => denoise(supply) - denoise(output);
    stages[index] = {
      ...rate,
      output,
      backlog: left(arriving),
      feeders: feeding.map((feeder) => ({id: feeder.id, backlog: left(feeder.output)})),
      utilisation: throughput / rate.throughput,
      ...(demand === undefined ? {} : {machinesNeeded: machinesNeeded(rate.machines, demand)})
    };
  }
  const bottlenecks = stages.filter((stage) => denoise(stage.utilisation) === 1).map((stage) => stage.id);
  return {stages, throughput, cycleTime: period / throughput, bottlenecks};
}

function stageRate(stage: Stage, plant: Plant, period: number): Pick<StageCapacity, "id" | "machines" | "throughput"> {
  const times = stage.machines.map((machine) => machineTime(stage, machine, plant.allowanceBasis));
  const fixed = stage.machines.flatMap(({share}) => share ?? []);
  const shares = fixed.length > 0 ? fixed.map((share) => share / sum(fixed)) : evenShares(times.map((t) => t.standard));
  const machines = times.map((time, index) => ({...time, throughput: period / time.standard, share: shares[index]}));
  // The machine that takes longest over its share sets the pace. With even shares this is the sum of the throughputs.
  return {id: stage.id, machines, throughput: smallest(machines.map(({throughput, share}) => throughput / share))};
}

function machinesNeeded(machines: readonly MachineCapacity[], demand: number): number {
  const rates = machines.map(({throughput}) => throughput).sort((a, b) => b - a);
  let made = 0;
  for (const [index, rate] of rates.entries()) {
    made += rate;
    if (denoise(made) >= denoise(demand)) return index + 1;
  }
  return roundUp(rates.length + (demand - made) / rates[0]);
}
