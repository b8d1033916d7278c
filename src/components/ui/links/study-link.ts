// How a line remembers the time study that it came from.
import * as v from "valibot";
import type {Line} from "../../../lib/line/model.js";

const timed = v.object({id: v.string(), name: v.optional(v.string()), time: v.number(), sd: v.optional(v.number())});

/** The times that a study offers. The time-study tool stores them beside its project, for other tools to read. */
export const studyTimesSchema = v.object({unit: v.optional(v.string()), tasks: v.pipe(v.array(timed), v.readonly())});

/** The study's project, with the times that the user last took or declined. A time that differs from those is news. */
export const studyLinkSchema = v.object({id: v.string(), times: studyTimesSchema});

export type TimedTask = v.InferOutput<typeof timed>;
export type StudyTimes = v.InferOutput<typeof studyTimesSchema>;
export type StudyLink = v.InferOutput<typeof studyLinkSchema>;

export function timesOf({tasks, unit}: Line): StudyTimes {
  return {
    unit,
    tasks: tasks.map(({id, name, time, sd}) => ({id, name, time: Number(time), sd: sd === undefined ? sd : Number(sd)}))
  };
}
