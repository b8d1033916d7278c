import {largest, mean, smallest} from "../../common/numbers.js";
import {analyseStudy, type ElementResult} from "../../study/analyse.js";
import {takenReadings} from "../../study/model.js";
import type {ElementRow, FibreData} from "./data.js";
import {type FibreInputs, seriesId} from "./inputs.js";

/** Ten readings of a manual element, or of one machine's run. */
export interface Series extends ElementResult {
  readonly element: ElementRow;
  /** Which machine ran, for a run. */
  readonly machine: number | null;
  readonly unit: "s" | "min";
  readonly meanMinutes: number;
  /** Each taken reading's distance from the mean, in standard deviations. Empty when all are equal. */
  readonly scores: readonly number[];
  /** The mean without the outliers. */
  readonly screenedMean: number;
}

/** What Tables 2 and 3 report of a stage. */
export interface StageTests {
  readonly stage: string;
  readonly lowestP: number;
  readonly highestP: number;
  /** The largest N′. */
  readonly required: number;
}

export function studyReadings(data: FibreData, inputs: FibreInputs): Series[] {
  const {sigma, accuracy, dropOutliers} = inputs;
  return data.elements.flatMap((element) =>
    data.readings
      .filter((row) => row.element === element.id)
      .map(({machine, unit, readings: printed}) => {
        const id = seriesId(element.id, machine);
        const readings = inputs.readings[id] ?? printed;
        const taken = takenReadings(readings);
        const options = {sigma, accuracy, dropOutliers, k: data.parameters.k};
        const [result] = analyseStudy({elements: [{id, name: element.name, readings}]}, options).elements;
        const {sd, outliers} = result;
        return {
          ...result,
          element,
          machine,
          unit,
          meanMinutes: unit === "s" ? result.mean / 60 : result.mean,
          scores: sd ? taken.map((reading) => (reading - result.mean) / sd) : [],
          screenedMean: mean(taken.filter((reading) => !outliers.includes(reading)))
        };
      })
  );
}

export function stageTests({stages}: FibreData, study: readonly Series[]): StageTests[] {
  return stages.map(({id}) => {
    const own = study.filter(({element}) => element.stage === id);
    const ps = own.flatMap(({lilliefors}) => lilliefors.p ?? []);
    const required = largest(own.map((series) => series.requiredReadings ?? 0));
    return {stage: id, lowestP: smallest(ps), highestP: largest(ps), required};
  });
}
