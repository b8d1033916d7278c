// What the simulation tool stores.
import * as v from "valibot";
import {type ProjectFormat, settingsSchema, tableSchema} from "../../ui/links/project-format.js";
import {studyLinkSchema} from "../../ui/links/study-link.js";

const ids = v.pipe(v.array(v.string()), v.readonly());
const station = v.object({tasks: ids, operators: v.optional(v.number()), back: v.optional(ids)});

const schema = v.object({
  title: v.string(),
  /** Its station and operators columns are the balance. */
  tasks: tableSchema,
  settings: settingsSchema,
  /** Another balance of the same tasks, to compare with. */
  against: v.optional(v.object({name: v.string(), stations: v.pipe(v.array(station), v.readonly())})),
  study: v.optional(studyLinkSchema)
});

export type SimulationState = v.InferOutput<typeof schema>;

export const SIMULATION_FORMAT: ProjectFormat<SimulationState> = {tool: "simulate", version: 1, schema};
