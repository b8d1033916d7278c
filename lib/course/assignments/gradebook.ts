// A class's marks, worked out from the answers alone.
import {count, listed} from "../../common/format.js";
import {roundTo, sum} from "../../common/numbers.js";
import {exerciseOf} from "../exercise.js";
import {markParts, type PartMark} from "../mark.js";
import type {Slip, Step} from "../model.js";
import {type Assignment, assignmentQuery} from "./assignment.js";
import type {Received} from "./collect.js";
import {problemsFor, type Student, studentKey} from "./student.js";

export interface MarkedPart extends PartMark {
  readonly points: number;
  readonly most: number;
}

export interface MarkedProblem {
  readonly parts: readonly MarkedPart[];
  readonly points: number;
}

export interface Script {
  /** As the roster has them, if they are on it. */
  readonly student: Student;
  /** The one that counts: the student's latest. */
  readonly handIn: Received;
  readonly problems: readonly MarkedProblem[];
  readonly points: number;
  /** What the lecturer should look at. */
  readonly notes: readonly string[];
}

export interface SlipCount {
  readonly slip: Slip;
  readonly students: number;
  /** From 1. */
  readonly problems: readonly number[];
}

export interface Gradebook {
  readonly assignment: Assignment;
  /** In the roster's order, and then by student number. */
  readonly scripts: readonly Script[];
  readonly missing: readonly Student[];
  /** Hand-ins that a later one by the same student replaces, or that came twice. */
  readonly duplicates: readonly Received[];
  /** The commonest first. */
  readonly slips: readonly SlipCount[];
}

/** A whole balance is as much work as several single numbers. */
const WEIGHTS: Readonly<Record<Step["form"], number>> = {number: 1, tasks: 1, stations: 3};
/** Fewer equal answers than this may be chance. */
const FEWEST_COPIED = 3;
const byNumber = new Intl.Collator("en", {numeric: true}).compare;
const byLetters = new Intl.Collator("en", {sensitivity: "base"}).compare;

/** The assignments that some hand-ins are for, the commonest first. */
export function assignmentsAmong(received: readonly Received[]): {query: string; handIns: Received[]}[] {
  return [...grouped(received, ({assignment}) => assignmentQuery(assignment))]
    .map(([query, handIns]) => ({query, handIns}))
    .sort((a, b) => b.handIns.length - a.handIns.length);
}

/** How a problem's points are shared among its parts. */
export function pointsByPart(steps: readonly Step[], points: number): number[] {
  const each = points / sum(steps.map(({form}) => WEIGHTS[form]));
  return steps.map(({form}) => each * WEIGHTS[form]);
}

export function markProblems(assignment: Assignment, number: string, answers: Received["answers"]): MarkedProblem[] {
  return problemsFor(assignment, number).map((givens, index) => {
    const marks = markParts(exerciseOf(givens), answers[index] ?? []);
    const steps = marks.map(({step}) => step);
    const worth = pointsByPart(steps, assignment.problems[index].points);
    const parts = marks.map((mark, part) => ({...mark, most: worth[part], points: worth[part] * mark.credit}));
    return {parts, points: roundTo(sum(parts.map(({points}) => points)), 2)};
  });
}

// Marking takes most of the time, and a changed roster or one more file should not repeat it.
const marked = new WeakMap<Received, MarkedProblem[]>();

/** `handIns` are all for this assignment. */
export function gradebookOf(
  assignment: Assignment,
  handIns: readonly Received[],
  roster: readonly Student[] = []
): Gradebook {
  const byStudent = grouped(
    handIns.toSorted((a, b) => Date.parse(b.time) - Date.parse(a.time)),
    ({student}) => studentKey(student.number)
  );
  const latest = [...byStudent.values()].map(([handIn]) => handIn);
  const byAnswers = grouped(latest, ({answers}) => JSON.stringify(answers));
  const turnOf = new Map(roster.map(({number}, turn) => [studentKey(number), turn]));
  const turn = ({student}: Received): number => turnOf.get(studentKey(student.number)) ?? roster.length;

  const missing = roster.filter(({number}) => !byStudent.has(studentKey(number)));

  const scripts = latest
    .sort((a, b) => turn(a) - turn(b) || byNumber(a.student.number, b.student.number))
    .map((handIn): Script => {
      const problems = marked.get(handIn) ?? markProblems(assignment, handIn.student.number, handIn.answers);
      marked.set(handIn, problems);
      const listedAs: Student | undefined = roster[turn(handIn)];
      const own = byStudent.get(studentKey(handIn.student.number)) ?? [];
      const alike = (byAnswers.get(JSON.stringify(handIn.answers)) ?? []).filter((other) => other !== handIn);
      const isCopy = alike.length > 0 && handIn.answers.flat().filter(Boolean).length >= FEWEST_COPIED;
      const unclear = problems.flatMap(({parts}) => parts).filter(({status}) => status === "unclear").length;
      const notes = [
        roster.length > 0 && !listedAs && strangerNote(handIn.student, missing),
        own.length > 1 && duplicateNote(own),
        isCopy &&
          `The same answers as ${listed(
            alike.map(({student}) => student.number),
            4
          )}.`,
        unclear > 0 && `${count(unclear, "answer")} could not be judged, and got no points.`
      ];
      return {
        student: {number: listedAs?.number ?? handIn.student.number, name: listedAs?.name || handIn.student.name},
        handIn,
        problems,
        points: roundTo(sum(problems.map(({points}) => points)), 2),
        notes: notes.filter((note) => note !== false)
      };
    });
  return {
    assignment,
    scripts,
    missing,
    duplicates: [...byStudent.values()].flatMap((own) => own.slice(1)),
    slips: slipCounts(scripts)
  };
}

// The marks stay under the number that was typed, because that number chose the student's problems.
function strangerNote({name}: Student, missing: readonly Student[]): string {
  const namesake = name.trim() && missing.find((other) => byLetters(other.name.trim(), name.trim()) === 0);
  return `Not on the roster.${namesake ? ` The number may be mistyped: ${namesake.number} has this name and no hand-in.` : ""}`;
}

function duplicateNote(own: readonly Received[]): string {
  const names = [...new Set(own.flatMap(({student}) => student.name.trim() || []))];
  const isSame = new Set(own.map(({answers}) => JSON.stringify(answers))).size === 1;
  const under = names.length > 1 ? `, under the names ${listed(names, 4)}` : "";
  return `${own.length} hand-ins${under}${isSame ? ", with the same answers" : "; the latest counts"}.`;
}

function slipCounts(scripts: readonly Script[]): SlipCount[] {
  const made = scripts.flatMap(({problems}, student) =>
    problems.flatMap(({parts}, problem) =>
      parts.flatMap(({slip}) => (slip ? {slip, student, problem: problem + 1} : []))
    )
  );
  return [...grouped(made, ({slip}) => slip)]
    .map(([slip, times]) => ({
      slip,
      students: new Set(times.map(({student}) => student)).size,
      problems: [...new Set(times.map(({problem}) => problem))].sort((a, b) => a - b)
    }))
    .sort((a, b) => b.students - a.students);
}

function grouped<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
