// The exports for time study and capacity.
import type {Plant} from "../capacity/plant.js";
import {type CapacityOptions, plantCapacity as capacityOf, type PlantCapacity} from "../capacity/plant-capacity.js";
import {taktTime as takt} from "../capacity/takt.js";
import {analyseStudy as analyse, type StudyOptions, type StudyResult} from "../study/analyse.js";
import type {Study} from "../study/model.js";
import {
  checked,
  checkedOptions,
  FINITE,
  fields,
  kind,
  listOf,
  NUMBER,
  numberThat,
  oneOf,
  optional,
  optionals,
  SWITCH,
  TEXT
} from "./arguments.js";

const ALLOWANCE_BASIS = oneOf(["job", "day"]);
const READING = kind((value) => value === null || typeof value === "number", "a number, or null for a missed reading");

const ELEMENT = fields(
  {
    id: TEXT,
    readings: listOf(READING, "a list of readings"),
    ...optionals({
      ratings: listOf(READING, "a list of ratings"),
      grades: fields(optionals({skill: FINITE, effort: FINITE, conditions: FINITE, consistency: FINITE})),
      subgroupSize: NUMBER,
      isMean: SWITCH,
      struck: listOf(fields({cycle: FINITE, reading: FINITE, reason: optional(TEXT)})),
      name: TEXT,
      rating: NUMBER,
      allowance: NUMBER,
      machinePaced: SWITCH,
      frequency: NUMBER,
      row: NUMBER
    })
  },
  "an element, such as {id, readings}"
);
const STUDY = fields(
  {elements: listOf(ELEMENT, "a list of elements"), unit: optional(TEXT)},
  "a study, such as {elements: [{id, readings}]}"
);

const STUDY_OPTIONS = {
  k: NUMBER,
  confidence: NUMBER,
  accuracy: NUMBER,
  sigma: NUMBER,
  dropOutliers: SWITCH,
  rating: NUMBER,
  allowance: NUMBER,
  contingency: NUMBER,
  allowanceBasis: ALLOWANCE_BASIS
};

/**
 * From stopwatch readings to standard times: uniformity, sufficiency, normality, rating and allowance.
 *
 * @example
 * ```js
 * import {analyseStudy} from "taktbook";
 *
 * const study = {elements: [{id: "Pick", readings: [9, 11, 10, 10]}]};
 * const [{mean, normalTime, standardTime}] = analyseStudy(study, {rating: 1.1, allowance: 0.2}).elements;
 * console.log(mean, normalTime, standardTime);
 * ```
 * ```text
 * 10 11 13.2
 * ```
 */
export function analyseStudy(study: Study, options?: StudyOptions): StudyResult {
  return analyse(checked("study", STUDY, study), checkedOptions(STUDY_OPTIONS, options));
}

/**
 * The time between units that meets a demand: available time ÷ demand. With `decimals` it is rounded down, because a
 * longer cycle would fall short of the demand.
 *
 * @example
 * ```js
 * import {taktTime} from "taktbook";
 *
 * console.log(taktTime(27000, 450), taktTime(27000, 425, {decimals: 1}));
 * ```
 * ```text
 * 60 63.5
 * ```
 */
export function taktTime(available: number, demand: number, options?: {readonly decimals?: number}): number {
  const decimals = numberThat((value) => Number.isInteger(value) && Math.abs(value) <= 20, "a whole number, such as 2");
  return takt(
    checked("available", NUMBER, available, "not-positive"),
    checked("demand", NUMBER, demand, "not-positive"),
    checkedOptions({decimals}, options)
  );
}

const LOSSES = {availability: NUMBER, performance: NUMBER, yield: NUMBER};
const MACHINE = fields(
  {id: TEXT, ...optionals({runTime: NUMBER, speed: NUMBER, share: NUMBER, ...LOSSES, row: NUMBER})},
  "a machine, such as {id, runTime}"
);
const STAGE = fields(
  {
    id: TEXT,
    machines: listOf(MACHINE, "a list of machines"),
    ...optionals({
      ...LOSSES,
      pieces: NUMBER,
      pieceLength: NUMBER,
      elements: listOf(fields({id: TEXT, time: NUMBER, frequency: NUMBER})),
      rating: NUMBER,
      allowance: NUMBER,
      predecessors: listOf(TEXT, "a list of stage ids"),
      row: NUMBER
    })
  },
  "a stage, such as {id, machines}"
);
const PLANT = fields(
  {stages: listOf(STAGE, "a list of stages"), allowanceBasis: optional(ALLOWANCE_BASIS)},
  "a plant, such as {stages: [{id, machines}]}"
);

/**
 * What each stage of parallel machines makes in a period, and which stage holds the plant back.
 *
 * @example
 * ```js
 * import {plantCapacity} from "taktbook";
 *
 * const stages = [
 *   {id: "Cut", machines: [{id: "C1", runTime: 10}]},
 *   {id: "Sew", machines: [{id: "S1", runTime: 30}, {id: "S2", runTime: 60}]}
 * ];
 * const {throughput, bottlenecks} = plantCapacity({stages}, {period: 60});
 * console.log(throughput, bottlenecks[0]);
 * ```
 * ```text
 * 3 Sew
 * ```
 */
export function plantCapacity(plant: Plant, options: CapacityOptions): PlantCapacity {
  const asked = fields({period: NUMBER, demand: optional(NUMBER)}, "an object with the period, such as {period: 480}");
  return capacityOf(checked("plant", PLANT, plant), checked("options", asked, options, "bad-option"));
}
