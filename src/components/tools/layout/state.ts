import * as v from "valibot";
import {type ProjectFormat, settingsSchema, tableSchema} from "../../ui/links/project-format.js";

const schema = v.object({title: v.string(), flows: tableSchema, places: tableSchema, settings: settingsSchema});

export type LayoutState = v.InferOutput<typeof schema>;

export const LAYOUT_FORMAT: ProjectFormat<LayoutState> = {tool: "layout", version: 1, schema};
