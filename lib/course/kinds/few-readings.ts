import {short} from "../../common/format.js";
import {mean, roundUp} from "../../common/numbers.js";
import {requiredReadings, sumsOf} from "../../study/sufficiency.js";
import type {FewReadingsGivens} from "../givens.js";
import type {Exercise} from "../model.js";
import {numberStep} from "../number-step.js";
import {meanStep, PRECISION, PRECISION_IN_WORDS, readingsTable, sufficiencyStep, timeSteps} from "./time-study.js";

export function fewReadingsExercise(givens: FewReadingsGivens): Exercise {
  const {difficulty, readings, further, rating, allowance} = givens;
  const all = [...readings, ...further];
  const required = requiredReadings(sumsOf(readings), PRECISION);
  const first = `the first ${readings.length} readings`;
  const opening = [
    meanStep("mean", `What is the mean of ${first}?`, readings),
    {...sufficiencyStep(readings, readings, false), prompt: `What is N′, judging by ${first}?`},
    numberStep({
      id: "more",
      prompt: "By that N′, how many more readings are needed?",
      hint: "Make N′ a whole number of readings, and take off those in hand.",
      value: (own) => roundUp(own("required", required)) - readings.length,
      working: `⌈${short(required, 2)}⌉ − ${readings.length}`,
      slips: [
        [
          "readings-in-hand",
          roundUp(required),
          "That is the number needed in all. Those already taken count towards it."
        ],
        [
          "count-rounded",
          Math.floor(required) - readings.length,
          "So few readings would fall just short, so round N′ up."
        ]
      ]
    })
  ];
  const again = [
    {...sufficiencyStep(all), id: "required-again", prompt: `Test again. What is N′ for all ${all.length} readings?`},
    meanStep("observed", "What is the observed time, from all the readings?", all)
  ];
  const steps = [
    ...opening,
    ...(difficulty === "easy" ? [] : again),
    ...(difficulty === "hard" ? timeSteps(givens, mean(all), "observed") : [])
  ];

  const later = ` Later it was timed ${further.length} more times.`;
  const terms = ` The operator's pace is rated at ${short(100 * Number(rating))} %, and the allowance is ${short(100 * allowance)} % of the normal time.`;
  return {
    statement: [
      `A work element was timed ${readings.length} times.${difficulty === "easy" ? "" : later}${difficulty === "hard" ? terms : ""}`,
      PRECISION_IN_WORDS
    ],
    tables: [
      readingsTable("First readings", readings),
      ...(difficulty === "easy" ? [] : [readingsTable("Later readings", further, readings.length)])
    ],
    steps: () => steps
  };
}
