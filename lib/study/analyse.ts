import {attempt, refuseAll} from "../common/errors.js";
import {count, listed, short} from "../common/format.js";
import {denoise, sum} from "../common/numbers.js";
import {analyseElement, type ElementResult} from "./analyse-element.js";
import {locateElement, type Study} from "./model.js";
import {type StudyOptions, studyConventions} from "./options.js";
import {canFlag} from "./uniformity.js";
import {validateStudy} from "./validate.js";

export type {Concern, ElementResult} from "./analyse-element.js";
export type {StudyOptions} from "./options.js";

export interface StudyResult {
  readonly elements: readonly ElementResult[];
  /** The standard time of one unit. */
  readonly timePerUnit: number;
  readonly unit?: string;
  /** The named options that were used. */
  readonly conventions: Required<StudyOptions>;
  readonly warnings: readonly string[];
}

/** From stopwatch readings to standard times: uniformity, sufficiency, normality, rating and allowance. */
export function analyseStudy(study: Study, options: StudyOptions = {}): StudyResult {
  const conventions = studyConventions(options);
  refuseAll(validateStudy(study));
  const outcomes = study.elements.map((element) => attempt(() => analyseElement(element, conventions)));
  refuseAll(
    study.elements.flatMap((element, index) =>
      (outcomes[index].problems ?? []).map(({code, message}) => {
        return {code, message: `${locateElement(element)}. ${message}`, row: element.row, tasks: [element.id]};
      })
    )
  );
  const elements = outcomes.flatMap(({value}) => value ?? []);
  return {
    elements,
    timePerUnit: denoise(sum(elements.map((element) => element.timePerUnit))),
    ...(study.unit ? {unit: study.unit} : {}),
    conventions,
    warnings: warningsOf(study, elements, conventions.sigma)
  };
}

function warningsOf(study: Study, results: readonly ElementResult[], sigma: number): string[] {
  const warnings: string[] = [];
  const blind = results.filter(({rounds, isMean}) => !isMean && !canFlag(rounds[0].count, sigma));
  const means = results.filter(({isMean}) => isMean).map(({id}) => id);
  if (means.length > 0)
    warnings.push(
      `Only a mean is given for ${listed(means)}, so uniformity, sufficiency and normality are not tested.`
    );
  if (blind.length > 0)
    warnings.push(
      `With so few readings none can lie beyond ${short(sigma)} σ, so the limits cannot reveal an outlier in ` +
        `${count(blind.length, "element")}: ${listed(blind.map(({id}) => id))}. Take more readings.`
    );
  const overruled = study.elements.filter(
    ({machinePaced, rating = 1, ratings, grades, allowance}) =>
      machinePaced && (rating !== 1 || ratings || grades || allowance)
  );
  if (overruled.length > 0)
    warnings.push(
      `A machine-paced element takes no rating or allowance, so those given for ${listed(overruled.map(({id}) => id))} were not used.`
    );
  return warnings;
}
