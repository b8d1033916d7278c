// A line on its way to the balancing tool. It travels as a project of version 1, which every release opens.

import {denoise} from "../../../lib/common/numbers.js";
import type {Table} from "../../../lib/io/reading.js";
import {numberCell} from "../../../lib/io/tables/numerals.js";
import {lineTable} from "../../../lib/io/write/write-balance.js";
import type {Line, LineOptions} from "../../../lib/line/model.js";
import type {StudyLink} from "./study-link.js";

export interface HandedLine {
  readonly title: string;
  /** Its options, such as a mix or several operators, go with it. */
  readonly line: Line;
  /** The target, if there is one: a cycle time, or else a number of operators or of stations. */
  readonly cycleTime?: number;
  readonly operators?: number;
  readonly stations?: number;
  /** The time study that the line came from. */
  readonly study?: StudyLink;
}

interface HandedState {
  readonly title: string;
  readonly tasks: Table;
  readonly settings: Record<string, string>;
  readonly pins: readonly string[];
  readonly study?: StudyLink;
}

export const HANDED_FORMAT = {tool: "balance", version: 1};

/** The settings for a cycle time that came with a line. Unlike one that the user typed, it goes when the line does. */
export function lineCycle(cycleTime: number): HandedState["settings"] {
  return {target: "cycle", cycle: numberCell(cycleTime), lineCycle: numberCell(cycleTime)};
}

export function stateOfLine(handed: HandedLine): HandedState {
  const {title, line, study} = handed;
  const settings = {...targetSettings(handed), ...optionSettings(line)};
  return {title, tasks: lineTable(line), settings, pins: [], ...(study && {study})};
}

function targetSettings({cycleTime, stations, operators}: HandedLine): HandedState["settings"] {
  if (cycleTime) return lineCycle(cycleTime);
  if (operators) return {target: "operators", operators: String(operators)};
  return stations ? {target: "stations", stations: String(stations)} : {};
}

function optionSettings({
  maxOperators,
  maxMachines,
  keepOrder,
  mix,
  maxOverload,
  shape
}: LineOptions): HandedState["settings"] {
  return {
    ...(maxOperators !== undefined && {maxOperators: String(maxOperators)}),
    ...(maxMachines !== undefined && {maxMachines: String(maxMachines)}),
    ...(keepOrder && {order: "keep"}),
    ...(mix && {models: "mix", mix: JSON.stringify(mix)}),
    ...(maxOverload !== undefined && {maxOverload: numberCell(denoise(100 * maxOverload))}),
    ...(shape === "u" && {shape})
  };
}
