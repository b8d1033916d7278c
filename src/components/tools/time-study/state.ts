// What the time-study tool stores.
import * as v from "valibot";
import {type ProjectFormat, settingsSchema, tableSchema} from "../../ui/links/project-format.js";

const schema = v.object({title: v.string(), readings: tableSchema, settings: settingsSchema});

export type StudyState = v.InferOutput<typeof schema>;

export const STUDY_FORMAT: ProjectFormat<StudyState> = {tool: "time-study", version: 1, schema};
