// Where do more waiting places help most? Every plan is run on the same task times, so luck favours none.
import {refuse} from "../common/errors.js";
import {count} from "../common/format.js";
import {exceeds, range} from "../common/numbers.js";
import {warmUpFor} from "./engine/run.js";
import {recordedTimes} from "./engine/unit-times.js";
import {UnpacedLine} from "./engine/unpaced-line.js";
import type {FlowLine} from "./flow-line.js";
import {requireModestRun} from "./limits.js";

const USUAL_VISITS = 1e8;
const MOST_RECORDED = 2e6;
const FEWEST_UNITS = 2000;

/** How many runs the search may make, and how long each is. Throws an `InputError` if that is too much. */
export function searchSize(flow: FlowLine, places: number): {runs: number; units: number; warmUp: number} {
  const stations = flow.stations.length;
  const gaps = stations - 1;
  if (gaps === 0) refuse("bad-option", "A line of one station has no gap to add buffers to. Drop the buffer places.");
  const runs = places * gaps + 2 * Math.min(places, gaps) * gaps;
  const units = Math.ceil(Math.max(FEWEST_UNITS, Math.min(USUAL_VISITS / runs, MOST_RECORDED) / stations));
  const warmUp = warmUpFor({...flow, buffers: [...flow.buffers, places]}, units);
  const what = `Placing ${count(places, "buffer place")} among ${count(stations, "station")}`;
  requireModestRun(runs * (warmUp + units) * stations, what, "Ask for fewer places.");
  return {runs, units, warmUp};
}

/**
 * The places to add to each gap. They are put down one by one where each helps most, and then moved one by one for as
 * long as that helps. The plan is the best found, which is no proof.
 */
export function bestBufferPlaces(flow: FlowLine, places: number, onProgress?: (done: number) => void): number[] {
  const {runs, units, warmUp} = searchSize(flow, places);
  // The plan is chosen on other draws than those that measure it, or its gain would be overstated.
  const replay = recordedTimes(
    {...flow, seed: flow.seed + 1},
    Math.min(warmUp + units, MOST_RECORDED / flow.stations.length)
  );
  const tried = new Map<string, number>();
  const timeFor = (added: readonly number[]): number => {
    const known = tried.get(added.join());
    if (known !== undefined) return known;
    const line = new UnpacedLine({...flow, buffers: flow.buffers.map((own, gap) => own + added[gap])}, replay());
    // Timed from the empty line, so that every plan is judged on the very same units.
    for (let exits = 1; exits < warmUp + units; exits++) line.nextExit();
    const time = line.nextExit().leave;
    tried.set(added.join(), time);
    onProgress?.(Math.min(1, tried.size / runs));
    return time;
  };
  const gaps = range(flow.buffers.length);
  const withOneMore = (added: readonly number[]): number[] =>
    gaps
      // Where places help equally, the smallest buffer gets the next.
      .toSorted((a, b) => flow.buffers[a] + added[a] - flow.buffers[b] - added[b])
      .map((gap) => added.with(gap, added[gap] + 1))
      .reduce((best, plan) => (exceeds(timeFor(best), timeFor(plan)) ? plan : best));

  let plan = gaps.map(() => 0);
  for (let placed = 0; placed < places; placed++) plan = withOneMore(plan);
  for (let gap = 0, unchanged = 0; unchanged < gaps.length && tried.size < runs; gap = (gap + 1) % gaps.length) {
    const moved = plan[gap] > 0 ? withOneMore(plan.with(gap, plan[gap] - 1)) : plan;
    if (exceeds(timeFor(plan), timeFor(moved))) [plan, unchanged] = [moved, 0];
    else unchanged++;
  }
  return plan;
}
