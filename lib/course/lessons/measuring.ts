import {taktTime} from "../../capacity/takt.js";
import {percent, short} from "../../common/format.js";
import {
  type IndicatorOptions,
  indicatorsOf,
  type MeasuredBalance,
  measureBalance,
  outputRate
} from "../../line/indicators.js";
import type {Balance} from "../../line/model.js";
import {smoothnessStep} from "../kinds/indicators.js";
import {efficiencyStep} from "../kinds/line-parts.js";
import {CYCLE, HOUR, LAMP, stationsOf} from "./examples.js";
import {choiceOf, type Quiz} from "./quiz.js";

export const EVEN = stationsOf("AG", "CE", "BD", "FH");
const LOPSIDED = stationsOf("AG", "BCD", "EF", "H");

export interface Measured extends MeasuredBalance {
  readonly perHour: number;
  /** Each station's gap to the busiest. */
  readonly gaps: readonly number[];
}

/** Without a cycle time, the line runs as fast as its busiest station allows. */
export function measured(balance: Balance, cycleTime?: number, options?: IndicatorOptions): Measured {
  const result = measureBalance(LAMP, balance, {...options, cycleTime});
  return {
    ...result,
    perHour: outputRate(result.cycleTime, HOUR),
    gaps: result.stations.map(({load}) => result.busiestLoad - load)
  };
}

export const demand = outputRate(CYCLE, HOUR);
export const [even, lopsided] = [EVEN, LOPSIDED].map((balance) => measured(balance, CYCLE));
export const twoStations = measured(stationsOf("ABCD", "EFGH"));
const meetsDemand = ({cycleTime}: Measured): boolean => cycleTime <= taktTime(HOUR, demand);

const practice = {loads: [26, 22, 27, 25], cycleTime: 30};
const padded = practice.loads.with(1, 27);
const [before, after] = [practice.loads, padded].map((loads) => indicatorsOf(loads, practice.cycleTime).efficiency);

export const quiz: Quiz = {
  prediction: choiceOf(
    `The customer wants ${demand} lamps an hour. Our four stations, on a cycle of ${CYCLE} s, are ${percent(even.efficiency)} efficient. A consultant offers two stations that are ${percent(twoStations.efficiency)} efficient. Which line meets the demand?`,
    [even, twoStations].map(meetsDemand).join(),
    [
      ["true,false", "Only ours"],
      ["false,true", "Only the consultant's"],
      ["true,true", "Both"]
    ],
    `Two people need a cycle of ${twoStations.cycleTime} s, and make ${short(twoStations.perHour, 0)} lamps an hour. They are nearly always busy, and the customer goes short. One person doing everything would score 100 %.`
  ),
  questions: [
    {
      ...efficiencyStep(practice.loads, practice.cycleTime),
      prompt:
        "Four stations carry 26, 22, 27 and 25 s, at a cycle time of 30 s. What is the line efficiency, against the cycle time?"
    },
    smoothnessStep(practice.loads, practice.cycleTime, "s"),
    choiceOf(
      "A worn tool slows the second station from 22 s to 27 s, and the times are measured again. What happens to the efficiency?",
      Math.sign(after - before),
      [
        [-1, "It falls", "The line has become worse, but look at what stands on top of the fraction."],
        [0, "It stays the same", "The paid time is the same, but the work content is not."],
        [1, "It rises"]
      ],
      `It goes from ${percent(before)} to ${percent(after)}, with not one more unit made. Efficiency counts all work as useful, including work that should not exist.`
    )
  ]
};
