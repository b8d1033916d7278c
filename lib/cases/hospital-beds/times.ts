// From the readings to the standard times that the later steps use.
import {largest, roundTo} from "../../common/numbers.js";
import {totalAllowance} from "../../study/allowance-guide.js";
import {analyseStudy, type StudyResult} from "../../study/analyse.js";
import type {Study} from "../../study/model.js";
import {westinghouseRating} from "../../study/rating.js";
import type {AllowanceBasis} from "../../study/standard-time.js";
import type {BedData} from "./data.js";

/** One time for each element, in table order. */
export type Times = readonly number[];

/** The thesis has one allowance table for welding to painting, and one for assembly to packing. */
export interface Allowances {
  readonly fabrication: number;
  readonly finishing: number;
}

export interface TimingInputs extends Allowances {
  readonly sigma: number;
  readonly accuracy: number;
  readonly dropOutliers: boolean;
  readonly allowanceBasis: AllowanceBasis;
  /** Whether the later steps use the times that the thesis prints, or those that its readings give. */
  readonly times: "printed" | "measured";
}

export interface Timing {
  readonly study: StudyResult;
  readonly allowances: Allowances;
  /** The id of the element that needs the most readings. */
  readonly leastSteady: string;
  /** The times that are balanced. */
  readonly times: Times;
  /** The times of today's line. The thesis prints shorter ones here for three elements. */
  readonly tableTimes: Times;
  /** No cycle time can be shorter than this element. */
  readonly longest: {readonly id: string; readonly name: string; readonly time: number};
}

export const ALLOWANCE_TABLES = {fabrication: "4.5", finishing: "4.6"} as const;

export function paperAllowances({allowances}: BedData): Allowances {
  const total = (table: string): number =>
    totalAllowance(allowances.filter((row) => row.table === table).map(({percent}) => percent));
  return {fabrication: total(ALLOWANCE_TABLES.fabrication), finishing: total(ALLOWANCE_TABLES.finishing)};
}

export function bedStudy(data: BedData, allowances: Allowances): Study {
  const readingsOf = new Map(data.readings.map(({id, readings}) => [id, readings]));
  const allowanceOf = new Map(
    data.departments.map(({code, allowance_table}) => [
      code,
      allowance_table === ALLOWANCE_TABLES.fabrication ? allowances.fabrication : allowances.finishing
    ])
  );
  const elements = data.elements.map(({id, name, skill, department, machine_paced}) => ({
    id,
    name,
    readings: readingsOf.get(id) ?? [],
    ...(machine_paced
      ? {machinePaced: true}
      : {rating: westinghouseRating({skill}), allowance: allowanceOf.get(department)})
  }));
  return {elements, unit: "min"};
}

export function analyseTiming(data: BedData, inputs: TimingInputs): Timing {
  const {sigma, accuracy, dropOutliers, allowanceBasis, fabrication, finishing} = inputs;
  const options = {sigma, k: data.parameters.k, accuracy, dropOutliers, allowanceBasis};
  const study = analyseStudy(bedStudy(data, inputs), options);
  const paper = analyseStudy(bedStudy(data, paperAllowances(data)));
  // A printed time moves in proportion to the standard time behind it, so the thesis's inputs give its own times.
  const timesOf = (column: "model_time" | "table_time"): Times =>
    study.elements.map(({standardTime}, index) => {
      const printedShare = data.elements[index][column] / paper.elements[index].standardTime;
      return roundTo(standardTime * (inputs.times === "printed" ? printedShare : 1), 2);
    });
  const required = study.elements.map(({requiredReadings}) => requiredReadings ?? 0);
  const times = timesOf("model_time");
  const {id, name} = data.elements[times.indexOf(largest(times))];
  return {
    study,
    leastSteady: data.elements[required.indexOf(largest(required))].id,
    allowances: {fabrication, finishing},
    times,
    tableTimes: timesOf("table_time"),
    longest: {id, name, time: largest(times)}
  };
}
