// What a simulation is asked, and what it answers. Times are in the line's unit, and shares run from 0 to 1.
import type {Balance} from "../line/model.js";

export const DISTRIBUTIONS = ["gamma", "normal", "lognormal"] as const;
export const PACES = ["unpaced", "paced"] as const;
export type Distribution = (typeof DISTRIBUTIONS)[number];

/** How the line runs. */
export interface RunningOptions {
  /** Standard deviation ÷ mean, for the tasks that have no `sd`. 1 is 100 %. Default: 0, which is fixed times. */
  readonly cv?: number;
  /** Default: `gamma`. A negative draw from the normal counts as 0. */
  readonly distribution?: Distribution;
  /** The waiting places between stations: one number for every gap, or one for each. Default: 0. */
  readonly buffers?: number | readonly number[];
  /** On an `unpaced` line a unit moves on when it is finished; a `paced` one moves every cycle. Default: `unpaced`. */
  readonly pace?: (typeof PACES)[number];
  /** For a paced line. Default: the shortest cycle that the stations allow on paper. */
  readonly cycleTime?: number;
  /** The demand for each model. Units arrive in its most level sequence. Default: the line's own mix. */
  readonly mix?: Readonly<Record<string, number>>;
  /** Instead of a mix: the order in which models arrive, over and over. */
  readonly sequence?: readonly string[];
  /** The same seed gives the same task times. Default: 1. */
  readonly seed?: number;
}

export interface SimulationOptions extends RunningOptions {
  /** The units measured after the warm-up. Default: 100,000, or a few more to end on a whole sequence. */
  readonly units?: number;
  /** The share of units that `safeCycle` finishes in time. Default: 0.95. */
  readonly complete?: number;
  /** Find where so many more waiting places help most. */
  readonly addBuffers?: number;
  /** Another balance of the same line, to run on the same task times. */
  readonly against?: Balance;
  /** Called now and then with the share of the work that is done. */
  readonly onProgress?: (done: number) => void;
}

/** An estimate with its 95 % confidence interval. */
export interface Estimate {
  readonly mean: number;
  readonly low: number;
  readonly high: number;
}

/** The shares of a station's time. They add up to 1. */
export interface TimeShares {
  readonly working: number;
  /** Waiting for a unit. */
  readonly starved: number;
  /** Holding a finished unit until there is room for it, or until a paced line moves. */
  readonly blocked: number;
}

export interface SimulatedStation extends TimeShares {
  readonly name?: string;
  readonly operators: number;
  /** The mean time that a unit needs here. */
  readonly load: number;
  /** The mean number of units waiting in front of the station. */
  readonly waiting: number;
  /** Unpaced: the share of the time for which this station's work set the line's pace. They add up to 1. */
  readonly holdsUp?: number;
  /** Paced: the share of units that this station did not finish in time. */
  readonly late?: number;
}

export interface SimulationResult {
  readonly pace: (typeof PACES)[number];
  /** Units a time unit. On a paced line, only those that were finished at every station count. */
  readonly throughput: Estimate;
  /** The throughput if every unit took the mean time at every station. */
  readonly paperThroughput: number;
  /** The cycle of a paced line, or the greatest load ÷ operators of an unpaced one. */
  readonly cycleTime: number;
  /** The mean number of units at stations and in buffers. */
  readonly wip: number;
  /** The mean time from entering the first station to leaving the last. */
  readonly leadTime: number;
  /** The share of units finished at every station in time. It is 1 on an unpaced line. */
  readonly completeShare: number;
  readonly stations: readonly SimulatedStation[];
  /** The station, from 1, that holds the others up most, or on a paced line is late most often. */
  readonly bottleneck: number;
  /** The shortest cycle at which a paced line would finish this `share` of units at every station in time. */
  readonly safeCycle: Estimate & {readonly share: number};
  /** Paced: the mean work that a unit is left short of, at all stations together. */
  readonly overrun?: number;
  /** Paced, with one operator a station: the mean cycle if the line waited for every late station. */
  readonly cycleIfStopped?: number;
  /** With `addBuffers`: the best places found, and the throughput that they add. */
  readonly bufferPlan?: {
    readonly added: readonly number[];
    readonly buffers: readonly number[];
    readonly throughput: Estimate;
    readonly gain: Estimate;
  };
  /** With `against`: the other balance's throughput, and this one's minus that. */
  readonly comparison?: {
    readonly throughput: Estimate;
    readonly paperThroughput: number;
    readonly difference: Estimate;
    /** `neither` when the interval of the difference includes 0. */
    readonly better: "this" | "other" | "neither";
  };
  readonly buffers: readonly number[];
  /** The order in which models arrived, over and over. */
  readonly sequence?: readonly string[];
  readonly units: number;
  readonly warmUp: number;
  /** The named options that were used. */
  readonly conventions: {readonly distribution: Distribution | "fixed"; readonly cv: number; readonly seed: number};
  readonly warnings: readonly string[];
}
