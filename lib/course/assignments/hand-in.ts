// What a student hands in: the answers as typed, and never a mark. The file is a few readable lines around the code.
import {deflateSync, inflateSync, strFromU8, strToU8} from "fflate";
import * as v from "valibot";
import {attempt, type Outcome, refuse} from "../../common/errors.js";
import {type Assignment, assignmentIn, assignmentQuery} from "./assignment.js";
import {checksumOf} from "./digest.js";
import {requireStudentNumber, type Student} from "./student.js";

export interface HandIn {
  readonly assignment: Assignment;
  readonly student: Student;
  /** For each problem, the answer to each part. */
  readonly answers: readonly (readonly string[])[];
  /** By the student's own clock, in ISO form. */
  readonly time: string;
}

export const LONGEST_ANSWER = 200;
export const LONGEST_NAME = 100;
const VERSION = 1;
const MOST_BYTES = 64_000;
const OPENING = "TAKTBOOK:";

const text = (longest: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(longest));
const CONTENT = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    assignment: v.string(),
    student: v.object({number: v.string(), name: text(LONGEST_NAME)}),
    answers: v.array(v.array(text(LONGEST_ANSWER))),
    time: v.pipe(v.string(), v.isoTimestamp())
  })
);

/** One word that survives mail and chat: lines may be broken anywhere in it. */
export function handInCode({assignment, student, answers, time}: HandIn): string {
  const content = JSON.stringify({assignment: assignmentQuery(assignment), student, answers, time});
  const packed = btoa(strFromU8(deflateSync(strToU8(content)), true));
  return `${OPENING}${VERSION}:${packed}:${checksumOf(packed)}:END`;
}

export function handInFile(handIn: HandIn): string {
  const {assignment, student} = handIn;
  // A name must not be able to pass for the start of a code.
  const heading = [assignment.title, `${student.number} ${student.name}`].map((line) =>
    line.trim().replaceAll(":", " ")
  );
  return ["Taktbook hand-in", ...heading, "Send this file to your lecturer as it is.", "", handInCode(handIn), ""].join(
    "\n"
  );
}

/** Every code in a text, each read by itself, so that a damaged one spoils no other. */
export function handInsIn(source: string): Outcome<HandIn>[] {
  // Mail breaks lines and quotes them, and a web form may wrap them in tags.
  const [, ...codes] = source.replace(/<[^<>]{0,200}>|[\s>]/g, "").split(OPENING);
  return codes.map((code) => attempt(() => readCode(code)));
}

function readCode(code: string): HandIn {
  const [, version, packed, check] = /^(\d+):([A-Za-z0-9+/=]*):(\w{7}):END/.exec(code) ?? [];
  if (Number.parseInt(code, 10) > VERSION)
    refuse("later-version", "It was made by a later version of Taktbook. Reload this page, or mark it there.");
  const content =
    version === `${VERSION}` && check === checksumOf(packed) ? v.safeParse(CONTENT, unpacked(packed)) : undefined;
  const assignment = content?.success ? attempt(() => assignmentIn(content.output.assignment)).value : undefined;
  if (!content?.success || !assignment || attempt(() => requireStudentNumber(content.output.student.number)).problems)
    refuse("damaged", "It was cut short or changed. Ask the student to send it again.");
  return {...content.output, assignment};
}

function unpacked(packed: string): string {
  if (packed.length > MOST_BYTES) return "";
  try {
    return strFromU8(inflateSync(strToU8(atob(packed), true), {out: new Uint8Array(MOST_BYTES)}));
  } catch {
    return "";
  }
}
