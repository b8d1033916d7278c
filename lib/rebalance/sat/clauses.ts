// Unit propagation with two watched literals, after Moskewicz and others (2001).
import {type Constraint, type Literal, not, type PartialAssignment} from "./partial-assignment.js";

/** At least one of its literals is true. The first two are watched. */
export class Clause implements Constraint {
  constructor(
    readonly literals: Literal[],
    /** For a learnt clause, the decision levels that it spanned: the fewer, the more useful. 0 for the model's own. */
    readonly levels: number
  ) {}

  causesOf(): Literal[] {
    const causes: Literal[] = [];
    for (let index = 1; index < this.literals.length; index++) causes.push(not(this.literals[index]));
    return causes;
  }
}

export class Clauses {
  /** The literals in all learnt clauses of three or more. */
  learntSize = 0;
  /** The clauses looked at so far, as a measure of work. */
  visits = 0;
  private learnt: Clause[] = [];
  /** For each literal, the clauses to look at when it turns true. */
  private readonly watchers: (Clause[] | undefined)[] = [];
  // Clauses of two literals are most of a model, so they are kept as linked lists of implications.
  private readonly firstLinks: number[] = [];
  /** Pairs of an implied literal and the next link. */
  private readonly links: number[] = [];

  constructor(private readonly assignment: PartialAssignment) {}

  addVariable(): void {
    this.firstLinks.push(-1, -1);
    this.watchers.push(undefined, undefined);
  }

  /** Adds a clause of two or more literals, and returns the reason to give if it forces its first. */
  add(literals: Literal[], levels = 0): Literal | Clause {
    const [first, second] = literals;
    if (literals.length === 2) {
      this.firstLinks[not(first)] = this.links.push(second, this.firstLinks[not(first)]) - 2;
      this.firstLinks[not(second)] = this.links.push(first, this.firstLinks[not(second)]) - 2;
      return not(second);
    }
    const clause = new Clause(literals, levels);
    this.watch(first, clause);
    this.watch(second, clause);
    if (levels > 0) {
      this.learnt.push(clause);
      this.learntSize += literals.length;
    }
    return clause;
  }

  /** Forces what follows from a literal that has turned true. Returns false on a conflict. */
  propagate(literal: Literal): boolean {
    const {assignment, links} = this;
    const {values} = assignment;
    for (let link = this.firstLinks[literal]; link >= 0; link = links[link + 1])
      if (values[links[link]] <= 0 && !assignment.force(links[link], literal)) return false;
    const clauses = this.watchers[literal];
    if (!clauses) return true;
    this.visits += clauses.length;
    for (let index = clauses.length - 1; index >= 0; index--) {
      const clause = clauses[index];
      const {literals} = clause;
      if (literals[0] === not(literal)) {
        literals[0] = literals[1];
        literals[1] = not(literal);
      }
      if (values[literals[0]] > 0) continue;
      let other = 2;
      while (other < literals.length && values[literals[other]] < 0) other++;
      if (other < literals.length) {
        literals[1] = literals[other];
        literals[other] = not(literal);
        this.watch(literals[1], clause);
        clauses[index] = clauses[clauses.length - 1];
        clauses.pop();
      } else if (!assignment.force(literals[0], clause)) return false;
    }
    return true;
  }

  /** Drops the less useful half of the learnt clauses. One that is some literal's reason lives on there. */
  forgetHalf(): void {
    const ranked = this.learnt.reverse().sort((a, b) => a.levels - b.levels);
    const dropped = new Set(ranked.splice(ranked.length >> 1));
    this.learnt = ranked.reverse();
    for (const {literals} of dropped) this.learntSize -= literals.length;
    const watched = new Set([...dropped].flatMap(({literals}) => [not(literals[0]), not(literals[1])]));
    for (const literal of watched)
      this.watchers[literal] = this.watchers[literal]?.filter((clause) => !dropped.has(clause));
  }

  private watch(literal: Literal, clause: Clause): void {
    const clauses = this.watchers[not(literal)];
    if (clauses) clauses.push(clause);
    else this.watchers[not(literal)] = [clause];
  }
}
