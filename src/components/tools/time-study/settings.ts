// The time-study tool's settings. Saved projects rely on their names and initial values, so those never change.
import {denoise} from "../../../lib/common/numbers.js";
import type {StudyOptions} from "../../../lib/study/analyse.js";
import type {Fields, Values, ValuesOf} from "../../ui/inputs.js";
import {STUDY_FIELDS} from "../../ui/study-fields.js";
import {unitField} from "../shell/fields.js";

export const SETTINGS = {
  ...STUDY_FIELDS,
  observer: {label: "Observer", initial: ""},
  operator: {label: "Operator", initial: ""},
  date: {label: "Date", initial: ""},
  clock: {
    label: "The watch was read",
    initial: "auto",
    options: {auto: "as detected", snapback: "snapback: each is a duration", running: "running: each is a clock time"}
  },
  unit: unitField("", "s", "min", "cmin", "h"),
  level: {label: "Certainty", initial: "k", options: {k: "k", confidence: "confidence"}},
  k: {label: "k", initial: 2, min: 0.5, max: 6, step: 0.1},
  confidence: {label: "Confidence", initial: 95, min: 50, max: 99.99, step: 1, unit: "%"},
  rating: {label: "Rating", initial: 100, min: 10, max: 300, step: 1, unit: "%"},
  allowance: {label: "Allowance", initial: 0, min: 0, max: 99, step: 1, unit: "%"},
  contingency: {label: "Contingency", initial: 0, min: 0, max: 99, step: 1, unit: "%"},
  order: {label: "Precedence", initial: "sequence", options: {sequence: "in table order", none: "none yet"}}
} satisfies Fields;

export type StudyValues = ValuesOf<typeof SETTINGS>;

export function optionsOf(values: StudyValues): StudyOptions {
  const share = (percent: number): number => denoise(percent / 100);
  return {
    sigma: values.sigma,
    ...(values.level === "k" ? {k: values.k} : {confidence: share(values.confidence)}),
    accuracy: share(values.accuracy),
    dropOutliers: values.outliers === "drop",
    rating: share(values.rating),
    allowance: share(values.allowance),
    contingency: share(values.contingency),
    allowanceBasis: values.basis
  };
}

/** The conventions and the observer carry over to another study. What describes this one's work does not. */
export function conventionsOf({rating, allowance, contingency, operator, date, ...conventions}: Values): Values {
  return conventions;
}
