import {fixed, percent, short} from "../../common/format.js";
import {range, roundTo, sum} from "../../common/numbers.js";
import {measureBalance} from "../../line/indicators.js";
import {weighted} from "../../line/mix.js";
import type {Balance, Line} from "../../line/model.js";
import {chaseGoals} from "../../sequencing/goal-chasing.js";
import {type SequenceResult, sequenceModels} from "../../sequencing/sequence.js";
import type {RunningOptions, SimulationResult} from "../../simulation/model.js";
import {simulateLine} from "../../simulation/simulate.js";
import {numberStep} from "../number-step.js";
import {HOUR} from "./examples.js";
import {choiceOf, type Quiz} from "./quiz.js";

export const LOAD = 30;
export const STATIONS: Balance = range(4).map((index) => ({tasks: [`${index + 1}`]}));
/** The kettle line of lesson 1, perfectly balanced. */
export const EVEN_LINE: Line = {
  unit: "s",
  tasks: STATIONS.map(({tasks: [id]}) => ({id, time: LOAD, predecessors: []}))
};
export const ON_PAPER = HOUR / LOAD;
export const USUAL_CV = 0.3;

/** Enough to hold the hourly output to about half a kettle, and few enough to follow a slider. */
const UNITS = 8000;

export function run(options: RunningOptions, line = EVEN_LINE): SimulationResult & {readonly perHour: number} {
  const result = simulateLine(
    line,
    line.tasks.map(({id}) => ({tasks: [id]})),
    {...options, units: UNITS}
  );
  return {...result, perHour: HOUR * result.throughput.mean};
}

export const BUFFER_SIZES = [0, 1, 2, 4, 8];

const LONG = 12;
const longLine = {unit: "s", tasks: range(LONG).map((index) => ({id: `${index + 1}`, time: LOAD, predecessors: []}))};
export const [shortRun, longRun] = [EVEN_LINE, longLine].map((line) => run({cv: USUAL_CV}, line));

export const MODELS = ["Plain", "Digital"];
export const TIMES = [24, 42];
export const MIX = {Plain: 8, Digital: 4};
const benchOf = (mix: Record<string, number>): Line => ({
  unit: "s",
  models: MODELS,
  mix,
  tasks: [{id: "Fit the controls", time: TIMES, predecessors: []}]
});
const BENCH = [{tasks: ["Fit the controls"]}];

export function sequenced(mix: Record<string, number>): SequenceResult & {readonly load: number} {
  const line = benchOf(mix);
  return {...sequenceModels(mix, {line, stations: BENCH}), load: measureBalance(line, BENCH).cycleTime};
}

const third = chaseGoals(["A", "B", "C"], [4, 2, 1])[2];

export const quiz: Quiz = {
  prediction: choiceOf(
    `With ${percent(USUAL_CV, 0)} variation and no buffers, these ${STATIONS.length} stations make ${short(shortRun.perHour, 0)} an hour. Another line has ${LONG} stations, also of ${LOAD} s each. What does it make?`,
    Math.sign(roundTo(longRun.perHour - shortRun.perHour, 0)),
    [
      [1, "More: the luck evens out"],
      [0, "The same"],
      [-1, "Less"]
    ],
    `It makes ${short(longRun.perHour, 0)} an hour. The luck does not even out, because a station that finishes early cannot save the time. The more stations there are, the likelier it is that one of them is late.`
  ),
  questions: [
    numberStep({
      id: "little",
      prompt: "A line makes 90 units an hour, and holds 18 units on average. How many minutes does a unit spend in it?",
      unit: "min",
      hint: "Little's law: the units in the line are the output times the time that each spends there.",
      value: (18 / 90) * 60,
      working: "18 ÷ 90 × 60",
      slips: [
        ["wrong-unit", 18 / 90, "That is the time in hours."],
        ["inverted", 90 / 18, "Divide the units in the line by the output, and not the other way round."]
      ]
    }),
    numberStep({
      id: "complete",
      prompt:
        "On a paced line, each of 6 stations finishes 95 % of its units in time. What share of the units is finished at every station?",
      unit: "%",
      hint: "A unit must be lucky at the first station, and at the second, and so on.",
      value: 100 * 0.95 ** 6,
      working: "0.95⁶",
      remark: "So each station must do much better than the share that you want for the line."
    }),
    numberStep({
      id: "weighted",
      prompt:
        "A station takes 40 s on model A and 70 s on model B. The demand is three of A for each B. What is its weighted load?",
      unit: "s",
      hint: "Weigh each time by its model's share of the demand.",
      value: weighted([40, 70], [0.75, 0.25]),
      working: `${fixed(0.75)} × 40 + ${fixed(0.25)} × 70`,
      slips: [["unweighted", sum([40, 70]) / 2, "That is the plain mean. Model A comes three times as often."]]
    }),
    choiceOf(
      "The mix is 4 of A, 2 of B and 1 of C, and the sequence begins A, B. Which model does goal chasing make third?",
      third.chosen,
      third.candidates.map(({model, behind}) => [
        model,
        model,
        `Its goal, less what has been made of it, is ${short(behind, 2)}. Another model is further behind.`
      ]),
      `After three units the goals are 12/7, 6/7 and 3/7. Taking off what has been made leaves ${third.chosen} furthest behind.`
    )
  ]
};
