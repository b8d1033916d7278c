// One line carried from its stopwatch readings to its indicators.
import {short} from "../../common/format.js";
import {denoise, largest, mean, roundTo} from "../../common/numbers.js";
import {workContent} from "../../line/indicators.js";
import type {Line} from "../../line/model.js";
import {normalTime, standardTime} from "../../study/standard-time.js";
import type {WholeLineGivens} from "../givens.js";
import type {Exercise, Step} from "../model.js";
import {numberStep} from "../number-step.js";
import {type RuleWork, ruleInWords, ruleWork, type Worked} from "./by-rule.js";
import {smoothnessStep} from "./indicators.js";
import {efficiencyStep, fewestStationsStep, loadsOf, numberGiven} from "./line-parts.js";
import {ruleName} from "./rule.js";
import {calendarInWords, secondsIn, taktSteps} from "./takt.js";

type Element = WholeLineGivens["elements"][number];

export function unroundedTime({readings, rating}: Element, allowance: number): number {
  return denoise(standardTime(normalTime(mean(readings), rating), allowance, "job"));
}

export function lineWithTimes(elements: readonly Element[], times: readonly number[]): Line {
  return {unit: "s", tasks: elements.map(({id, predecessors}, index) => ({id, time: times[index], predecessors}))};
}

export function wholeLineExercise(givens: WholeLineGivens): Exercise {
  const {elements, allowance, rule, demand} = givens;
  const takt = secondsIn(givens) / demand;
  const line = lineWithTimes(
    elements,
    elements.map((element) => roundTo(unroundedTime(element, allowance), 0))
  );
  const opening = [...elements.map((element) => timeStep(element, allowance)), taktSteps(givens)[1]];
  const exact = ruleWork({line, cycleTime: takt, rule});
  const around = (timed: Line, cycleTime: number, {steps, filled}: Worked): Step[] => {
    const loads = loadsOf(timed, filled);
    return [
      ...opening,
      fewestStationsStep(workContent(timed), cycleTime, "takt"),
      ...steps,
      efficiencyStep(loads, cycleTime),
      smoothnessStep(loads, cycleTime, "s")
    ];
  };
  const stationsAt = opening.length + 1;
  const followed = new Map<string, RuleWork>();

  return {
    statement: [
      `Each task was timed ${elements[0].readings.length} times. The allowance is ${short(100 * allowance)} % of the normal time. Round each standard time to the nearest second, and use the rounded times from then on.`,
      `${calendarInWords(givens)} Take the takt as the cycle time. The rule: ${ruleName(rule)}.`,
      ruleInWords(rule)
    ],
    tables: [
      {
        label: "Tasks",
        header: ["Task", "Readings (s)", "Rating (%)", "Comes after"],
        rows: elements.map(({id, readings, rating, predecessors}) => [
          id,
          readings.join(", "),
          denoise(100 * rating),
          predecessors.join(", ") || "–"
        ])
      }
    ],
    line,
    cycleTime: takt,
    withholds: "times",
    steps: (answers = []) => around(line, takt, exact.stationByStation(answers.slice(stationsAt))),
    parts(answers = []) {
      const numbers = opening.map((step, index) => numberGiven(step, answers[index]));
      const [times, cycleTime] = [numbers.slice(0, -1), numbers[elements.length]];
      // With a task longer than their cycle, the student's own figures lead to no balance at all.
      if (largest(times) > cycleTime) return around(line, takt, exact.allAtOnce(answers[stationsAt]));
      const own = lineWithTimes(elements, times);
      const work = followed.get(numbers.join()) ?? ruleWork({line: own, cycleTime, rule});
      followed.set(numbers.join(), work);
      return around(own, cycleTime, work.allAtOnce(answers[stationsAt]));
    }
  };
}

function timeStep(element: Element, allowance: number): Step {
  const {id, readings, rating} = element;
  const whole = (time: number): number => roundTo(time, 0);
  const unrounded = unroundedTime(element, allowance);
  return numberStep({
    id: `time-${id}`,
    prompt: `What is the standard time of task ${id}?`,
    unit: "s",
    hint: "Take the mean of its readings, multiply by the rating, add the allowance, and round.",
    value: whole(unrounded),
    working: `${short(mean(readings))} × ${short(rating)} × ${short(1 + allowance)} = ${short(unrounded, 2)}, and rounded`,
    slips: [
      ["count-rounded", unrounded, "That is the standard time, but it is still to be rounded to a whole second."],
      ["rating-left-out", whole(unrounded / rating), "That is the time at this operator's pace, not at a normal one."],
      [
        "other-allowance",
        whole(standardTime(mean(readings) * rating, allowance, "day")),
        "You divided by 1 − a. This allowance is a share of the normal time."
      ]
    ]
  });
}
