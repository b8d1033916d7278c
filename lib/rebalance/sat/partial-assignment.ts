/** Twice a variable's number says that it is true, and one more than that says that it is false. */
export type Literal = number;

/** Variable 0 is always true, so that a model can use constants wherever it uses literals. */
export const TRUE: Literal = 0;
export const FALSE: Literal = 1;

export function not(literal: Literal): Literal {
  return literal ^ 1;
}

export interface Constraint {
  /** True literals, all assigned before `position`, that force `literal` through this constraint. */
  causesOf(literal: Literal, position: number, assignment: PartialAssignment): Literal[];
}

/** Why a literal is true: one other literal implies it, a constraint forces it, or it was decided (`undefined`). */
export type Reason = Literal | Constraint | undefined;

/** The literals that are true so far, in the order in which they were decided or forced. */
export class PartialAssignment {
  readonly literals: Literal[] = [];
  /** Where each decision stands among `literals`. A literal's level is the number of decisions up to it. */
  readonly decisions: number[] = [];
  /** For each literal: 1 if it is true, −1 if it is false, and 0 if it is open. */
  readonly values: number[] = [];
  // For each variable.
  readonly levels: number[] = [];
  readonly positions: number[] = [];
  readonly reasons: Reason[] = [];
  /** After `force` has failed: true literals that cannot all hold. */
  conflict: Literal[] = [];

  addVariable(): Literal {
    this.levels.push(0);
    this.positions.push(0);
    this.reasons.push(undefined);
    return this.values.push(0, 0) - 2;
  }

  decide(literal: Literal): void {
    this.decisions.push(this.literals.length);
    this.force(literal, undefined);
  }

  /** Makes a literal true. Returns false if it is already false. */
  force(literal: Literal, reason: Reason): boolean {
    const {values} = this;
    if (values[literal] > 0) return true;
    if (values[literal] < 0) {
      this.conflict = [not(literal), ...this.causes(literal, reason, this.literals.length)];
      return false;
    }
    const variable = literal >> 1;
    values[literal] = 1;
    values[literal ^ 1] = -1;
    this.levels[variable] = this.decisions.length;
    this.reasons[variable] = reason;
    this.positions[variable] = this.literals.push(literal) - 1;
    return true;
  }

  /** The literals that forced a true literal. */
  causesOf(literal: Literal): Literal[] {
    return this.causes(literal, this.reasons[literal >> 1], this.positions[literal >> 1]);
  }

  private causes(literal: Literal, reason: Reason, position: number): Literal[] {
    if (reason === undefined) return [];
    return typeof reason === "number" ? [reason] : reason.causesOf(literal, position, this);
  }
}
