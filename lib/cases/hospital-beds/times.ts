// From the readings to the standard times that the later steps use.
import {largest, mean, roundTo} from "../../common/numbers.js";
import {totalAllowance} from "../../study/allowance-guide.js";
import {analyseStudy, type ElementResult, type StudyResult} from "../../study/analyse.js";
import {type Reading, type Study, takenReadings} from "../../study/model.js";
import {westinghouseRating} from "../../study/rating.js";
import {type AllowanceBasis, standardTime as standardTimeOf} from "../../study/standard-time.js";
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
  /** The readings that the reader has edited, by element. */
  readonly readings: Readonly<Record<string, readonly Reading[]>>;
}

export interface Timing {
  readonly study: StudyResult;
  readonly allowances: Allowances;
  /** The id of the element that needs the most readings. */
  readonly leastSteady: string;
  /** The times in the thesis's model, which are the ones that are balanced. */
  readonly times: Times;
  /** The times in its station tables, by which every line is drawn and measured. Three are shorter than in the model. */
  readonly tableTimes: Times;
  /** No cycle time can be shorter than this element. */
  readonly longest: {readonly id: string; readonly name: string; readonly time: number};
}

export const ALLOWANCE_TABLES = {fabrication: "4.5", finishing: "4.6"} as const;

/** Half the last digit of a printed reading. */
export const HALF_DIGIT = 0.005;

export function paperAllowances({allowances}: BedData): Allowances {
  const total = (table: string): number =>
    totalAllowance(allowances.filter((row) => row.table === table).map(({percent}) => percent));
  return {fabrication: total(ALLOWANCE_TABLES.fabrication), finishing: total(ALLOWANCE_TABLES.finishing)};
}

export function bedStudy(data: BedData, allowances: Allowances, edited: TimingInputs["readings"] = {}): Study {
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
    readings: edited[id] ?? readingsOf.get(id) ?? [],
    ...(machine_paced
      ? {machinePaced: true}
      : {rating: westinghouseRating({skill}), allowance: allowanceOf.get(department)})
  }));
  return {elements, unit: "min"};
}

export function analyseTiming(data: BedData, inputs: TimingInputs): Timing {
  const {sigma, accuracy, dropOutliers, allowanceBasis, fabrication, finishing} = inputs;
  const options = {sigma, k: data.parameters.k, accuracy, dropOutliers, allowanceBasis};
  const study = analyseStudy(bedStudy(data, inputs, inputs.readings), options);
  const paper = bedStudy(data, paperAllowances(data)).elements.map(({readings, rating = 1, allowance = 0}) =>
    standardTimeOf(mean(takenReadings(readings)) * rating, allowance, "job")
  );
  // A printed time moves in proportion to the standard time behind it, so the thesis's inputs give its own times.
  const timesOf = (column: "model_time" | "table_time"): Times =>
    study.elements.map(({standardTime}, index) => {
      const printedShare = data.elements[index][column] / paper[index];
      return Math.max(0.01, roundTo(standardTime * (inputs.times === "printed" ? printedShare : 1), 2));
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

/** The elements with a reading outside the first limits: clearly so, or by less than the rounding of a reading. */
export function outlierStanding({elements}: StudyResult): {certain: string[]; borderline: string[]} {
  const uneven = elements.filter(({outliers}) => outliers.length > 0);
  const isCertain = ({outliers, rounds: [{lowerLimit, upperLimit}]}: ElementResult): boolean =>
    outliers.some(
      (reading) => reading + HALF_DIGIT < (lowerLimit ?? 0) || reading - HALF_DIGIT > (upperLimit ?? Infinity)
    );
  return {
    certain: uneven.filter(isCertain).map(({id}) => id),
    borderline: uneven.filter((element) => !isCertain(element)).map(({id}) => id)
  };
}
