// What one stage can make on its own, after the losses of overall equipment effectiveness (OEE).
import {smallest, sum} from "../common/numbers.js";
import {evenShares, type MachineTime, machineTime} from "./machine-time.js";
import type {Effectiveness, Plant, Stage} from "./plant.js";

export interface MachineCapacity extends MachineTime, Required<Effectiveness> {
  /** Availability × performance × yield. */
  readonly oee: number;
  /** Good orders a period: period ÷ standard time × OEE. */
  readonly throughput: number;
  /** Its part of the stage's work, from 0 to 1. */
  readonly share: number;
}

export interface StageRate {
  readonly id: string;
  readonly machines: readonly MachineCapacity[];
  /** The good orders it can make in a period. */
  readonly throughput: number;
  /** The share of what it starts that is good. */
  readonly yield: number;
  /** The share of its machines' busy time that goes into good orders at the standard pace. */
  readonly oee: number;
}

/** The time for which one order holds a machine, with its stops and its slower pace. */
export function busyTime({standard, availability, performance}: Omit<MachineCapacity, "share">): number {
  return standard / (availability * performance);
}

/**
 * A stage makes the sum of what its machines make, if work goes to whichever is free.
 *
 * @example
 * ```js
 * import {stageRate} from "./stage-rate.js";
 *
 * const press = {id: "1", runTime: 2, availability: 0.9, performance: 0.8, yield: 0.75};
 * const {oee, throughput} = stageRate({id: "Press", machines: [press]}, 480);
 * console.log(oee.toFixed(2), throughput.toFixed(1));
 * ```
 * ```text
 * 0.54 129.6
 * ```
 */
export function stageRate(stage: Stage, period: number, basis?: Plant["allowanceBasis"]): StageRate {
  const rated = stage.machines.map((machine) => {
    const time = machineTime(stage, machine, basis);
    const factor = (name: keyof Effectiveness): number => machine[name] ?? stage[name] ?? 1;
    const factors = {availability: factor("availability"), performance: factor("performance"), yield: factor("yield")};
    const oee = factors.availability * factors.performance * factors.yield;
    return {...time, ...factors, oee, throughput: (period / time.standard) * oee};
  });
  const fixed = stage.machines.flatMap(({share}) => share ?? []);
  const shares = fixed.length > 0 ? fixed.map((share) => share / sum(fixed)) : evenShares(rated.map(busyTime));
  const machines = rated.map((machine, index) => ({...machine, share: shares[index]}));
  const overMachines = (value: (machine: MachineCapacity) => number): number =>
    sum(machines.map((machine) => machine.share * value(machine)));
  // The machine that takes longest over its share sets the pace. With even shares they all take equally long.
  const started = smallest(machines.map((machine) => period / busyTime(machine) / machine.share));
  // Taken from the scrap, so that a stage without any yields exactly 1.
  const good = 1 - overMachines((machine) => 1 - machine.yield);
  const oee = overMachines((machine) => machine.standard * machine.yield) / overMachines(busyTime);
  return {id: stage.id, machines, throughput: started * good, yield: good, oee};
}
