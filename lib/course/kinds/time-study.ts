import {fixed, listed, short} from "../../common/format.js";
import {mean, roundUp, sum} from "../../common/numbers.js";
import {RATING_FACTORS, westinghouseGrade, westinghouseRating} from "../../study/rating.js";
import {normalTime, standardTime} from "../../study/standard-time.js";
import {requiredReadings, shortfall, sumsOf} from "../../study/sufficiency.js";
import {controlRound, sampleDeviation} from "../../study/uniformity.js";
import type {StudyGivens} from "../givens.js";
import type {Exercise, GivenTable, Step} from "../model.js";
import {type NumberQuestion, numberStep} from "../number-step.js";

const SIGMA = 2;
export const PRECISION = {k: 2, accuracy: 0.05};
export const PRECISION_IN_WORDS =
  "The mean must be known within s = 5 %, at about 95 % confidence (k = 2). Use N′ = ((k ÷ s) × √(NΣx² − (Σx)²) ÷ Σx)².";
const OTHER_BOOK =
  "That is the formula of Heizer and Render, with the sample deviation, which divides by N − 1. It is sound, but this question asks for N′, whose deviation divides by N.";

export function timeStudyExercise(givens: StudyGivens): Exercise {
  const {difficulty, readings, rating, allowance, allowanceBasis} = givens;
  const isScreened = difficulty !== "easy";
  const outside = isScreened ? controlRound(readings, SIGMA).outside : [];
  const kept = readings.filter((_, position) => !outside.includes(position));
  const keptMean = outside.length > 0 ? "kept-mean" : "mean";
  const steps = [
    meanStep("mean", "What is the mean of the readings?", readings),
    ...(isScreened ? limitSteps(readings) : []),
    ...(outside.length > 0
      ? [
          meanStep(keptMean, "Drop what lies outside the limits. What is the mean of the rest?", kept, [
            ["outlier-kept", mean(readings), "Compare each reading with the upper limit first."]
          ])
        ]
      : []),
    sufficiencyStep(kept, readings),
    ...timeSteps(givens, mean(kept), keptMean)
  ];

  const pace =
    typeof rating === "number"
      ? `The operator's pace is rated at ${short(100 * rating)} %.`
      : `The Westinghouse grades are ${listed(RATING_FACTORS.map((factor) => `${factor} ${rating[factor]} (${signed(westinghouseGrade(factor, rating[factor]).adjustment)})`))}.`;
  const base = allowanceBasis === "job" ? "the normal time" : "the working day";
  return {
    statement: [
      `One work element was timed ${readings.length} times. ${pace} The allowance is ${short(100 * allowance)} % of ${base}.`,
      `${isScreened ? `Control limits lie ${SIGMA} sample standard deviations from the mean. ` : ""}${PRECISION_IN_WORDS}`
    ],
    tables: [readingsTable("Readings", readings)],
    steps: () => steps
  };
}

export function readingsTable(label: string, readings: readonly number[], before = 0): GivenTable {
  return {
    label,
    header: ["Cycle", ...readings.map((_, index) => `${before + index + 1}`)],
    rows: [["Time (s)", ...readings]]
  };
}

function signed(value: number): string {
  return `${value < 0 ? "" : "+"}${fixed(value)}`;
}

export function meanStep(
  id: string,
  prompt: string,
  readings: readonly number[],
  slips?: NumberQuestion["slips"]
): Step {
  const hint = "Add up the readings that count, and divide by how many they are.";
  return numberStep({
    id,
    prompt,
    unit: "s",
    hint,
    value: mean(readings),
    working: `${sum(readings)} ÷ ${readings.length}`,
    slips
  });
}

function limitSteps(readings: readonly number[]): Step[] {
  const [centre, sd, size] = [mean(readings), sampleDeviation(readings), readings.length];
  const beyond = controlRound(readings, SIGMA).outside.map((position) => readings[position]);
  return [
    numberStep({
      id: "sd",
      prompt: "What is their sample standard deviation?",
      unit: "s",
      hint: "Square each reading's distance from the mean, add the squares, divide by N − 1 and take the root.",
      value: sd,
      working: `√(${short(sd ** 2 * (size - 1))} ÷ ${size - 1})`,
      slips: [
        ["divided-by-n", sd * Math.sqrt((size - 1) / size), "The readings are a sample, so divide by N − 1."],
        ["no-root", sd ** 2, "That is the variance. The deviation is its square root."]
      ]
    }),
    numberStep({
      id: "upper-limit",
      prompt: "What is the upper control limit?",
      unit: "s",
      hint: `Go ${SIGMA} standard deviations up from the mean.`,
      value: (own) => own("mean", centre) + SIGMA * own("sd", sd),
      working: `${short(centre)} + ${SIGMA} × ${short(sd, 3)}`,
      remark: `The lower limit is ${fixed(centre - SIGMA * sd)}\u00a0s, and ${beyond.length > 0 ? listed(beyond) : "no reading"} lies outside.`
    })
  ];
}

/** `saysIfEnough` is turned off where the next step asks just that. */
export function sufficiencyStep(kept: readonly number[], all = kept, saysIfEnough = true): Step {
  const sums = sumsOf(kept);
  const required = requiredReadings(sums, PRECISION);
  const bySampleDeviation = (required * kept.length) / (kept.length - 1);
  const more = shortfall(required, kept.length);
  const finding =
    more > 0
      ? `The study needs ${more} more; go on with those that there are.`
      : `The ${kept.length} in hand are enough.`;
  return numberStep({
    id: "required",
    prompt: "How many readings does this accuracy need (N′)?",
    hint: "Work out Σx and Σx² first, and put them into N′ = ((k ÷ s) × √(NΣx² − (Σx)²) ÷ Σx)².",
    value: required,
    asCount: {round: (readings) => roundUp(readings), why: "So few readings would fall just short, so round up."},
    drift: 0.015,
    working: `(${PRECISION.k / PRECISION.accuracy} × √(${sums.count} × ${short(sums.sumOfSquares)} − ${sums.sum}²) ÷ ${sums.sum})²`,
    remark: saysIfEnough ? finding : undefined,
    slips: [
      ["not-squared", Math.sqrt(required), "You stopped at the bracket. The whole of it is squared."],
      ["sample-deviation", bySampleDeviation, OTHER_BOOK],
      [
        "sample-deviation",
        bySampleDeviation * (1.96 / PRECISION.k) ** 2,
        `${OTHER_BOOK} It also takes k = 2, not 1.96.`
      ],
      ["outlier-kept", requiredReadings(sumsOf(all), PRECISION), "Use only the readings that you kept."]
    ]
  });
}

export function timeSteps(
  {rating, allowance, allowanceBasis}: Omit<StudyGivens, "kind">,
  observed: number,
  meanId: string
): Step[] {
  const factor = typeof rating === "number" ? rating : westinghouseRating(rating);
  const normal = normalTime(observed, factor);
  const isOfJob = allowanceBasis === "job";
  return [
    numberStep({
      id: "normal",
      prompt: "What is the normal time?",
      unit: "s",
      hint: `${typeof rating === "number" ? "" : "The rating is 1 plus the four adjustments. "}A quick operator's time is too short for others, so the rating multiplies the mean.`,
      value: (own) => normalTime(own(meanId, observed), factor),
      working: `${short(observed)} × ${fixed(factor)}`,
      slips: [
        ["rating-left-out", observed, "That is the time at this operator's pace, not at a normal one."],
        ["inverted", observed / factor, "You divided by the rating. A normal operator takes longer than a quick one."]
      ]
    }),
    numberStep({
      id: "standard",
      prompt: "What is the standard time?",
      unit: "s",
      hint: isOfJob
        ? "The allowance is a share of the normal time, and is added on top of it."
        : "The allowance is a share of the whole day, so the normal time is only the remaining share of the standard time.",
      value: (own) => standardTime(own("normal", normal), allowance, allowanceBasis),
      working: `${short(normal)} ${isOfJob ? "× (1 +" : "÷ (1 −"} ${fixed(allowance)})`,
      slips: [
        [
          "other-allowance",
          (own) => standardTime(own("normal", normal), allowance, isOfJob ? "day" : "job"),
          isOfJob
            ? "You divided by 1 − a, which suits a share of the working day. This allowance is a share of the normal time."
            : "You multiplied by 1 + a, which suits a share of the normal time. This allowance is a share of the working day."
        ],
        [
          "rating-left-out",
          standardTime(observed, allowance, allowanceBasis),
          "The allowance goes on the normal time, not on the mean."
        ]
      ]
    })
  ];
}
