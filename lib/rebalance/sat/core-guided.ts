// Core-guided maximum satisfiability, with the one constraint a core of Alviano, Dodaro and Ricca (2015).
import {type Literal, not} from "./partial-assignment.js";
import type {SatSolver} from "./solver.js";

const STEPS_TO_DROP_A_LITERAL = 30_000;

/**
 * Makes as few soft literals false as possible. It assumes them all. Each core shows that one more must be false, which
 * raises the lower bound by 1, and is replaced by soft literals that say "no more than one of these", "no more than two"…
 */
export class CoreGuidedSearch {
  /** `Infinity` when there is no solution. It stays valid when constraints are added or tightened. */
  lowerBound: number;
  /** Once `advance` has returned `optimal`, the solutions under these assumptions are the optimal ones. */
  assumptions: readonly Literal[];
  /** Cores wait until the other assumptions have a solution. That keeps them disjoint, and gives solutions early. */
  private waiting: Literal[][] = [];

  constructor(
    private readonly solver: SatSolver,
    soft: readonly Literal[]
  ) {
    this.lowerBound = soft.filter((literal) => solver.isTrue(not(literal))).length;
    this.assumptions = soft.filter((literal) => !solver.isTrue(literal) && !solver.isTrue(not(literal)));
  }

  /** Goes on to the next core or solution. After `solved` or `optimal`, the solver holds the solution. */
  advance(): "core" | "solved" | "optimal" | "impossible" | "unknown" {
    const outcome = this.solver.solve(this.assumptions);
    if (outcome === "unknown") return outcome;
    if (outcome === "solved") return this.waiting.length === 0 ? "optimal" : "solved";
    const core = new Set(this.shrink(outcome.core));
    if (core.size === 0) {
      this.lowerBound = Infinity;
      return "impossible";
    }
    this.lowerBound++;
    this.assumptions = this.assumptions.filter((literal) => !core.has(literal));
    this.waiting.push([...core]);
    return "core";
  }

  /** To be called after `solved`, once the solution has been read. */
  relaxCores(): void {
    const {solver} = this;
    for (const core of this.waiting) {
      const atMost = core.slice(1).map(() => solver.addVariable(true));
      for (let count = 1; count < atMost.length; count++) solver.addClause([not(atMost[count - 1]), atMost[count]]);
      solver.addClause(core.map(not));
      const terms = [...core.map(not), ...atMost].map((literal) => ({literal, weight: 1}));
      solver.addKnapsack(terms, core.length);
      this.assumptions = [...this.assumptions, ...atMost];
    }
    this.waiting = [];
  }

  private shrink(found: Literal[]): Literal[] {
    const {solver} = this;
    let core = found;
    for (const literal of found.toReversed()) {
      if (core.length < 2 || !core.includes(literal)) continue;
      const others = core.filter((other) => other !== literal);
      const outcome = solver.budget.within(STEPS_TO_DROP_A_LITERAL, () => solver.solve(others));
      if (typeof outcome !== "string") core = others.filter((other) => outcome.core.includes(other));
    }
    return core;
  }
}
