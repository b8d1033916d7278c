import {LIMITS} from "../../../lib/common/limits.js";
import {range} from "../../../lib/common/numbers.js";
import {METHOD_NAMES} from "../../../lib/heuristics/explain.js";
import {CONVENTION_CHOICES} from "../../charts/conventions.js";
import type {Fields, Inputs, ValuesOf} from "../../ui/inputs.js";
import {searchFields, unitField} from "../shell/fields.js";

/** Every balance that can be shown. What a search finds is called optimal only once that is proven. */
export const BALANCE_NAMES = {
  ...METHOD_NAMES,
  optimal: "Exact search",
  rebalance: "Fewest moves",
  today: "Today’s line",
  own: "Your balance"
};
export type BalanceKey = keyof typeof BALANCE_NAMES;

const MOST_MACHINES = 9;

function upTo(most: number): Record<string, string> {
  return Object.fromEntries(range(most).map((index) => [String(index + 1), index === 0 ? "1" : `up to ${index + 1}`]));
}

/** Their names and values are stored in projects, so they never change. A blank choice leaves it to the table. */
export const SETTINGS = {
  target: {
    label: "Target",
    initial: "cycle",
    options: {cycle: "cycle time", demand: "demand", stations: "stations", operators: "operators"}
  },
  cycle: {label: "Cycle time", initial: ""},
  stations: {label: "Stations", initial: "4"},
  operators: {label: "Operators", initial: ""},
  demand: {label: "Units wanted", initial: "480"},
  available: {label: "in working time", initial: "8 h"},
  unit: unitField("", "s", "min", "h"),
  plan: {label: "Plan", initial: "afresh", options: {afresh: "Start afresh", least: "Change as little as possible"}},
  maxOperators: {
    label: "Operators a station",
    initial: "",
    options: {"": "automatic", needed: "as needed", ...upTo(LIMITS.stationOperators)} as Record<string, string>
  },
  maxMachines: {
    label: "Machine kinds a station",
    initial: "",
    options: {"": "any", ...upTo(MOST_MACHINES)} as Record<string, string>
  },
  order: {label: "Row order", initial: "", options: {"": "not stated", keep: "must be kept", free: "is free"}},
  shape: {label: "Shape", initial: "straight", options: {straight: "straight", u: "U"}},
  models: {label: "Models", initial: "each", options: {each: "each must fit", mix: "by their mix"}},
  /** Each model's demand by its name, as JSON. */
  mix: {label: "Mix", initial: ""},
  maxOverload: {label: "Overload at most", initial: ""},
  efficiency: {label: "Expected efficiency", initial: 100, min: 1, max: 200, step: 1, unit: "%"},
  shown: {label: "Showing", initial: "optimal", options: BALANCE_NAMES},
  colour: {
    label: "Colour by",
    initial: "",
    options: {"": "", task: "task", zone: "zone", machine: "machine", moved: "moved or not", value: "value"}
  },
  sheets: {label: "Station sheets", initial: "no", options: {no: "left out", yes: "printed"}},
  smooth: {label: "Loads", initial: "quick", options: {quick: "even them out quickly", proven: "prove the smoothest"}},
  ...searchFields(10),
  ...CONVENTION_CHOICES
} as const satisfies Fields;

export type BalanceInputs = Inputs<typeof SETTINGS>;
export type Settings = ValuesOf<typeof SETTINGS>;

/** For a control whose choice changes other settings too: `follow` gets the settings as the control would leave them. */
export function redirected(inputs: BalanceInputs, follow: (settings: Settings) => void): BalanceInputs {
  return {...inputs, set: (changes) => follow({...inputs.values, ...changes})};
}
