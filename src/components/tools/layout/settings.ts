// The layout tool's settings. Saved projects rely on their names and initial values, so those never change.
import {DISTANCE_NAMES} from "../../charts/floor/layout-tables.js";
import type {Fields} from "../../ui/inputs.js";
import {searchFields} from "../shell/fields.js";

export const SETTINGS = {
  distance: {label: "Distance", initial: "euclidean", options: DISTANCE_NAMES},
  ...searchFields(5)
} satisfies Fields;
