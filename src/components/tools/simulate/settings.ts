// The simulation tool's settings. Saved projects rely on their names and initial values, so those never change.
import {SIMULATION_LIMITS as MOST} from "../../../lib/simulation/limits.js";
import type {Fields, Inputs, ValuesOf} from "../../ui/inputs.js";
import {searchFields, unitField} from "../shell/fields.js";

const whole = {step: 1, isWhole: true};

export const SETTINGS = {
  pace: {label: "Units move", initial: "unpaced", options: {unpaced: "when finished", paced: "every cycle (paced)"}},
  cv: {label: "Variation", initial: 20, min: 0, max: 100 * MOST.cv, step: 1, unit: "%"},
  spread: {label: "Table’s sd", initial: 100, min: 0, max: 1000, step: 5, unit: "%"},
  buffers: {label: "Buffers", initial: 0, min: 0, max: MOST.buffer, ...whole, unit: "places"},
  /** When it is filled in, it overrules `buffers`. */
  gapBuffers: {label: "Or set each gap", initial: ""},
  /** 0 stands for the bottleneck time. */
  cycle: {label: "Cycle time", initial: 0, min: 0, max: 1e100, step: 1},
  addBuffers: {label: "Places to add", initial: 3, min: 1, max: MOST.addedBuffers, ...whole},
  complete: {label: "Share to finish in time", initial: 95, min: 1, max: 99.99, step: 1, unit: "%"},
  distribution: {
    label: "Distribution",
    initial: "gamma",
    options: {gamma: "gamma", normal: "normal", lognormal: "lognormal"}
  },
  units: {label: "Units to simulate", initial: 100_000, min: MOST.fewestUnits, max: MOST.units, ...whole},
  seed: searchFields(0).seed,
  unit: unitField("", "s", "min", "h"),
  mix: {label: "Mix", initial: ""},
  order: {
    label: "Order",
    initial: "optimal",
    options: {optimal: "most level", "goal-chasing": "goal chasing", batches: "batches", typed: "my own"}
  },
  sequence: {label: "Sequence", initial: ""}
} satisfies Fields;

export type Settings = ValuesOf<typeof SETTINGS>;
export type SettingInputs = Inputs<typeof SETTINGS>;
