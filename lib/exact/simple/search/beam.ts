import {fullSet, listTasks, type TaskSet} from "../task-set.js";
import {type Course, nextOpening} from "./course.js";
import {Frontier} from "./frontier.js";
import type {Loads, Opening} from "./loads.js";
import type {Question, Reply, Workspace} from "./question.js";
import {StateTable} from "./state-table.js";
import {NO_STATION, Trail} from "./trail.js";

/** How long the loads of one partial balance are listed, in a beam of width 1. */
const STEPS_A_STATION = 1000;
const STEPS_A_CANDIDATE = 25;
const MOST_BEATEN = 20;
const SHARE_OF_MEMORY = 1 / 12;

/** What a beam prefers. The cost of a partial balance never falls as it grows. */
export interface Guide {
  /** Only balances that cost less are wanted. */
  readonly limit: number;
  readonly firstCost: number;
  /** Starts `loads` on a partial balance. The other two methods then refer to that one. */
  start(loads: Loads, left: TaskSet, opening: Opening, cost: number, threshold: number): void;
  /** A load with more idle time would cost at least the threshold. */
  mostIdle(threshold: number): number;
  /** The cost with the current load. */
  costWith(loads: Loads): number;
}

/** The widest beam that the memory budget has room for. */
export function mostWidth({problem, budget, loads}: Workspace, stations: number): number {
  const frontiers = 8 * (StateTable.bytesPerSet(loads.left.length) + 24);
  const bytes = Trail.bytesPerBalance(problem.size, stations) + frontiers;
  return Math.max(1, Math.floor(Math.min(2 ** 29, budget.memoryBytes * SHARE_OF_MEMORY) / bytes));
}

/**
 * Fills station after station, and keeps only the `width` cheapest partial balances after each.
 * If it never had to drop one, the search was complete: a balance is the cheapest, and none means there is none.
 */
export function beamSearch(
  space: Workspace,
  question: Question,
  course: Course,
  width: number,
  guide: Guide
): {reply: Reply; isComplete: boolean} {
  const {problem, budget, loads, memory, trail} = space;
  const {cycle} = question.bounds;
  const left = fullSet(problem.size);
  const tasks = new Int32Array(problem.size);
  let [current, next] = [new Frontier(left.length, width), new Frontier(left.length, width)];
  let marks = [NO_STATION];
  let isComplete = true;
  let opening: Opening | undefined;
  trail.length = 0;
  current.offer(left, guide.firstCost, 0);
  while (current.size > 0) {
    const ranking = current.ranking();
    current.read(ranking[0], left);
    opening = nextOpening(space, question, course, left, opening, STEPS_A_STATION * width);
    const {end, open} = opening;
    const patience = Math.max(Math.sqrt(width), width / ranking.length);
    next.reset(guide.limit);
    for (const number of ranking) {
      if (current.costs[number] >= next.threshold) break;
      current.read(number, left);
      guide.start(loads, left, opening, current.costs[number], next.threshold);
      if (loads.work <= cycle) {
        const last = trail.add(marks[number], end.side, tasks, listTasks(left, tasks));
        return {reply: trail.stationsAt(last), isComplete};
      }
      const lastStep = budget.steps + patience * (STEPS_A_STATION + STEPS_A_CANDIDATE * loads.candidates.count);
      for (;;) {
        loads.mostIdle = Math.max(-1, Math.min(loads.mostIdle, guide.mostIdle(next.threshold))) | 0;
        if (!loads.next(lastStep, MOST_BEATEN * patience)) break;
        const cost = guide.costWith(loads);
        if (cost >= next.threshold || memory.rulesOut(loads.left, open - 1, cycle)) continue;
        next.offer(loads.left, cost, number);
        budget.spend(20 + 2 * left.length);
      }
      if (budget.isOver) return {reply: "unknown", isComplete: false};
      isComplete &&= !loads.isCut;
    }
    next.trim();
    isComplete &&= !next.isCut;
    const before = marks;
    marks = [];
    for (let number = 0; number < next.size; number++)
      marks.push(trail.add(before[next.parents[number]], end.side, tasks, next.lastLoad(number, current, tasks)));
    [current, next] = [next, current];
  }
  return {reply: isComplete ? "impossible" : "unknown", isComplete};
}
