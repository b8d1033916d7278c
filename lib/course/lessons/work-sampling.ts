import {percent} from "../../common/format.js";
import {range, roundUp} from "../../common/numbers.js";
import {analyseTally, type TallyOptions, type TallyResult} from "../../study/sampling/analyse-tally.js";
import {observationsNeeded, standardError} from "../../study/sampling/shares.js";
import {numberStep} from "../number-step.js";
import {choiceOf, type Quiz} from "./quiz.js";
import {BAD_DAY, FETCHING, HOURLY_ROUNDS, type Round, randomRounds, SHOP, TRUE_SHARE, workingShare} from "./shop.js";

export const STUDY = randomRounds(1);
export const ALL_DAYS = range(SHOP.days);
export const USUAL_DAYS = ALL_DAYS.filter((day) => day !== BAD_DAY);
/** The units that the shop made on each usual day. */
export const UNITS_A_DAY = 320;

export function analysed(
  days: readonly number[],
  options: TallyOptions = {},
  rounds: readonly Round[] = STUDY
): TallyResult {
  const seen = (isWorking: boolean): number[] =>
    ALL_DAYS.map(
      (day) =>
        rounds
          .filter((round) => round.day === day && days.includes(day))
          .flatMap(({working}) => working.filter((each) => each === isWorking)).length
    );
  const activities = [
    {id: "Working", counts: seen(true)},
    {id: "Idle", counts: seen(false), isIdle: true}
  ];
  return analyseTally({activities}, options);
}

export const hourlyShare = workingShare(HOURLY_ROUNDS);

const press = analyseTally(
  {
    activities: [
      {id: "Working", counts: [340]},
      {id: "Idle", counts: [60], isIdle: true}
    ]
  },
  {totalTime: 2400, units: 600, rating: 1.1, allowance: 0.15}
);
const needed = observationsNeeded(0.15, {k: 2, accuracy: 0.03});
const lowerLimit = 0.8 - 3 * standardError(0.8, 100);

export const quiz: Quiz = {
  prediction: choiceOf(
    `To save trouble, an observer makes her round exactly on every hour. In ${SHOP.days} days she takes ${HOURLY_ROUNDS.length * SHOP.benches} observations. How near the true share does she come?`,
    Math.abs(hourlyShare - TRUE_SHARE) > 0.1,
    [
      [false, "Within a few points"],
      [true, "Far off"]
    ],
    `She finds ${percent(hourlyShare, 0)} working, and the truth is ${percent(TRUE_SHARE, 0)}. In this shop, people fetch parts in the first ${FETCHING} minutes of each hour. More observations would not help: they would only make her surer of the wrong number.`
  ),
  questions: [
    numberStep({
      id: "needed",
      prompt:
        "A press is idle in about 15 % of a few first observations. How many observations put that share within ± 3 points, with k = 2?",
      hint: "Write the share and the accuracy as fractions of 1: 0.15 and 0.03.",
      value: needed,
      asCount: {round: (value) => roundUp(value), why: "So few would fall just short, so round up."},
      drift: 0,
      working: "2² × 0.15 × 0.85 ÷ 0.03²",
      slips: [["not-squared", needed * 0.03, "The accuracy is squared."]]
    }),
    numberStep({
      id: "standard",
      prompt:
        "In 2,400 minutes an operator made 600 units. She was working in 340 of 400 observations, at a rating of 110 %. The allowance is 15 % of the normal time. What is the standard time of a unit?",
      unit: "min",
      hint: "Only the working share of the 2,400 minutes went into the units.",
      value: Number(press.timePerUnit),
      working: "2,400 × 0.85 ÷ 600 × 1.1 × 1.15",
      slips: [
        [
          "share-for-time",
          Number(press.timePerUnit) / press.workingShare,
          "She was idle for part of the time, and that part made no units."
        ],
        ["rating-left-out", Number(press.timePerUnit) / 1.1, "That is the time at her pace, not at a normal one."]
      ]
    }),
    choiceOf(
      "A shop works 80 % of the time, and 100 observations are taken each day. On Tuesday only 71 find people working. What does the p-chart say?",
      0.71 < lowerLimit,
      [
        [true, "Tuesday had a special cause", "Work out the lower limit first: 0.8 − 3 × √(0.8 × 0.2 ÷ 100)."],
        [false, "That can be chance"]
      ],
      `The lower limit is ${percent(lowerLimit, 0)}, and Tuesday lies above it. With so few observations, single days swing widely.`
    )
  ]
};
