// What the time-study tool stores.

import * as v from "valibot";
import {settingsSchema, tableSchema} from "../../ui/links/project-format.js";

const schema = v.object({title: v.string(), readings: tableSchema, settings: settingsSchema});

export type StudyState = v.InferOutput<typeof schema>;

export const STUDY_FORMAT = {tool: "time-study", version: 1, schema};

/** The conventions carry over to another study. What describes the last one's readings or its work does not. */
export function conventionsOf({
  settings: {clock, unit, rating, allowance, ...conventions}
}: StudyState): StudyState["settings"] {
  return conventions;
}
