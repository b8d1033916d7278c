// What the balancing tool stores.
import * as v from "valibot";
import type {Balance} from "../../../lib/line/model.js";
import {settingsSchema, tableSchema} from "../../ui/links/project-format.js";
import {studyLinkSchema} from "../../ui/links/study-link.js";

const ids = v.pipe(v.array(v.string()), v.readonly());
const station = v.object({name: v.optional(v.string()), operators: v.optional(v.number()), back: v.optional(ids)});

const schema = v.object({
  title: v.string(),
  tasks: tableSchema,
  settings: settingsSchema,
  /** The balance that the user made by moving tasks: the ids at each station. */
  own: v.optional(v.pipe(v.array(ids), v.readonly())),
  /** For each station of `own`: its name, its operators and the tasks on a U's return leg. */
  ownStations: v.optional(v.pipe(v.array(station), v.readonly())),
  /** The tasks that keep their station when the rest is re-optimised. */
  pins: ids,
  /** What a rebalance must do to today's line: stations to close, stations to add after, and tasks to leave alone. */
  changes: v.optional(v.object({close: ids, addAfter: ids, keep: ids})),
  /** The time study that the times came from. */
  study: v.optional(studyLinkSchema)
});

export type BalanceState = v.InferOutput<typeof schema>;
export type Changes = NonNullable<BalanceState["changes"]>;

export const NO_CHANGES: Changes = {close: [], addAfter: [], keep: []};

// Version 2 only adds fields. Its number stops an older release from opening a project without them.
export const BALANCE_FORMAT = {tool: "balance", version: 2, schema, upgrades: {1: (state: unknown): unknown => state}};

export function ownBalance({own, ownStations = []}: BalanceState): Balance | undefined {
  return own?.map((tasks, index) => ({...ownStations[index], tasks}));
}

/** The change that makes some stations the user's own balance, and shows it. */
export function withOwnBalance({settings}: BalanceState, stations: Balance): Partial<BalanceState> {
  return {
    own: stations.map(({tasks}) => tasks),
    ownStations: stations.map(({name, operators = 1, back = []}) => ({
      ...(name !== undefined && {name}),
      ...(operators !== 1 && {operators}),
      ...(back.length > 0 && {back})
    })),
    settings: {...settings, shown: "own"}
  };
}
