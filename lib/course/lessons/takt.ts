import {availableTime, taktTime} from "../../capacity/takt.js";
import {short} from "../../common/format.js";
import {largest, sum} from "../../common/numbers.js";
import {outputRate} from "../../line/indicators.js";
import type {Line} from "../../line/model.js";
import {taktExercise} from "../kinds/takt.js";
import {HOUR} from "./examples.js";
import {asked, choiceOf, type Quiz} from "./quiz.js";

export const KETTLES = {length: 480, breaks: 30, demand: 900, loads: [24, 28, 40, 20]};
export const available = 60 * availableTime([{days: 1, timePerDay: KETTLES.length - KETTLES.breaks}]);

/** What a line of these stations can do in the kettle plant's day, with a picture of it as one task a station. */
export function paceOf(loads: readonly number[]): {
  line: Line;
  work: number;
  bottleneckTime: number;
  bottleneck: number;
  perDay: number;
} {
  const bottleneckTime = largest(loads);
  const tasks = loads.map((time, index) => ({id: `${index + 1}`, name: "This station's work", time, predecessors: []}));
  return {
    line: {tasks, unit: "s"},
    work: sum(loads),
    bottleneckTime,
    bottleneck: loads.indexOf(bottleneckTime) + 1,
    perDay: outputRate(bottleneckTime, available)
  };
}

export const takt = taktTime(available, KETTLES.demand);
export const today = paceOf(KETTLES.loads);
export const quickerStart = paceOf(KETTLES.loads.with(0, KETTLES.loads[0] / 2));
export const shared = paceOf([24, 28, 30, 30]);

const toasters = taktExercise({
  kind: "takt",
  difficulty: "medium",
  period: "day",
  shifts: [{count: 1, length: 480, breaks: 60}],
  demand: 560,
  loads: [38, 50, 42]
}).steps();
const relieved = [38, 50 - 15, 42];

export const quiz: Quiz = {
  prediction: choiceOf(
    `A new fixture halves the work at station 1, from ${KETTLES.loads[0]} s to ${KETTLES.loads[0] / 2} s. How many kettles does the line then make in a day?`,
    quickerStart.perDay / today.perDay,
    [
      [2, "Twice as many"],
      [today.work / quickerStart.work, `About ${short(100 * (today.work / quickerStart.work - 1), 0)} % more`],
      [1, "No more than before"]
    ],
    `Still ${short(quickerStart.perDay)}. Every kettle must pass station ${today.bottleneck}, which still takes ${today.bottleneckTime} s. Station 1 only has longer to wait.`
  ),
  questions: [
    asked(
      toasters,
      "takt",
      "A toaster line works one shift of 480 minutes, 60 of which are breaks. The demand is 560 a day. What is the takt?"
    ),
    asked(toasters, "output", "Its three stations take 38, 50 and 42 s. How many toasters can it make in a day?"),
    choiceOf(
      "A power driver saves 15 s at its second station. What is the bottleneck time now?",
      largest(relieved),
      [
        [relieved[1], `${relieved[1]} s`, "The second station could keep that pace, but the other two cannot."],
        [relieved[2], `${relieved[2]} s`],
        [sum(relieved), `${sum(relieved)} s`, "That is the work in one toaster. The stations work at the same time."]
      ],
      `The bottleneck has moved to the third station, which allows ${short(outputRate(largest(relieved), HOUR), 1)} an hour. Only ${50 - largest(relieved)} of the 15 s saved became output.`
    )
  ]
};
