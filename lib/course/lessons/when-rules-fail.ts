import {listed} from "../../common/format.js";
import {sum} from "../../common/numbers.js";
import {stationWindows} from "../../exact/integer-model/windows.js";
import {solveOptimal} from "../../exact/optimal.js";
import {applyRule} from "../../heuristics/apply-rule.js";
import {METHOD_NAMES} from "../../heuristics/explain.js";
import {minimumStations, workContent} from "../../line/indicators.js";
import {EXERCISE_RULES} from "../givens.js";
import {idleBudgetStep} from "../kinds/beat-the-rule.js";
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
