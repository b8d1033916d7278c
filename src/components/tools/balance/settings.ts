import {METHOD_NAMES} from "../../../lib/heuristics/explain.js";
import {CONVENTION_CHOICES} from "../../charts/conventions.js";
import type {Inputs} from "../../ui/inputs.js";
import {searchFields, unitField} from "../shell/fields.js";

/** Every balance that can be shown. What the search finds is called optimal only once that is proven. */
export const BALANCE_NAMES = {...METHOD_NAMES, optimal: "Exact search", today: "Today’s line", own: "Your balance"};
export type BalanceKey = keyof typeof BALANCE_NAMES;

/** Their names and values are stored in projects, so they never change. */
export const SETTINGS = {
  target: {label: "Target", initial: "cycle", options: {cycle: "cycle time", stations: "stations", demand: "demand"}},
  cycle: {label: "Cycle time", initial: ""},
  stations: {label: "Stations", initial: "4"},
  demand: {label: "Units wanted", initial: "480"},
  available: {label: "in working time", initial: "8 h"},
  unit: unitField("", "s", "min", "h"),
  shown: {label: "Showing", initial: "optimal", options: BALANCE_NAMES},
  smooth: {label: "Loads", initial: "quick", options: {quick: "even them out quickly", proven: "prove the smoothest"}},
  ...searchFields(10),
  ...CONVENTION_CHOICES
} as const satisfies Inputs["fields"];
