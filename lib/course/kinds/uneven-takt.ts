import {short} from "../../common/format.js";
import {roundDown} from "../../common/numbers.js";
import type {UnevenTaktGivens} from "../givens.js";
import type {Exercise} from "../model.js";
import {numberStep} from "../number-step.js";
import {fewestStationsStep} from "./line-parts.js";
import {calendarInWords, secondsIn, taktSteps} from "./takt.js";

const STEPS = {easy: 3, medium: 4, hard: 5};

export function unevenTaktExercise(givens: UnevenTaktGivens): Exercise {
  const {difficulty, period, demand, work} = givens;
  const available = secondsIn(givens);
  const takt = available / demand;
  const cycle = roundDown(takt);
  const made = (seconds: number, cycleTime: number): number => roundDown(seconds / cycleTime);
  const steps = [
    ...taktSteps(givens),
    numberStep({
      id: "cycle",
      prompt: "What is the longest cycle time, in whole seconds, that meets the demand?",
      unit: "s",
      hint: "Try the whole second on each side of the takt. How many units does each give?",
      value: (own) => roundDown(own("takt", takt)),
      working: `⌊${short(takt, 2)}⌋`,
      remark: "A cycle time is rounded down, however near the next second is.",
      slips: [
        [
          "count-rounded",
          cycle + 1,
          "That is the nearest second, but any cycle longer than the takt misses the demand."
        ]
      ]
    }),
    fewestStationsStep(work, cycle, "cycle time", "cycle"),
    numberStep({
      id: "short",
      prompt: `With a cycle one second longer, by how many whole units a ${period} would the line miss the demand?`,
      unit: "units",
      hint: "Find the whole units that the longer cycle finishes in the working time, and take them from the demand.",
      value: (own) => demand - made(own("available", available), own("cycle", cycle) + 1),
      working: `${short(demand)} − ⌊${short(available)} ÷ ${cycle + 1}⌋`,
      slips: [
        [
          "count-rounded",
          demand - made(available, cycle + 1) - 1,
          "The last unit is not finished in time, so it is missing too."
        ]
      ]
    })
  ].slice(0, STEPS[difficulty]);
  return {
    statement: [
      calendarInWords(givens),
      `The conveyor can be set only to a whole number of seconds.${difficulty === "easy" ? "" : ` One unit takes ${work}\u00a0s of work.`}`
    ],
    tables: [],
    steps: () => steps
  };
}
