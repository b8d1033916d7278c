import {balance} from "../../balance.js";
import {count, fixed, short} from "../../common/format.js";
import {largest, sum} from "../../common/numbers.js";
import type {OptimalResult} from "../../exact/optimal.js";
import {bulletinTerms} from "../../line/bulletin.js";
import {checkBalance} from "../../line/check.js";
import {measureBalance, minimumStations, workContent} from "../../line/indicators.js";
import {type Line, type LineOptions, longestTime} from "../../line/model.js";
import {operatorsFor} from "../../line/operators.js";
import {rebalance} from "../../rebalance/rebalance.js";
import {numberStep} from "../number-step.js";
import {HOUR, LAMP} from "./examples.js";
import {choiceOf, type Quiz} from "./quiz.js";

const OPERATIONS: [name: string, time: number, machine: string][] = [
  ["Mark the pocket", 12, "manual"],
  ["Hem the pocket", 19, "lockstitch"],
  ["Attach the pocket", 56, "lockstitch"],
  ["Finish the edges", 41, "overlock"],
  ["Make the straps", 17, "lockstitch"],
  ["Attach the straps", 44, "lockstitch"],
  ["Trim and fold", 15, "manual"]
];

/** An invented bulletin. Its rows are in sewing order. */
export const APRON: Line = {
  unit: "s",
  keepOrder: true,
  tasks: OPERATIONS.map(([name, time, machine], index) => ({
    id: "ABCDEFG"[index],
    name,
    time,
    machine,
    predecessors: []
  }))
};
export const APRON_CYCLE = 30;
export const MOST_A_STATION = 3;
export const work = workContent(APRON);
export const longest = largest(APRON.tasks.map(longestTime));

export function staffed(cycleTime: number, options: LineOptions = {}): OptimalResult {
  return balance(APRON, {cycleTime}, {maxOperators: MOST_A_STATION, ...options});
}

export function withOperators(operators: number, maxMachines: number): OptimalResult {
  return balance(APRON, {operators}, {maxOperators: MOST_A_STATION, maxMachines});
}

/** Each operation staffed by itself, as most bulletins are. */
export const oneByOne = measureBalance(
  APRON,
  APRON.tasks.map((task) => ({tasks: [task.id], operators: operatorsFor(longestTime(task), APRON_CYCLE)})),
  {cycleTime: APRON_CYCLE}
);
export const joined = staffed(APRON_CYCLE);

export const U_CYCLE = 21;

export function bothShapes(cycleTime: number): {straight: OptimalResult; u: OptimalResult} {
  return {straight: balance(LAMP, {cycleTime}), u: balance(LAMP, {cycleTime}, {shape: "u"})};
}

const TODAY = ["G", "ABC", "DEF", "H"];
export const RUNNING: Line = {
  ...LAMP,
  tasks: LAMP.tasks.map((task) => ({...task, station: `${1 + TODAY.findIndex((ids) => ids.includes(task.id))}`}))
};
export const frontier = rebalance(RUNNING);

const shirts = {smv: 18, operators: 27, efficiency: 0.8};
const shirtTerms = bulletinTerms(
  measureBalance({tasks: [{id: "Shirt", time: shirts.smv, predecessors: []}]}, [
    {tasks: ["Shirt"], operators: shirts.operators}
  ]),
  HOUR / 60,
  shirts.efficiency
);
const chain: Line = {keepOrder: true, tasks: [..."ABCD"].map((id) => ({id, time: 1, predecessors: []}))};
const withA = [..."BCD"].filter((id) => {
  const rest = [..."BCD"].filter((other) => other !== id);
  return checkBalance(chain, [{tasks: ["A", id], back: [id]}, {tasks: rest}]).length === 0;
});

export const quiz: Quiz = {
  prediction: choiceOf(
    `At ${APRON_CYCLE} s, staffing each operation by itself takes ${oneByOne.operators} people. Now neighbouring operations may share a station, of up to ${MOST_A_STATION} operators. How many people are needed?`,
    joined.operators,
    [oneByOne.operators, oneByOne.operators - 1, minimumStations(work, APRON_CYCLE)].map((people) => [
      people,
      `${people} people`
    ]),
    `${count(joined.operators, "person", "people")} will do, and ${work} s of work allows no fewer. Rounding up wastes part of a person at every station, so fewer and larger stations waste less.`
  ),
  questions: [
    numberStep({
      id: "operators",
      prompt: "An operation takes 95 s, and the cycle time is 30 s. How many operators does its station need?",
      hint: "Each operator adds one cycle to the time that the station has.",
      value: operatorsFor(95, 30),
      working: `95 ÷ 30 = ${fixed(95 / 30)}, and ⌈${fixed(95 / 30)}⌉`,
      slips: [["count-rounded", Math.floor(95 / 30), "Three operators have only 90 s for each piece."]]
    }),
    numberStep({
      id: "target",
      prompt: `A shirt's SMV is ${shirts.smv} minutes. What is the target an hour for ${shirts.operators} operators, at an efficiency of ${short(100 * shirts.efficiency)} %?`,
      unit: "pieces",
      hint: "Count the minutes that they work in an hour, and divide by the minutes in one shirt.",
      value: shirtTerms.targetPerHour,
      working: `${shirts.operators} × 60 ÷ ${shirts.smv} × ${shirts.efficiency}`,
      slips: [
        [
          "inverted",
          shirtTerms.targetPerHour / shirts.efficiency ** 2,
          "A lower efficiency lowers the target, so multiply by it."
        ]
      ]
    }),
    choiceOf(
      "Tasks A, B, C and D must be done in that order. The first operator of a U does A on the way out. Which one other task could she do on the return leg?",
      withA.join(),
      [
        ["B", "B", "On the return leg, B would be done after C and D."],
        ["C", "C", "On the return leg, C would be done after D."],
        ["D", "D"]
      ],
      "The first operator stands at the entrance and at the exit, so she can do the first task and the last."
    ),
    numberStep({
      id: "bottleneck",
      prompt: "Three stations carry 50, 84 and 27 s, with 2, 3 and 1 operators. What is the line's bottleneck time?",
      unit: "s",
      hint: "Divide each station's load by its operators first.",
      value: largest([50 / 2, 84 / 3, 27]),
      working: "max(50 ÷ 2, 84 ÷ 3, 27 ÷ 1)",
      slips: [
        ["mean-for-bottleneck", sum([50, 84, 27]) / 6, "That is the pitch time. Only a perfectly even line runs at it."]
      ]
    })
  ]
};
