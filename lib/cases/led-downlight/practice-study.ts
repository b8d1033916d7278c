// The paper's time study (its equations 1 to 10), on readings that we made up: our copy lacks the real ones.
import {mean, roundTo} from "../../common/numbers.js";
import {analyseStudy, type ElementResult, type StudyOptions, type StudyResult} from "../../study/analyse.js";
import {type Reading, type Study, takenReadings} from "../../study/model.js";
import {normalTime, standardTime} from "../../study/standard-time.js";
import {lazily} from "../lazily.js";
import type {LedData} from "./data.js";
import {describePlant} from "./plant.js";

/** The soldering. The mean of its readings gives the standard time that the paper prints. */
export const PRACTICE = {id: "2", readings: [14.2, 15.1, 14.6, 13.9, 15.4, 14.8, 14.4, 15.6, 14.9, 14.2]};

export interface PracticeStudy {
  readonly study: Study;
  readonly options: StudyOptions;
  readonly result: StudyResult;
  readonly element: ElementResult;
}

function factorsOf(data: LedData): {name?: string; rating: number; allowance: number} {
  const {ratings, allowance} = describePlant(data);
  const element = data.elements.find(({id}) => id === PRACTICE.id);
  const rating = ratings.find(({operator}) => operator === element?.station_inferred)?.rating ?? 1;
  return {name: element?.name_en, rating, allowance};
}

export function practiceStudy(data: LedData, readings: readonly Reading[]): PracticeStudy {
  const study = {elements: [{id: PRACTICE.id, readings, ...factorsOf(data)}], unit: "s"};
  const options = {sigma: data.parameters.sigma};
  const practice: PracticeStudy = lazily<PracticeStudy>({
    study: () => study,
    options: () => options,
    result: () => analyseStudy(study, options),
    element: () => practice.result.elements[0]
  });
  return practice;
}

/** The standard time as it enters the line, in hundredths of a second like the paper's. */
export function practiceTime(data: LedData, readings: readonly Reading[]): number {
  const {rating, allowance} = factorsOf(data);
  return roundTo(standardTime(normalTime(mean(takenReadings(readings)), rating), allowance), 2);
}
