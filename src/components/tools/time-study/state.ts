// What the time-study tool stores.
import * as v from "valibot";
import {type ProjectFormat, settingsSchema, tableSchema} from "../../ui/links/project-format.js";

const schema = v.object({title: v.string(), readings: tableSchema, settings: settingsSchema});

export type StudyState = v.InferOutput<typeof schema>;

/** In version 2 the table may be a tally, which a page that knows only version 1 would take for readings. */
export const STUDY_FORMAT: ProjectFormat<StudyState> = {
  tool: "time-study",
  version: 2,
  schema,
  upgrades: {1: (state) => state}
};
