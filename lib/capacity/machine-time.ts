import {requirePositive} from "../common/errors.js";
import {sum} from "../common/numbers.js";
import {type AllowanceBasis, normalTime, standardTime} from "../study/standard-time.js";
import type {Machine, Stage} from "./plant.js";

/** What one machine needs for a whole order. */
export interface MachineTime {
  readonly id: string;
  /** The running time a piece. */
  readonly runTime: number;
  /** Pieces × running time. */
  readonly running: number;
  /** Σ time × frequency over the manual elements. */
  readonly manual: number;
  readonly observed: number;
  readonly normal: number;
  readonly standard: number;
}

export function runTimeAt(speed: number, length: number): number {
  return requirePositive(length, "The piece length") / requirePositive(speed, "The speed");
}

/** The rating and the allowance apply to the whole observed time, running included. */
export function machineTime(stage: Stage, machine: Machine, allowanceBasis?: AllowanceBasis): MachineTime {
  const {pieces = 1, pieceLength = Number.NaN, elements = [], rating = 1, allowance = 0} = stage;
  const runTime = machine.runTime ?? runTimeAt(machine.speed ?? Number.NaN, pieceLength);
  const running = pieces * runTime;
  const manual = sum(elements.map(({time, frequency}) => time * frequency));
  const observed = running + manual;
  const normal = normalTime(observed, rating);
  const standard = standardTime(normal, allowance, allowanceBasis);
  return {id: machine.id, runTime, running, manual, observed, normal, standard};
}

/** The parts of a job, adding up to 1, with which machines that need these times alone all finish together. */
export function evenShares(times: readonly number[]): number[] {
  const rate = sum(times.map((time) => 1 / time));
  return times.map((time) => 1 / time / rate);
}
