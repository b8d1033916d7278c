import {listed} from "../../common/format.js";
import {denoise, range, sum} from "../../common/numbers.js";
import {stationWindows} from "../../exact/integer-model/windows.js";
import {solveOptimal} from "../../exact/optimal.js";
import {applyRule} from "../../heuristics/apply-rule.js";
import {METHOD_NAMES} from "../../heuristics/explain.js";
import {checkBalance} from "../../line/check.js";
import {minimumStations, workContent} from "../../line/indicators.js";
import type {Balance} from "../../line/model.js";
import {EXERCISE_RULES} from "../givens.js";
import {idleBudgetStep} from "../kinds/beat-the-rule.js";
import {timesOf} from "../kinds/line-parts.js";
import {numberStep} from "../number-step.js";
import {CYCLE, FAN} from "./examples.js";
import {choiceOf, type Quiz} from "./quiz.js";

export const work = workContent(FAN);
export const bound = minimumStations(work, CYCLE);
export const budget = bound * CYCLE - work;
export const optimum = solveOptimal(FAN, {cycleTime: CYCLE});
export const byWeights = applyRule(FAN, {cycleTime: CYCLE}, {method: "rpw"});

export function rulesAt(cycleTime: number): {name: string; stations: number}[] {
  return EXERCISE_RULES.map((method) => ({
    name: METHOD_NAMES[method],
    stations: applyRule(FAN, {cycleTime}, {method}).stations.length
  }));
}

export interface Branch {
  readonly tasks: readonly string[];
  readonly idle: number;
}

/** The idle time of the stations filled so far. */
export function idleIn(filled: Balance): number {
  return denoise(
    filled.length * CYCLE -
      sum(
        timesOf(
          FAN,
          filled.flatMap(({tasks}) => tasks)
        )
      )
  );
}

/** Every next station that the judge allows and to which no task can be added, for searching by hand. */
export function branchesAfter(filled: Balance): Branch[] {
  const left = FAN.tasks.map(({id}) => id).filter((id) => !filled.some(({tasks}) => tasks.includes(id)));
  const allowed = range(2 ** left.length)
    .slice(1)
    .map((subset) => left.filter((_, bit) => subset & (1 << bit)))
    .filter((tasks) => {
      const rest = left.filter((id) => !tasks.includes(id));
      // What is left stands at one last station, whose load does not count.
      return checkBalance(FAN, [...filled, {tasks}, {tasks: rest}], CYCLE).every(
        ({rule, station}) => rule === "cycle-time" && station === filled.length + 2
      );
    });
  return allowed
    .filter((tasks) => !allowed.some((other) => other.length > tasks.length && tasks.every((id) => other.includes(id))))
    .map((tasks) => ({tasks, idle: idleIn([{tasks}])}));
}

const [{earliest, models}] = stationWindows(FAN, 15, 6).filter(({task}) => task === "F");
const long = [11, 12, 13, 11];

export const quiz: Quiz = {
  prediction: choiceOf(
    `At ${CYCLE} s, all ${EXERCISE_RULES.length} rules need ${byWeights.stations.length} stations. With ${bound}, the whole line could idle for only ${budget} s. Can it be done with ${bound}?`,
    optimum.stations.length === bound,
    [
      [false, "No"],
      [true, "Yes"]
    ],
    "It can. Rules that agree prove nothing, since they share a weakness: each takes the best-looking task now, and never goes back."
  ),
  questions: [
    {
      ...idleBudgetStep(FAN, 16, 4),
      prompt: `The fan has ${work} s of work. You are searching for 4 stations at a cycle time of 16 s. How much idle time can the line afford in all?`
    },
    choiceOf(
      `Four tasks take ${listed(long)} s, in any order, and the cycle time is ${CYCLE} s. A rule uses four stations. Is that optimal?`,
      solveOptimal({tasks: long.map((time, index) => ({id: `${index}`, time, predecessors: []}))}, {cycleTime: CYCLE})
        .stations.length,
      [
        [
          minimumStations(sum(long), CYCLE),
          `No: ⌈${sum(long)} ÷ ${CYCLE}⌉ stations will do`,
          "That bound says what is impossible, and promises nothing. Try putting any two of them together."
        ],
        [long.length, "Yes"]
      ],
      "Each task takes more than half the cycle, so no two can share a station. That bound meets the rule's answer, and the proof needs no search."
    ),
    numberStep({
      id: "window",
      prompt:
        "At a cycle time of 15 s, what is the earliest station that the fan's task F could take, judging by the work up to and including it?",
      hint: "Add the times of F and of every task that must come before it. How many stations does that fill?",
      value: earliest,
      working: `A, B, C, D and F take ${models[0].workUpTo} s, and ⌈${models[0].workUpTo} ÷ 15⌉`,
      remark: "The model needs no variable for F at any station before that.",
      slips: [["rounded-down", earliest - 1, "That many stations cannot hold F and everything before it."]]
    })
  ]
};
