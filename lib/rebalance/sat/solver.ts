// Conflict-driven clause learning under assumptions, after Eén and Sörensson (2003), with knapsack constraints.
import type {Budget} from "../../exact/budget.js";
import {Clauses} from "./clauses.js";
import {decisionsBehind, learnFromConflict} from "./conflict-analysis.js";
import {DecisionQueue} from "./decision-queue.js";
import {type Knapsack, Knapsacks, type Term} from "./knapsacks.js";
import {type Literal, not, PartialAssignment, TRUE} from "./partial-assignment.js";

/** A core is some of the assumptions that cannot all hold. An empty one means that there is no solution at all. */
export type SatOutcome = "solved" | "unknown" | {readonly core: Literal[]};

const CONFLICTS_BETWEEN_RESTARTS = 100;
/** The literals of learnt clauses that are kept at first. The allowance grows up to a share of the memory. */
const FIRST_ALLOWANCE = 100_000;
const BYTES_A_LEARNT_LITERAL = 400;

export class SatSolver {
  private readonly assignment = new PartialAssignment();
  private readonly clauses = new Clauses(this.assignment);
  private readonly knapsacks = new Knapsacks(this.assignment);
  private readonly queue = new DecisionQueue();
  /** How many of the true literals have been propagated. */
  private propagated = 0;
  private isContradictory = false;
  private assumed: readonly Literal[] = [];
  private conflicts = 0;
  private allowance = FIRST_ALLOWANCE;

  constructor(readonly budget: Budget) {
    this.addVariable(true);
    this.addClause([TRUE]);
  }

  /** The search tries the value `guess` first. */
  addVariable(guess: boolean): Literal {
    const literal = this.assignment.addVariable();
    this.clauses.addVariable();
    this.knapsacks.addVariable();
    this.queue.addVariable(guess ? literal : not(literal));
    return literal;
  }

  /** At least one of the literals, which must be of different variables, is true. */
  addClause(literals: readonly Literal[]): void {
    this.backtrack(0);
    const {values} = this.assignment;
    if (literals.some((literal) => values[literal] > 0)) return;
    const open = literals.filter((literal) => values[literal] === 0);
    if (open.length > 1) this.clauses.add(open);
    else if (open.length === 0 || !this.assignment.force(open[0], undefined) || !this.propagate())
      this.isContradictory = true;
  }

  addKnapsack(terms: readonly Term[], capacity: number): Knapsack {
    this.backtrack(0);
    const knapsack = this.knapsacks.add(terms);
    this.tighten(knapsack, capacity);
    return knapsack;
  }

  /** A capacity may only fall, or what has been learnt would no longer hold. */
  tighten(knapsack: Knapsack, capacity: number): void {
    this.backtrack(0);
    knapsack.capacity = capacity;
    knapsack.excludeHeavy(this.assignment);
    this.isContradictory ||= knapsack.load > capacity || !this.propagate();
  }

  decideFirst(literals: readonly Literal[]): void {
    this.queue.promote(literals.map((literal) => literal >> 1));
  }

  /** After `solved`, and until the next change, this reads the solution. */
  isTrue(literal: Literal): boolean {
    return this.assignment.values[literal] > 0;
  }

  /** Looks for a solution in which all assumptions hold, until the budget is over. */
  solve(assumptions: readonly Literal[]): SatOutcome {
    const {assignment, budget} = this;
    // Each assumption is one decision, so those shared with the last call need not be propagated again.
    let shared = 0;
    while (shared < assumptions.length && assumptions[shared] === this.assumed[shared]) shared++;
    this.backtrack(shared);
    this.assumed = assumptions;
    while (!this.isContradictory) {
      if (budget.spend(2)) return "unknown";
      const isAssumption = assignment.decisions.length < assumptions.length;
      const literal = isAssumption ? assumptions[assignment.decisions.length] : this.queue.next(assignment.values);
      if (literal === undefined) return "solved";
      if (this.isTrue(not(literal))) return {core: [literal, ...decisionsBehind(not(literal), assignment)]};
      assignment.decide(literal);
      while (!this.isContradictory && !this.propagate()) this.learn();
      if (this.conflicts >= CONFLICTS_BETWEEN_RESTARTS) this.restart();
    }
    return {core: []};
  }

  private propagate(): boolean {
    const {assignment, clauses, knapsacks} = this;
    const [first, visits] = [this.propagated, clauses.visits];
    let holds = true;
    while (holds && this.propagated < assignment.literals.length) {
      const literal = assignment.literals[this.propagated++];
      holds = knapsacks.propagate(literal) && clauses.propagate(literal);
    }
    this.budget.spend(8 * (this.propagated - first) + 2 * (clauses.visits - visits));
    return holds;
  }

  private learn(): void {
    this.isContradictory = this.assignment.decisions.length === 0;
    if (this.isContradictory) return;
    const {literals, level, levels, involved} = learnFromConflict(this.assignment);
    this.backtrack(level);
    this.queue.promote(involved);
    this.assignment.force(literals[0], literals.length > 1 ? this.clauses.add(literals, levels) : undefined);
    this.conflicts++;
    this.budget.spend(100 + 60 * involved.length);
  }

  private restart(): void {
    this.conflicts = 0;
    this.backtrack(this.assumed.length);
    if (this.clauses.learntSize < Math.min(this.allowance, this.budget.memoryBytes / BYTES_A_LEARNT_LITERAL)) return;
    this.clauses.forgetHalf();
    this.allowance *= 1.1;
  }

  private backtrack(level: number): void {
    const {literals, decisions, values} = this.assignment;
    if (decisions.length <= level) return;
    const kept = decisions[level];
    for (let position = literals.length - 1; position >= kept; position--) {
      const literal = literals[position];
      if (position < this.propagated) this.knapsacks.undo(literal);
      values[literal] = values[not(literal)] = 0;
      this.queue.release(literal);
    }
    literals.length = this.propagated = kept;
    decisions.length = level;
  }
}
