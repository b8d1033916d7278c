// Clause learning at the first unique implication point, after Marques-Silva and Sakallah (1999).
import {type Literal, not, type PartialAssignment} from "./partial-assignment.js";

const DEEPEST_SIMPLIFICATION = 30;

export interface LearntClause {
  /** The first is forced after going back to `level`, which is that of the second. */
  readonly literals: Literal[];
  readonly level: number;
  /** How many decision levels its literals span. */
  readonly levels: number;
  /** The variables that took part in the conflict. */
  readonly involved: number[];
}

/** Replaces the conflict's literals by their causes until only one of the latest decision level is left. */
export function learnFromConflict(assignment: PartialAssignment): LearntClause {
  const {literals, levels, decisions} = assignment;
  const seen = new Set<number>();
  const earlier: Literal[] = [];
  let position = literals.length;
  for (let causes = assignment.conflict, pending = 0; ; causes = assignment.causesOf(literals[position])) {
    for (const cause of causes) {
      const variable = cause >> 1;
      if (levels[variable] === 0 || seen.has(variable)) continue;
      seen.add(variable);
      if (levels[variable] === decisions.length) pending++;
      else earlier.push(cause);
    }
    do position--;
    while (!seen.has(literals[position] >> 1));
    if (--pending === 0) break;
  }
  const needed = withoutImplied(earlier, assignment).sort((a, b) => levels[b >> 1] - levels[a >> 1]);
  return {
    literals: [literals[position], ...needed].map(not),
    level: needed.length > 0 ? levels[needed[0] >> 1] : 0,
    levels: 1 + new Set(needed.map((literal) => levels[literal >> 1])).size,
    involved: [...seen]
  };
}

/** Leaves out the literals that follow from the others. */
function withoutImplied(literals: Literal[], assignment: PartialAssignment): Literal[] {
  const {levels, reasons} = assignment;
  const spanned = new Set(literals.map((literal) => levels[literal >> 1]));
  const follows = new Map(literals.map((literal) => [literal, true]));
  const causesFollow = (literal: Literal, depth: number): boolean =>
    reasons[literal >> 1] !== undefined &&
    depth < DEEPEST_SIMPLIFICATION &&
    assignment.causesOf(literal).every((cause) => {
      const level = levels[cause >> 1];
      if (level === 0) return true;
      const isImplied = follows.get(cause) ?? (spanned.has(level) && causesFollow(cause, depth + 1));
      follows.set(cause, isImplied);
      return isImplied;
    });
  return literals.filter((literal) => !causesFollow(literal, 0));
}

/** The decisions that a true literal follows from. */
export function decisionsBehind(literal: Literal, assignment: PartialAssignment): Literal[] {
  const {levels, reasons} = assignment;
  const reached = new Set([literal]);
  for (const effect of reached)
    if (levels[effect >> 1] > 0) for (const cause of assignment.causesOf(effect)) reached.add(cause);
  return [...reached].filter((cause) => levels[cause >> 1] > 0 && reasons[cause >> 1] === undefined);
}
