// An assignment, and the link that is all there is of it. Released links keep their meaning.
import * as v from "valibot";
import {refuse} from "../../common/errors.js";
import {sum} from "../../common/numbers.js";
import {DIFFICULTIES, type Difficulty, EXERCISE_RULES, type ExerciseRule, KINDS, type Kind} from "../givens.js";
import {checksumOf} from "./digest.js";

export interface AssignedProblem {
  readonly kind: Kind;
  readonly difficulty: Difficulty;
  /** For the kinds that follow a rule. */
  readonly rule: ExerciseRule;
  readonly points: number;
}

export interface Assignment {
  readonly title: string;
  /** `saltOf` the lecturer's marking code, which is drawn at random, so that next year's class gets other numbers. */
  readonly salt: string;
  readonly problems: readonly AssignedProblem[];
}

export const ASSIGNMENT_LIMITS = {problems: 8, points: 1000, title: 100, students: 2000} as const;
const VERSION = "1";

/** Throws an `InputError` for an assignment that cannot be set. */
export function requireAssignment({title, problems}: Assignment): void {
  if (title.trim() === "") refuse("no-title", "The assignment has no title. Give it one, such as “Homework 1”.");
  if (title.length > ASSIGNMENT_LIMITS.title)
    refuse("too-large", `The title has ${title.length} characters. Shorten it to ${ASSIGNMENT_LIMITS.title}.`);
  if (problems.length === 0 || problems.length > ASSIGNMENT_LIMITS.problems)
    refuse(
      "bad-count",
      `The assignment has ${problems.length} problems. Give it from 1 to ${ASSIGNMENT_LIMITS.problems}.`
    );
  const odd = problems.findIndex(
    ({points}) => !(Number.isInteger(points) && points >= 1 && points <= ASSIGNMENT_LIMITS.points)
  );
  if (odd >= 0)
    refuse("bad-points", `Problem ${odd + 1} needs a whole number of points, from 1 to ${ASSIGNMENT_LIMITS.points}.`);
}

/** The students' link carries the salt and not the code, so it does not open the marking or the key. */
export function saltOf(markingCode: string): string {
  return checksumOf(`marking:${markingCode}`);
}

export function totalPoints({problems}: Assignment): number {
  return sum(problems.map(({points}) => points));
}

/** The query of the assignment's link, which also names it in hand-ins and in the browser's storage. */
export function assignmentQuery(assignment: Assignment): string {
  requireAssignment(assignment);
  const {title, salt} = assignment;
  const problems = assignment.problems
    .map(({kind, difficulty, rule, points}) => [kind, difficulty, rule, points].join("."))
    .join("_");
  const parts = {v: VERSION, title: title.trim(), problems, salt};
  return `?${new URLSearchParams({...parts, check: checksumOf(JSON.stringify(parts))})}`;
}

const PROBLEM = v.tuple([
  v.picklist(KINDS),
  v.picklist(DIFFICULTIES),
  v.picklist(EXERCISE_RULES),
  v.pipe(v.string(), v.digits(), v.transform(Number))
]);

/** The assignment in a query, or `undefined` if it names none. Throws an `InputError` for a damaged link. */
export function assignmentIn(query: string): Assignment | undefined {
  const {v: version, title, problems = "", salt, check} = Object.fromEntries(new URLSearchParams(query));
  if (version === undefined && title === undefined) return undefined;
  const later = "This assignment was set with a later version of Taktbook. Open it there, or reload this page.";
  if (Number(version) > Number(VERSION)) refuse("unknown-version", later);
  // A link that lost a letter would give the student other problems than those that are marked.
  if (check !== checksumOf(JSON.stringify({v: version, title, problems, salt})) || title === undefined || !salt)
    refuse(
      "bad-link",
      "This link was cut short or changed on its way. Copy the whole link, or ask your lecturer for it again."
    );
  const rows = v.safeParse(
    v.array(PROBLEM),
    problems.split("_").map((problem) => problem.split("."))
  );
  if (!rows.success) refuse("unknown-version", later);
  const assignment = {
    title,
    salt,
    problems: rows.output.map(([kind, difficulty, rule, points]) => ({kind, difficulty, rule, points}))
  };
  requireAssignment(assignment);
  return assignment;
}
