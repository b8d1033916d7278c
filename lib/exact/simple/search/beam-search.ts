// Beam search over station loads, after Blum (2008). At width 1 it resembles the Hoffmann (1963) heuristic, which
// takes the load with the least idle time at each station.
import {fullSet, listTasks, type TaskSet} from "../task-set.js";
import {BeamLevel} from "./beam-level.js";
import {type Direction, nextStation} from "./direction.js";
import {LoadTree, ROOT} from "./load-tree.js";
import type {MaximalLoads, NextStation} from "./maximal-loads.js";
import type {Feasibility, SalbpF, SearchSpace} from "./salbp-f.js";
import {StateTable} from "./state-table.js";

/** The steps allowed for listing the loads of one partial balance, in a beam of width 1. */
const STEPS_A_STATION = 1000;
const STEPS_A_CANDIDATE = 25;
const MOST_DOMINATED = 20;
const SHARE_OF_MEMORY = 1 / 12;

/** What a beam prefers. The cost of a partial balance never falls as it grows. */
export interface BeamCost {
  /** Only balances that cost less are wanted. */
  readonly limit: number;
  readonly firstCost: number;
  /** Starts `loads` on a partial balance. The other two methods then refer to that one. */
  start(loads: MaximalLoads, left: TaskSet, station: NextStation, cost: number, threshold: number): void;
  /** A load with more idle time would cost at least the threshold. */
  mostIdle(threshold: number): number;
  /** The cost with the current load. */
  costWith(loads: MaximalLoads): number;
}

/** The widest beam that the memory budget has room for. */
export function widestBeam({instance, budget, loads}: SearchSpace, stations: number): number {
  const levels = 8 * (StateTable.bytesPerSet(loads.left.length) + 24);
  const bytes = LoadTree.bytesPerBalance(instance.size, stations) + levels;
  return Math.max(1, Math.floor(Math.min(2 ** 29, budget.memoryBytes * SHARE_OF_MEMORY) / bytes));
}

/**
 * Fills station after station, and keeps only the `width` cheapest partial balances after each.
 * If it never had to drop one, the search was complete: a balance is the cheapest, and none means there is none.
 */
export function beamSearch(
  space: SearchSpace,
  trial: SalbpF,
  direction: Direction,
  width: number,
  costing: BeamCost
): {outcome: Feasibility; isComplete: boolean} {
  const {instance, budget, loads, memory, tree} = space;
  const {cycle} = trial.bounds;
  const left = fullSet(instance.size);
  const tasks = new Int32Array(instance.size);
  let [current, next] = [new BeamLevel(left.length, width), new BeamLevel(left.length, width)];
  let nodes = [ROOT];
  let isComplete = true;
  let station: NextStation | undefined;
  tree.length = 0;
  current.offer(left, costing.firstCost, 0);
  while (current.size > 0) {
    const ranking = current.ranking();
    current.read(ranking[0], left);
    station = nextStation(space, trial, direction, left, station, STEPS_A_STATION * width);
    const {end, open} = station;
    const effort = Math.max(Math.sqrt(width), width / ranking.length);
    next.reset(costing.limit);
    for (const number of ranking) {
      if (current.costs[number] >= next.threshold) break;
      current.read(number, left);
      costing.start(loads, left, station, current.costs[number], next.threshold);
      if (loads.work <= cycle) {
        const last = tree.add(nodes[number], end.side, tasks, listTasks(left, tasks));
        return {outcome: tree.stationsAt(last), isComplete};
      }
      const lastStep = budget.steps + effort * (STEPS_A_STATION + STEPS_A_CANDIDATE * loads.candidates.count);
      for (;;) {
        loads.mostIdle = Math.max(-1, Math.min(loads.mostIdle, costing.mostIdle(next.threshold))) | 0;
        if (!loads.next(lastStep, MOST_DOMINATED * effort)) break;
        const cost = costing.costWith(loads);
        if (cost >= next.threshold || memory.rulesOut(loads.left, open - 1, cycle)) continue;
        next.offer(loads.left, cost, number);
        budget.spend(20 + 2 * left.length);
      }
      if (budget.isOver) return {outcome: "unknown", isComplete: false};
      isComplete &&= !loads.isCut;
    }
    next.trim();
    isComplete &&= !next.isCut;
    const before = nodes;
    nodes = [];
    for (let number = 0; number < next.size; number++)
      nodes.push(tree.add(before[next.parents[number]], end.side, tasks, next.lastLoad(number, current, tasks)));
    [current, next] = [next, current];
  }
  return {outcome: isComplete ? "impossible" : "unknown", isComplete};
}
