// What the runs of a paced and an unpaced line have in common.
import {type FlowLine, placesOf, stepsPerUnit} from "../flow-line.js";
import type {Estimate, SimulatedStation, SimulationResult, TimeShares} from "../model.js";
import type {Batch} from "./intervals.js";

export interface RunLength {
  /** The units that leave the line before anything is measured. */
  readonly warmUp: number;
  readonly units: number;
  /** Called now and then with the share of the run that is done. */
  readonly onProgress?: (done: number) => void;
}

export interface Run
  extends Pick<SimulationResult, "wip" | "leadTime" | "completeShare" | "overrun" | "cycleIfStopped"> {
  readonly batches: readonly Batch[];
  readonly throughput: Estimate;
  readonly stations: readonly (TimeShares & Pick<SimulatedStation, "waiting" | "late">)[];
  /** The buffers were still filling or draining, so the interval may be too narrow. */
  readonly isUnsettled?: boolean;
}

const STEPS_BETWEEN_REPORTS = 2e6;

/** A paced line has no memory, so it needs no warm-up. An unpaced one starts empty, and its buffers must fill. */
export function warmUpFor(flow: FlowLine, units: number): number {
  if (flow.isPaced) return 0;
  return inWholeRepeats(flow, Math.max(200, units / 10, 10 * placesOf(flow)));
}

/** At least so many units, ending where the arrivals start again. */
export function inWholeRepeats({arrivals}: FlowLine, units: number): number {
  return Math.ceil(units / arrivals.length) * arrivals.length;
}

/** Counts units, and reports progress after every so much work. */
export class Ticker {
  private readonly every: number;
  private done = 0;
  private due: number;

  constructor(
    flow: FlowLine,
    private readonly length: RunLength
  ) {
    this.every = this.due = Math.ceil(STEPS_BETWEEN_REPORTS / stepsPerUnit(flow));
  }

  tick(): void {
    if (++this.done < this.due) return;
    this.due += this.every;
    this.length.onProgress?.(this.done / (this.length.warmUp + this.length.units));
  }
}
