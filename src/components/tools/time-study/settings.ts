// The time-study tool's settings. Saved projects rely on their names and initial values, so those never change.
import {denoise} from "../../../lib/common/numbers.js";
import type {StudyOptions} from "../../../lib/study/analyse.js";
import type {TallyOptions} from "../../../lib/study/sampling/analyse-tally.js";
import type {Fields, Values, ValuesOf} from "../../ui/inputs.js";
import {STUDY_FIELDS} from "../../ui/study-fields.js";
import {unitField} from "../shell/fields.js";

const optional = {initial: Number.NaN, min: 0, max: 1e12, step: 1, isUnchecked: true};

export const SETTINGS = {
  ...STUDY_FIELDS,
  kind: {
    label: "Kind of study",
    initial: "stopwatch",
    options: {stopwatch: "stopwatch readings", sampling: "work-sampling tally"}
  },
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
  order: {label: "Precedence", initial: "sequence", options: {sequence: "in table order", none: "none yet"}},
  totalTime: {label: "Working time observed", ...optional},
  units: {label: "Units made in it", ...optional},
  accuracyBasis: {
    label: "Accuracy is in",
    initial: "absolute",
    options: {absolute: "percentage points", relative: "per cent of the share"}
  },
  daySigma: {...STUDY_FIELDS.sigma, initial: 3}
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

export function tallyOptionsOf(values: StudyValues): TallyOptions {
  const {k, confidence, accuracy, rating, allowance = 0, contingency = 0, allowanceBasis} = optionsOf(values);
  const {totalTime, units, accuracyBasis, daySigma: sigma} = values;
  // One without the other is on its way to being typed, and is no fault.
  const output = Number.isNaN(totalTime + units) ? {} : {totalTime, units};
  return {
    k,
    confidence,
    accuracy,
    accuracyBasis,
    sigma,
    rating,
    allowance: denoise(allowance + contingency),
    allowanceBasis,
    ...output
  };
}

/** The conventions and the observer carry over to another study. What describes this one's work does not. */
export function conventionsOf({
  rating,
  allowance,
  contingency,
  operator,
  date,
  totalTime,
  units,
  ...conventions
}: Values): Values {
  return conventions;
}
