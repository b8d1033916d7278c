// Variable move-to-front, after Biere and Fröhlich (2015): decide first on what took part in the latest conflicts.
import type {Literal} from "./partial-assignment.js";

const NONE = -1;

export class DecisionQueue {
  /** For each variable, the literal to try: the value that it had last. */
  private readonly phases: Literal[] = [];
  private readonly older: number[] = [];
  private readonly newer: number[] = [];
  private readonly stamps: number[] = [];
  private clock = 0;
  private front = NONE;
  /** Every variable in front of this one has a value. */
  private cursor = NONE;

  addVariable(phase: Literal): void {
    this.phases.push(phase);
    this.older.push(NONE);
    this.newer.push(NONE);
    this.stamps.push(0);
    this.putInFront(phase >> 1);
  }

  /** Moves variables to the front, and keeps their order among themselves. */
  promote(variables: number[]): void {
    const {older, newer, stamps} = this;
    for (const variable of variables.sort((a, b) => stamps[a] - stamps[b])) {
      if (variable === this.front) continue;
      older[newer[variable]] = older[variable];
      if (older[variable] !== NONE) newer[older[variable]] = newer[variable];
      this.putInFront(variable);
    }
  }

  /** Takes back a literal that is no longer true. */
  release(literal: Literal): void {
    const variable = literal >> 1;
    this.phases[variable] = literal;
    if (this.cursor === NONE || this.stamps[variable] > this.stamps[this.cursor]) this.cursor = variable;
  }

  /** The literal to decide next, or `undefined` when every variable has a value. */
  next(values: readonly number[]): Literal | undefined {
    while (this.cursor !== NONE && values[2 * this.cursor] !== 0) this.cursor = this.older[this.cursor];
    return this.cursor === NONE ? undefined : this.phases[this.cursor];
  }

  private putInFront(variable: number): void {
    this.older[variable] = this.front;
    this.newer[variable] = NONE;
    if (this.front !== NONE) this.newer[this.front] = variable;
    this.stamps[variable] = ++this.clock;
    this.front = this.cursor = variable;
  }
}
