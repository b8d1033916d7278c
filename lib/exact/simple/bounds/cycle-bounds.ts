import type {Problem} from "../problem.js";
import {Scales} from "./scales.js";
import {tailStations} from "./tails.js";
import {classicWeightings, type Weighting} from "./weightings.js";

/** What shows that fewer stations cannot do. */
export type Reason = "work" | "packing" | "precedence" | "search";

const KEPT_WEIGHTINGS = 3;

/** All that is known about one cycle time without placing a task. */
export class CycleBounds {
  readonly cycle: number;
  /** Fewer stations cannot hold the line. */
  stations: number;
  reason: Reason = "work";
  /** The strongest weightings, which the search applies to what is left after each station. */
  readonly scales: Scales;
  /** `tailStations` from the front and from the back. */
  readonly tails: readonly Int32Array[];

  constructor({times, work, ends}: Problem, cycle: number) {
    this.cycle = cycle;
    this.scales = new Scales(times.length);
    this.stations = Math.max(1, Math.ceil(work / cycle));
    const strongest = classicWeightings(times, cycle).sort((a, b) => b.stations - a.stations);
    for (const weighting of strongest.slice(0, KEPT_WEIGHTINGS))
      if (weighting.stations > (0.9 * work) / cycle && weighting.stations !== work / cycle) this.add(weighting);

    this.tails = ends.map((end) => tailStations(times, end, cycle));
    // A task's own station is counted from both ends.
    const [front, back] = this.tails;
    for (let task = 0; task < times.length; task++) this.raise(front[task] + back[task] - 1, "precedence");
  }

  add(weighting: Weighting): void {
    this.scales.add(weighting);
    this.raise(Math.ceil(weighting.stations), "packing");
  }

  raise(stations: number, reason: Reason): void {
    if (stations <= this.stations) return;
    this.stations = stations;
    this.reason = reason;
  }
}
