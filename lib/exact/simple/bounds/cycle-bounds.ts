import type {SalbpInstance} from "../instance.js";
import {dualFeasibleWeightings, type Weighting} from "./dual-feasible-functions.js";
import {PackingBounds} from "./packing-bounds.js";
import {tailStations} from "./tails.js";

/** What shows that fewer stations cannot do. */
export type BoundKind = "work" | "packing" | "precedence" | "search";

const KEPT_WEIGHTINGS = 3;

/** All that is known about one cycle time without placing a task. */
export class CycleBounds {
  readonly cycle: number;
  /** Fewer stations cannot hold the line. */
  stations: number;
  reason: BoundKind = "work";
  /** The strongest weightings, which the search applies to what is left after each station. */
  readonly packing: PackingBounds;
  /** `tailStations` from the front and from the back. On a U they are 0, since followers can use the return leg. */
  readonly tails: readonly Int32Array[];

  constructor({times, work, ends, isU}: SalbpInstance, cycle: number) {
    this.cycle = cycle;
    this.packing = new PackingBounds(times.length);
    this.stations = Math.max(1, Math.ceil(work / cycle));
    const strongest = dualFeasibleWeightings(times, cycle).sort((a, b) => b.stations - a.stations);
    for (const weighting of strongest.slice(0, KEPT_WEIGHTINGS))
      if (weighting.stations > (0.9 * work) / cycle && weighting.stations !== work / cycle) this.add(weighting);

    this.tails = ends.map((end) => (isU ? new Int32Array(times.length) : tailStations(times, end, cycle)));
    // A task's own station is counted from both ends.
    const [front, back] = this.tails;
    for (let task = 0; task < times.length; task++) this.raise(front[task] + back[task] - 1, "precedence");
  }

  add(weighting: Weighting): void {
    this.packing.add(weighting);
    this.raise(Math.ceil(weighting.stations), "packing");
  }

  raise(stations: number, reason: BoundKind): void {
    if (stations <= this.stations) return;
    this.stations = stations;
    this.reason = reason;
  }
}
