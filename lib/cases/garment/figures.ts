import {fixed} from "../../common/format.js";
import {roundDown, sum} from "../../common/numbers.js";
import {distanceBetween} from "../../layout/distance.js";
import type {Move} from "../../layout/moment.js";
import type {MeasuredBalance} from "../../line/indicators.js";
import {standardTime} from "../../study/standard-time.js";
import {requiredReadings} from "../../study/sufficiency.js";
import type {Recomputation, Recomputations} from "../ledger.js";
import type {GarmentAnalysis, ProductAnalysis} from "./analysis.js";
import {SMOOTHNESS, VARIANCE} from "./causes.js";
import type {GarmentData} from "./data.js";
import type {Rated} from "./lines.js";
import type {WorkedStudy} from "./time-study.js";

type Entry = readonly [id: string, ours: number | Recomputation];

const near = (value: number, within: number, reason: string): Recomputation => ({value, tolerance: {within, reason}});

/** A printed element time may be off by this much. */
const HALF_SECOND = 0.5;
const UNROUNDED = "the paper prints whole seconds but works with unrounded times";

export function garmentFigures(data: GarmentData, {study, products, moment}: GarmentAnalysis): Recomputations {
  return [
    ...studyFigures(data, study),
    ...products.flatMap(lineFigures),
    ...products.flatMap(floorFigures),
    ["distance_example", distanceBetween(data.machines[0], data.machines[1])],
    [
      "initial_moment",
      {value: null, note: "Today's routes are in Figure 1, which our copy lacks, and our copy has no weights for them."}
    ],
    [
      "proposed_moment",
      momentOf(
        moment,
        products.flatMap(({floor}) => floor.moves)
      )
    ]
  ];
}

function studyFigures(
  data: GarmentData,
  {fromSums, asDeviation, asVariance, rating, allowance, normal, standard}: WorkedStudy
): Entry[] {
  const {readings: count, sum: total, sum_of_squares: sumOfSquares, sigma} = data.parameters;
  const rounded = "the sum of the readings is printed in whole seconds";
  const meanError = HALF_SECOND / count;
  const limit = (side: "lowerLimit" | "upperLimit"): Recomputation => ({
    ...near(asDeviation[side], meanError + sigma * 0.005, rounded),
    note: `We use the printed deviation here. If that is the variance, the limit is ${fixed(asVariance[side])}.`
  });
  const mostRequired = requiredReadings({count, sum: total - HALF_SECOND, sumOfSquares}, data.parameters);
  return [
    ["mean", fromSums.mean],
    ["sd", {value: fromSums.sd, cause: VARIANCE}],
    ["ucl", limit("upperLimit")],
    ["lcl", limit("lowerLimit")],
    [
      "n_required",
      near(fromSums.required, mostRequired - fromSums.required, `${rounded}, and N′ is very sensitive to it`)
    ],
    ["rating", rating],
    ["normal", near(normal, meanError * rating, rounded)],
    ["standard", near(standard, standardTime(meanError * rating, allowance, "day"), rounded)],
    ["standard_rounded", standard]
  ];
}

function lineFigures({product: {id, elements}, before, after}: ProductAnalysis): Entry[] {
  return [
    [`${id}_total`, near(before.workContent, HALF_SECOND * elements.length, UNROUNDED)],
    ...after.stations.map(
      ({load, tasks}, index): Entry => [`${id}_station_${index + 1}`, near(load, HALF_SECOND * tasks.length, UNROUNDED)]
    ),
    ...indicatorFigures(`${id}_initial`, before),
    ...indicatorFigures(`${id}_proposed`, after),
    [`${id}_output_drop`, roundDown(before.output) - roundDown(after.output)]
  ];
}

/** The tolerances are the most that the indicators can move when every element time is off by half a second. */
function indicatorFigures(prefix: string, balance: Rated<MeasuredBalance>): Entry[] {
  const {stations, workContent, busiestLoad, efficiency, smoothnessIndex, output} = balance;
  const errors = stations.map(({tasks}) => HALF_SECOND * tasks.length);
  const [own] = errors.splice(
    stations.findIndex(({load}) => load === busiestLoad),
    1
  );
  const highest = (workContent + sum(errors) - own) / (stations.length * (busiestLoad - own));
  const smoothness = near(smoothnessIndex, Math.hypot(...errors.map((error) => error + own)), UNROUNDED);
  return [
    [`${prefix}_el`, near(100 * efficiency, 100 * (highest - efficiency), UNROUNDED)],
    [`${prefix}_si`, {...smoothness, cause: SMOOTHNESS}],
    [`${prefix}_output`, {value: roundDown(output), note: `${fixed(output)}, rounded down, at one machine a station.`}]
  ];
}

function floorFigures({product: {id}, floor}: ProductAnalysis): Entry[] {
  return [
    ...floor.flows.map(({weight}, index): Entry => [`${id}_flow_${index + 1}`, weight]),
    ...floor.moves.flatMap((move): Entry[] => {
      const key = `${id}_${move.from.slice(2)}_${move.to.slice(2)}`;
      return [
        [`weight_${key}`, move.weight],
        [`distance_${key}`, move.distance],
        [`moment_${key}`, momentOf(move.moment, [move])]
      ];
    }),
    [`${id}_moment`, momentOf(floor.moment, floor.moves)]
  ];
}

function momentOf(moment: number, moves: readonly Move[]): Recomputation {
  const slanted = moves.filter(({distance}) => !Number.isInteger(distance));
  return near(
    moment,
    0.01 * sum(slanted.map(({weight}) => weight)),
    "the paper cuts distances to two or three decimals"
  );
}
