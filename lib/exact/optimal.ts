import {refuse} from "../common/errors.js";
import {largest, sum} from "../common/numbers.js";
import {bundleTasks} from "../line/bundles.js";
import {requireBalanceable} from "../line/clashes.js";
import {fromTicks, toTicks} from "../line/exact-time.js";
import {type IndexedLine, indexLine} from "../line/indexed-line.js";
import {isSimple, type Line, type Target} from "../line/model.js";
import {judgedResult} from "../line/result.js";
import {Budget} from "./budget.js";
import type {OptimalOptions, OptimalResult} from "./optimal-result.js";

export type {OptimalOptions, OptimalResult};

/** The fewest stations for a cycle time, or the shortest cycle for a station count. */
export function solveOptimal(line: Line, target: Target, options: OptimalOptions = {}): OptimalResult {
  const budget = new Budget(options);
  const indexed = indexLine(line);
  requireBalanceable(indexed, bundleTasks(indexed), target);
  if (!isSimple(line)) refuse("not-simple", "The optimal method takes one model and no restrictions.");
  const [times] = indexed.ticks;
  let best: number[][];
  let lowerBound: number;
  if (target.cycleTime !== undefined) {
    const cycle = toTicks(target.cycleTime, indexed.scale);
    best = indexed.order.map((task) => [task]);
    lowerBound = Math.ceil(sum(times) / cycle);
    while (lowerBound < best.length) {
      const found = fit(indexed, cycle, best.length - 1, budget);
      if (found) best = found;
      else if (budget.stopped) break;
      else lowerBound = best.length;
    }
  } else {
    best = [[...indexed.order]];
    let low = Math.max(largest(times), Math.ceil(sum(times) / target.stations));
    for (let high = sum(times); low < high && !budget.stopped; ) {
      const cycle = (low + high) >>> 1;
      const found = fit(indexed, cycle, target.stations, budget);
      if (found) [best, high] = [found, cycle];
      else if (!budget.stopped) low = cycle + 1;
    }
    lowerBound = fromTicks(low, indexed.scale);
  }
  const balance = best.map((tasks) => ({tasks: tasks.map((task) => line.tasks[task].id)}));
  const answer = {method: "optimal", balance, lowerBound, boundReason: "A complete search found nothing better."};
  const smoothness = {status: "feasible", lowerBound: 0} as const;
  return {...judgedResult(indexed, target, answer, options), smoothness, stopped: budget.stopped ?? "finished"};
}

function fit(indexed: IndexedLine, cycle: number, most: number, budget: Budget): number[][] | undefined {
  const {order, predecessors, ticks} = indexed;
  const placed = new Uint8Array(order.length);
  const failed = new Map<string, number>();
  const stations: number[][] = [];
  const open = (work: number): boolean => {
    const key = placed.join("");
    if (!key.includes("0")) return true;
    if (stations.length >= (failed.get(key) ?? most) || work > (most - stations.length) * cycle) return false;
    failed.set(key, stations.length);
    stations.push([]);
    if (fill(0, cycle, work)) return true;
    stations.pop();
    return false;
  };
  const fill = (from: number, idle: number, work: number): boolean => {
    if (budget.spend()) return false;
    let isFull = true;
    for (const [position, task] of order.entries()) {
      if (placed[task] || ticks[0][task] > idle || predecessors[task].some((other) => !placed[other])) continue;
      isFull = false;
      if (position < from) continue;
      placed[task] = 1;
      stations[stations.length - 1].push(task);
      if (fill(position + 1, idle - ticks[0][task], work - ticks[0][task])) return true;
      stations[stations.length - 1].pop();
      placed[task] = 0;
    }
    return isFull && open(work);
  };
  return open(sum(ticks[0])) ? stations : undefined;
}
