import {roundTo} from "../../common/numbers.js";
import type {Reading} from "../../study/model.js";
import type {FibreData, MachineRow} from "./data.js";

/** What the reader can change. Speeds and counts are those of the proposal; the rest holds before and after. */
export interface FibreInputs {
  readonly sigma: number;
  readonly accuracy: number;
  readonly dropOutliers: boolean;
  /** The readings that the reader has edited, by `seriesId`. */
  readonly readings: Readonly<Record<string, readonly Reading[]>>;
  /** Of two orders' fibres, those that colouring 1 takes. Colouring 2 takes the rest. */
  readonly fibres: number;
  /** Of two orders' tubes, those that buffering 1 takes. */
  readonly tubes: number;
  /** Orders a day. Our copy gives none, so it starts at the whole orders that the proposal makes. */
  readonly demand: number;
  /** Machines, by stage. */
  readonly counts: Readonly<Record<string, number>>;
  /** Metres a minute, by `machineKey`. A machine left at the paper's speed keeps the paper's run minutes. */
  readonly speeds: Readonly<Record<string, number>>;
}

export function machineKey(stage: string, number: number | string): string {
  return `${stage}_${number}`;
}

/** A manual element has one series of readings, and a run has one for each machine. */
export function seriesId(element: string, machine: number | null): string {
  return machine === null ? element : `${element}_m${machine}`;
}

export function paperInputs(data: FibreData): FibreInputs {
  const {sigma, accuracy, fibres_on_first: fibres, tubes_on_first: tubes, demand} = data.parameters;
  const counts = data.stages.map(({id}) => [id, data.machines.filter(({stage}) => stage === id).length]);
  const speeds = data.machines.map((row) => [machineKey(row.stage, row.number), proposedSpeed(data, row)]);
  return {
    sigma,
    accuracy,
    dropOutliers: false,
    readings: {},
    fibres,
    tubes,
    demand,
    counts: Object.fromEntries(counts),
    speeds: Object.fromEntries(speeds)
  };
}

/** The proposal's speeds are not in our copy, so a changed one is read back from its run minutes. */
export function proposedSpeed({stages}: FibreData, machine: MachineRow): number {
  const length = stages.find(({id}) => id === machine.stage)?.piece_length ?? Number.NaN;
  return machine.proposed_run_minutes === null ? machine.speed : roundTo(length / machine.proposed_run_minutes, 0);
}
