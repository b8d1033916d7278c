// A line on its way to the balancing tool. It travels as a project of version 1, which every release opens.

import type {Table} from "../../../lib/io/reading.js";
import {numberCell} from "../../../lib/io/tables/numerals.js";
import {lineTable} from "../../../lib/io/write/write-balance.js";
import type {Line} from "../../../lib/line/model.js";

export interface HandedLine {
  readonly title: string;
  readonly line: Line;
  readonly cycleTime?: number;
}

interface HandedState {
  readonly title: string;
  readonly tasks: Table;
  readonly settings: Record<string, string>;
  readonly pins: readonly string[];
}

export const HANDED_FORMAT = {tool: "balance", version: 1};

/** The settings for a cycle time that came with a line. Unlike one that the user typed, it goes when the line does. */
export function lineCycle(cycleTime: number): HandedState["settings"] {
  return {target: "cycle", cycle: numberCell(cycleTime), lineCycle: numberCell(cycleTime)};
}

export function stateOfLine({title, line, cycleTime}: HandedLine): HandedState {
  return {title, tasks: lineTable(line), settings: cycleTime ? lineCycle(cycleTime) : {}, pins: []};
}
