// What the balancing tool stores.
import * as v from "valibot";
import {settingsSchema, tableSchema} from "../../ui/links/project-format.js";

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
