// The assignments that this browser may mark: those set here, and those whose marking link was opened here.
import {attempt, refuse} from "../../../lib/common/errors.js";
import {type Assignment, assignmentIn, assignmentQuery, saltOf} from "../../../lib/course/assignments/assignment.js";
import {ownAssignments} from "../kept.js";

export interface OwnAssignment {
  readonly assignment: Assignment;
  readonly query: string;
  readonly markingCode: string;
  /** False where the browser would not store it, so that only the marking link is left after a reload. */
  readonly isKept: boolean;
}

const MARKING = "#marking=";
const ofThisVisit = new Map<string, OwnAssignment>();

export function studentLink({query}: OwnAssignment): string {
  return new URL(query, location.href).href;
}

export function markingLink(own: OwnAssignment): string {
  return studentLink(own) + MARKING + own.markingCode;
}

export function isMarkingLink({hash}: {hash: string}): boolean {
  return hash.startsWith(MARKING);
}

export function adopt(assignment: Assignment, markingCode: string): OwnAssignment {
  const query = assignmentQuery(assignment);
  const own = {assignment, query, markingCode, isKept: ownAssignments.write(query, {markingCode, opened: Date.now()})};
  ofThisVisit.set(query, own);
  return own;
}

/** Throws an `InputError` for a link that is damaged, or is the students' own. */
export function adoptLink(link: string): OwnAssignment {
  const [, query = "", markingCode = ""] = /(\?[^#]*)#marking=(\w+)$/.exec(link.replace(/\s/g, "")) ?? [];
  const assignment = assignmentIn(query);
  if (assignment?.salt !== saltOf(markingCode))
    refuse(
      "bad-link",
      "That is not a whole marking link. It ends in #marking= and a code, and is shown where the assignment was set."
    );
  return adopt(assignment, markingCode);
}

/** The latest first. */
export function allOwn(): OwnAssignment[] {
  const stored = ownAssignments
    .all()
    .sort(([, a], [, b]) => b.opened - a.opened)
    .flatMap(([query, {markingCode}]) => {
      const assignment = attempt(() => assignmentIn(query)).value;
      return assignment ? {assignment, query, markingCode, isKept: true} : [];
    });
  return [...[...ofThisVisit.values()].filter(({isKept}) => !isKept).reverse(), ...stored];
}
