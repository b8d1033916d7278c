import {count, duration, listed, short} from "../../common/format.js";
import {largest} from "../../common/numbers.js";
import {workContent} from "../../line/indicators.js";
import {type Line, longestTime} from "../../line/model.js";
import type {ShortestCycleGivens} from "../givens.js";
import {type Exercise, RIGHT, type Step, wrong} from "../model.js";
import {numberStep} from "../number-step.js";
import {faultOfBalance} from "./beat-the-rule.js";
import {asAnswers, feasibleBalances} from "./every-balance.js";
import {loadsOf, taskTable, wholeBalanceIn} from "./line-parts.js";

export function cycleBound(line: Line, stations: number): number {
  return Math.max(largest(line.tasks.map(longestTime)), Math.ceil(workContent(line) / stations));
}

/** For whole times: each cycle from the bound upwards is searched through, so the first that has a balance is proven. */
export function shortestCycleOf(line: Line, stations: number): {cycle: number; best: string[][]} {
  for (let cycle = cycleBound(line, stations); ; cycle++)
    for (const best of feasibleBalances(line, cycle, stations)) return {cycle, best};
}

export function shortestCycleExercise({line, stations}: ShortestCycleGivens): Exercise {
  const work = workContent(line);
  const longest = largest(line.tasks.map(longestTime));
  const bound = cycleBound(line, stations);
  const {cycle, best} = shortestCycleOf(line, stations);
  const key = best.map((ids) => ids.join(" ")).join(" | ");
  const proof =
    cycle === bound
      ? "That meets the bound, so no balance is quicker."
      : `A complete search finds no balance at ${duration(cycle - 1, line.unit)} or less, so the bound is out of reach.`;

  const boundStep = numberStep({
    id: "bound",
    prompt: "What is the lower bound on the cycle time, in whole seconds?",
    unit: line.unit,
    hint: "Some station gets at least an even share of the work, and some station gets the longest task.",
    value: bound,
    working: `max(⌈${work} ÷ ${stations}⌉, ${longest})`,
    slips: [
      ["longest-task", Math.ceil(work / stations), "That is the even share. Does every task fit into it?"],
      ["count-rounded", Math.floor(work / stations), "So short a cycle leaves some of the work over, so round up."],
      ["count-rounded", work / stations, "The division is right, but whole times give whole loads."]
    ]
  });
  const balanceStep: Step = {
    id: "balance",
    prompt: "Give a balance with the shortest possible cycle. Put | between stations.",
    form: "stations",
    hint: `Try the bound as the cycle time. If the tasks do not fit ${count(stations, "station")} in any way, add a second and try again.`,
    key,
    working: `${key} has loads of ${listed(loadsOf(line, best))}. ${proof} Any other balance as quick is right too.`,
    rightIf: `Any feasible balance with no load over ${cycle}`,
    everyAnswer: () => asAnswers(feasibleBalances(line, cycle, stations)),
    mark(answer) {
      const fault = faultOfBalance(line, answer, stations);
      if (fault) return fault;
      const reached = largest(loadsOf(line, wholeBalanceIn(line, answer) ?? []));
      if (reached === cycle) return RIGHT;
      return {
        ...wrong(
          `That is feasible, with a bottleneck time of ${duration(reached, line.unit)}. A quicker balance exists.`
        ),
        credit: 1 / 3
      };
    }
  };
  const stepsFor = (filled: readonly (readonly string[])[]): Step[] => {
    const reached = largest(loadsOf(line, filled));
    const efficiency = numberStep({
      id: "efficiency",
      prompt: `The line runs at that balance's bottleneck time. What is the efficiency of its ${count(stations, "station")}?`,
      unit: "%",
      hint: "Every station is paid for as long as the busiest one works.",
      value: (100 * work) / (stations * reached),
      working: `${short(work)} ÷ (${stations} × ${reached})`
    });
    return [boundStep, balanceStep, efficiency];
  };

  return {
    statement: [
      `This line has ${count(stations, "station")}, and should make as many units as it can. Find its shortest cycle.`
    ],
    tables: [taskTable(line)],
    line,
    steps: () => stepsFor(best),
    parts: (answers = []) => stepsFor(wholeBalanceIn(line, answers[1]) ?? best)
  };
}
