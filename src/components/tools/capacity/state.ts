import * as v from "valibot";
import {type ProjectFormat, settingsSchema, tableSchema} from "../../ui/links/project-format.js";

const schema = v.object({
  title: v.string(),
  machines: tableSchema,
  stages: tableSchema,
  elements: tableSchema,
  settings: settingsSchema
});

export type CapacityState = v.InferOutput<typeof schema>;

export const CAPACITY_FORMAT: ProjectFormat<CapacityState> = {tool: "capacity", version: 1, schema};
