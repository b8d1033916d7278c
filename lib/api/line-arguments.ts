// The shapes of a line, a balance, a target and the options that many exports share.

import type {BudgetOptions} from "../exact/budget.js";
import type {Balance, Line, Target} from "../line/model.js";
import {
  CALLBACK,
  CHECKED_LATER,
  COUNT,
  checked,
  FINITE,
  FROM_ZERO,
  fields,
  type Kind,
  kind,
  listOf,
  NUMBER,
  namedValues,
  numberThat,
  oneOf,
  optional,
  optionals,
  POSITIVE,
  SWITCH,
  TEXT
} from "./arguments.js";

const IDS = listOf(TEXT, "a list of task ids, [] for none");
const isDeviation = (value: unknown): boolean => Number.isFinite(value) && Number(value) >= 0;

export const LINE_OPTIONS: Readonly<Record<string, Kind>> = {
  maxOperators: kind((value) => value === "needed" || typeof value === "number", 'a whole number from 1, or "needed"'),
  maxMachines: COUNT,
  keepOrder: SWITCH,
  mix: namedValues(FROM_ZERO, "each model's demand by name, such as {A: 60, B: 30}"),
  maxOverload: numberThat((value) => value >= 0, "a ratio from 0, such as 0.2"),
  shape: oneOf(["straight", "u"])
};

export const BASIS_OPTIONS = {
  efficiencyBasis: oneOf(["cycle", "busiest"]),
  smoothnessBasis: oneOf(["cycle", "busiest"])
};

export const SEARCH_OPTIONS: Readonly<Record<keyof BudgetOptions | "seed" | "onProgress", Kind>> = {
  timeLimit: CHECKED_LATER,
  memoryLimit: CHECKED_LATER,
  shouldStop: CALLBACK,
  onProgress: CALLBACK,
  seed: FINITE
};

const TASK = fields(
  {
    id: kind((value) => typeof value === "string" && value !== "", 'text, such as "A" or "1"'),
    time: CHECKED_LATER,
    predecessors: IDS,
    name: optional(TEXT),
    zone: optional(TEXT),
    together: optional(IDS),
    apart: optional(IDS),
    earliest: optional(NUMBER),
    latest: optional(NUMBER),
    machine: optional(TEXT),
    station: optional(TEXT),
    operators: optional(FROM_ZERO),
    back: optional(SWITCH),
    sd: optional(kind((value) => [value].flat().every(isDeviation), "a number from 0, or one for each model")),
    row: optional(FINITE)
  },
  "a task, such as {id, time, predecessors}"
);

const LINE = fields(
  {
    tasks: listOf(TASK, "a list of tasks"),
    models: optional(listOf(TEXT, "a list of names")),
    unit: optional(TEXT),
    ...optionals(LINE_OPTIONS)
  },
  "a line, such as {tasks: [{id, time, predecessors}]}"
);

const STATION = fields(
  {tasks: IDS, place: optional(FINITE), operators: optional(POSITIVE), back: optional(IDS), name: optional(TEXT)},
  "a station, such as {tasks: [id]}"
);

export function checkedLine(line: Line): Line {
  return checked("line", LINE, line);
}

export function checkedBalance(stations: Balance, name = "stations"): Balance {
  return checked(name, listOf(STATION, "a list of stations, such as a result's stations"), stations);
}

export function checkedTarget(target: Target): Target {
  const entries = {cycleTime: optional(NUMBER), stations: optional(NUMBER), operators: optional(NUMBER)};
  return checked("target", fields(entries, "{cycleTime}, {stations} or {operators}"), target, "bad-target");
}
