// The settings that several tools have, so that all word them alike.
import type {AllowanceBasis} from "../../../lib/study/standard-time.js";
import {type ChoiceField, type NumberField, named} from "../../ui/inputs.js";

const UNIT_NAMES = {"": "no stated unit", s: "seconds", min: "minutes", cmin: "centiminutes", h: "hours"};

/** The unit of the times that name none. The first of `units` is the default. */
export function unitField<Unit extends keyof typeof UNIT_NAMES>(...units: Unit[]): ChoiceField<Unit> {
  const offered = (Object.keys(UNIT_NAMES) as Unit[]).filter((unit) => units.includes(unit));
  return {label: "Times are in", initial: units[0], options: named(offered.map((unit) => [unit, UNIT_NAMES[unit]]))};
}

export function searchFields(seconds: number): Record<"timeLimit" | "seed", NumberField> {
  return {
    timeLimit: {label: "Search for at most", initial: seconds, min: 0.1, max: 3600, step: 1, unit: "s"},
    seed: {label: "Random seed", initial: 1, min: 0, max: 1_000_000_000, step: 1, isWhole: true}
  };
}

/** The allowance basis as a report states it. */
export function allowanceSentence(basis: AllowanceBasis): string {
  return `An allowance is a share of ${basis === "job" ? "the work’s own time" : "the working day"}.`;
}
