import {refuse, requirePositive} from "../../common/errors.js";
import {count} from "../../common/format.js";
import {largest, range, smallest} from "../../common/numbers.js";
import {fromTicks, toTicks} from "../../line/exact-time.js";
import {type Arcs, membersOf, reachable} from "../../line/graph.js";
import {indexLine} from "../../line/indexed-line.js";
import {type Line, modelCount} from "../../line/model.js";
import type {CycleTimes, StationWindow} from "./types.js";

/**
 * Each task's earliest and latest station on a line of `places` stations (Gökçen and Erel, 1998): it cannot come
 * before the stations that its predecessors fill, and must leave enough for its followers.
 *
 * @example
 * ```js
 * import {stationWindows} from "./windows.js";
 *
 * const tasks = [
 *   {id: "A", time: 8, predecessors: []},
 *   {id: "B", time: 7, predecessors: ["A"]}
 * ];
 * console.log(stationWindows({tasks}, 10, 3).map(({earliest, latest}) => `${earliest} to ${latest}`).join(", "));
 * ```
 * ```text
 * 1 to 2, 2 to 3
 * ```
 */
export function stationWindows(line: Line, cycleTime: CycleTimes, places: number): StationWindow[] {
  const {ticks, scale, predecessors, followers} = indexLine(line);
  const capacities = cycleTimesOf(line, cycleTime).map((cycle) => Math.max(1, toTicks(cycle, scale)));
  const workAlong = (arcs: Arcs): number[][] =>
    reachable(arcs).map((set, task) => {
      const others = membersOf(set);
      return ticks.map((own) => others.reduce((work, other) => work + own[other], own[task]));
    });
  const [upTo, from] = [workAlong(predecessors), workAlong(followers)];
  return line.tasks.map((task, index) => {
    const models = capacities.map((capacity, model) => ({
      workUpTo: fromTicks(upTo[index][model], scale),
      workFrom: fromTicks(from[index][model], scale),
      earliest: Math.max(1, Math.ceil(upTo[index][model] / capacity)),
      latest: places + 1 - Math.max(1, Math.ceil(from[index][model] / capacity))
    }));
    return {
      task: task.id,
      earliest: largest([task.earliest ?? 1, ...models.map((window) => window.earliest)]),
      latest: smallest([task.latest ?? places, ...models.map((window) => window.latest)]),
      models
    };
  });
}

export function cycleTimesOf(line: Line, cycleTime: CycleTimes): number[] {
  const models = modelCount(line);
  const cycles = typeof cycleTime === "number" ? range(models).map(() => cycleTime) : cycleTime;
  if (cycles.length !== models) {
    const mismatch = `${count(cycles.length, "cycle time")} for ${count(models, "model")}`;
    refuse("bad-target", `There ${cycles.length === 1 ? "is" : "are"} ${mismatch}. Give one for all, or one for each.`);
  }
  return cycles.map((cycle) => requirePositive(cycle, "The cycle time"));
}
