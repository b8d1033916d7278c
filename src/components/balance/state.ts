// What the balancing tool stores.
import * as v from "valibot";
import {numberCell} from "../../lib/io/tables/numerals.js";
import {lineTable} from "../../lib/io/write/write-balance.js";
import type {HandedLine} from "../tool/hand-over.js";
import {settingsSchema, tableSchema} from "../tool/project-format.js";

const ids = v.pipe(v.array(v.string()), v.readonly());

const schema = v.object({
  title: v.string(),
  tasks: tableSchema,
  settings: settingsSchema,
  /** The balance that the user made by moving tasks: the ids at each station. */
  own: v.optional(v.pipe(v.array(ids), v.readonly())),
  /** The tasks that keep their station when the rest is re-optimised. */
  pins: ids
});

export type BalanceState = v.InferOutput<typeof schema>;

export const BALANCE_FORMAT = {tool: "balance", version: 1, schema};

/** The settings for a cycle time that came with a line. Unlike one that the user typed, it goes when the line does. */
export function lineCycle(cycleTime: number): BalanceState["settings"] {
  return {target: "cycle", cycle: numberCell(cycleTime), lineCycle: numberCell(cycleTime)};
}

export function stateOfLine({title, line, cycleTime}: HandedLine): BalanceState {
  return {title, tasks: lineTable(line), settings: cycleTime ? lineCycle(cycleTime) : {}, pins: []};
}
