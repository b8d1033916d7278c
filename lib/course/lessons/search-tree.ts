// Branch and bound on the fan, small enough to follow by hand and to draw whole.
import {denoise, range, sum} from "../../common/numbers.js";
import {solveOptimal} from "../../exact/optimal.js";
import {checkBalance} from "../../line/check.js";
import {minimumStations, workContent} from "../../line/indicators.js";
import type {Balance} from "../../line/model.js";
import {timesOf} from "../kinds/line-parts.js";
import {CYCLE, FAN} from "./examples.js";

export interface Branch {
  readonly tasks: readonly string[];
  readonly idle: number;
}

/** The idle time of the stations filled so far. */
export function idleIn(filled: Balance, cycleTime = CYCLE): number {
  return denoise(
    filled.length * cycleTime -
      sum(
        timesOf(
          FAN,
          filled.flatMap(({tasks}) => tasks)
        )
      )
  );
}

/** Every next station that the judge allows and to which no task can be added, for searching by hand. */
export function branchesAfter(filled: Balance, cycleTime = CYCLE): Branch[] {
  const left = FAN.tasks.map(({id}) => id).filter((id) => !filled.some(({tasks}) => tasks.includes(id)));
  const allowed = range(2 ** left.length)
    .slice(1)
    .map((subset) => left.filter((_, bit) => subset & (1 << bit)))
    .filter((tasks) => {
      const rest = left.filter((id) => !tasks.includes(id));
      // What is left stands at one last station, whose load does not count.
      return checkBalance(FAN, [...filled, {tasks}, {tasks: rest}], cycleTime).every(
        ({rule, station}) => rule === "cycle-time" && station === filled.length + 2
      );
    });
  return allowed
    .filter((tasks) => !allowed.some((other) => other.length > tasks.length && tasks.every((id) => other.includes(id))))
    .map((tasks) => ({tasks, idle: idleIn([{tasks}], cycleTime)}));
}

export interface TreeNode {
  readonly tasks: readonly string[];
  /** The idle time of this station and all before it. */
  readonly idle: number;
  /** `cut` when that is over the budget, and `found` on the way to a whole balance. */
  readonly outcome: "cut" | "dead-end" | "found";
  readonly branches: readonly TreeNode[];
}

export interface SearchTree {
  /** The number of stations searched for. */
  readonly stations: number;
  readonly budget: number;
  readonly branches: readonly TreeNode[];
  readonly isFound: boolean;
  readonly fewest: number;
}

/**
 * The search that settles the optimum. If the theoretical minimum is out of reach, it is the search for one station
 * fewer than the optimum, in which every branch fails. Otherwise it is the search that reaches the minimum.
 */
export function provingTree(cycleTime: number): SearchTree {
  const fewest = solveOptimal(FAN, {cycleTime}).stations.length;
  const stations = Math.max(fewest - 1, minimumStations(workContent(FAN), cycleTime));
  const budget = stations * cycleTime - workContent(FAN);
  const leadsOn = ({outcome}: TreeNode): boolean => outcome === "found";
  const grow = (filled: Balance): TreeNode[] => {
    const nodes: TreeNode[] = [];
    for (const {tasks} of branchesAfter(filled, cycleTime).sort((a, b) =>
      a.tasks.join().localeCompare(b.tasks.join())
    )) {
      const next = [...filled, {tasks}];
      const idle = idleIn(next, cycleTime);
      const isWhole = next.flatMap((station) => station.tasks).length === FAN.tasks.length;
      const branches = idle > budget || isWhole ? [] : grow(next);
      nodes.push({
        tasks,
        idle,
        branches,
        outcome: idle > budget ? "cut" : isWhole || branches.some(leadsOn) ? "found" : "dead-end"
      });
      if (nodes.some(leadsOn)) break;
    }
    return nodes;
  };
  const branches = grow([]);
  return {stations, budget, branches, isFound: branches.some(leadsOn), fewest};
}
