// The conventions of a time study as inputs, so that every page words them alike.
import type {Field} from "./inputs.js";

export const STUDY_FIELDS = {
  sigma: {label: "Control limits", initial: 2, min: 1, max: 4, step: 0.1, unit: "σ"},
  accuracy: {label: "Accuracy", initial: 5, min: 0.5, max: 25, step: 0.5, unit: "%"},
  outliers: {label: "Outliers", initial: "flag", options: {flag: "flag", drop: "drop and retest"}},
  basis: {label: "Allowance basis", initial: "job", options: {job: "× (1 + a)", day: "÷ (1 − a)"}}
} as const satisfies Record<string, Field>;
