// The course's stored formats, at version 1. test/fixtures/course/storage-1.json holds one of each.
import * as v from "valibot";
import {DIFFICULTIES, EXERCISE_RULES, KINDS} from "../../lib/course/givens.js";
import {shelf} from "./storage.js";

const practised = v.object({
  /** The steps that are behind the student: each answered, or its solution shown. */
  settled: v.array(v.object({answer: v.string(), isShown: v.boolean()})),
  /** What stands in the open step's box. */
  draft: v.string(),
  /** Once finished, a problem stays so when it is started again. */
  isDone: v.boolean()
});
export type Practised = v.InferOutput<typeof practised>;

/** By the problem's link. */
export const practice = shelf("problem", practised);

/** By the lesson's name: the positions of the closing questions that were answered rightly, and how many there are. */
export const lessons = shelf("lesson", v.object({right: v.array(v.number()), of: v.number()}));

/** By the assignment's query: who last worked on it here. */
export const sitters = shelf("student", v.object({number: v.string(), name: v.string()}));

/** By the assignment's query and the student's key. */
export const answerSheets = shelf("answers", v.array(v.array(v.string())));

/** By the assignment's query: those that were set, or opened for marking, in this browser. */
export const ownAssignments = shelf("assignment", v.object({markingCode: v.string(), opened: v.number()}));

/** By the name of a box on the lecturer's page: what was typed or pasted there. */
export const typed = shelf("typed", v.string());

/** By the file's name and its code's checksum: the hand-ins that the lecturer has dropped in. */
export const droppedHandIns = shelf("hand-in", v.object({source: v.string(), code: v.string()}));

/** The assignment that the lecturer is putting together. */
export const drafts = shelf(
  "draft",
  v.object({
    title: v.string(),
    problems: v.array(
      v.object({
        kind: v.picklist(KINDS),
        difficulty: v.picklist(DIFFICULTIES),
        rule: v.picklist(EXERCISE_RULES),
        // JSON writes a blank number as null.
        points: v.fallback(v.number(), Number.NaN)
      })
    )
  })
);
