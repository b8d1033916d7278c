import {type Constraint, type Literal, not, type PartialAssignment} from "./partial-assignment.js";

export interface Term {
  readonly literal: Literal;
  /** A whole number. */
  readonly weight: number;
}

/** The weights of its true literals add up to at most a capacity, as the times of a station's tasks do. */
export class Knapsack implements Constraint {
  capacity = 0;
  /** The weight of the true literals that have been propagated. */
  load: number;

  /** `terms` run from the heaviest down. `fixedLoad` is the weight of those that were true from the start. */
  constructor(
    readonly terms: readonly Term[],
    private readonly fixedLoad: number
  ) {
    this.load = fixedLoad;
  }

  /** Forces every open literal that no longer fits to be false. */
  excludeHeavy(assignment: PartialAssignment): void {
    const {terms} = this;
    const room = this.capacity - this.load;
    for (let index = 0; index < terms.length && terms[index].weight > room; index++)
      if (assignment.values[terms[index].literal] === 0) assignment.force(not(terms[index].literal), this);
  }

  // The heaviest are taken first, because fewer causes make a stronger learnt clause.
  causesOf(forced: Literal, position: number, {values, levels, positions}: PartialAssignment): Literal[] {
    let room = this.capacity - this.fixedLoad;
    for (const {literal, weight} of this.terms)
      if (literal === not(forced) || (values[literal] > 0 && levels[literal >> 1] === 0)) room -= weight;
    const causes: Literal[] = [];
    for (const {literal, weight} of this.terms) {
      if (room < 0) break;
      const variable = literal >> 1;
      if (values[literal] <= 0 || literal === not(forced) || levels[variable] === 0 || positions[variable] >= position)
        continue;
      causes.push(literal);
      room -= weight;
    }
    return causes;
  }
}

export class Knapsacks {
  // For each literal, a linked list of the knapsacks that it weighs on.
  private readonly firstLinks: number[] = [];
  private readonly nextLinks: number[] = [];
  private readonly owners: Knapsack[] = [];
  private readonly weights: number[] = [];

  constructor(private readonly assignment: PartialAssignment) {}

  addVariable(): void {
    this.firstLinks.push(-1, -1);
  }

  /** No decision may be in force, and every true literal must have been propagated. */
  add(terms: readonly Term[]): Knapsack {
    const {values} = this.assignment;
    const open = terms.filter(({literal, weight}) => values[literal] === 0 && weight > 0);
    const fixedLoad = terms.reduce((load, {literal, weight}) => load + (values[literal] > 0 ? weight : 0), 0);
    const knapsack = new Knapsack(
      open.sort((a, b) => b.weight - a.weight),
      fixedLoad
    );
    for (const {literal, weight} of open) {
      this.owners.push(knapsack);
      this.weights.push(weight);
      this.firstLinks[literal] = this.nextLinks.push(this.firstLinks[literal]) - 1;
    }
    return knapsack;
  }

  /** Adds the weights of a literal that has turned true. Returns false on a conflict. */
  propagate(literal: Literal): boolean {
    let fits = true;
    for (let link = this.firstLinks[literal]; link >= 0; link = this.nextLinks[link]) {
      const knapsack = this.owners[link];
      knapsack.load += this.weights[link];
      if (!fits) continue;
      if (knapsack.load > knapsack.capacity) fits = this.assignment.force(not(literal), knapsack);
      else knapsack.excludeHeavy(this.assignment);
    }
    return fits;
  }

  undo(literal: Literal): void {
    for (let link = this.firstLinks[literal]; link >= 0; link = this.nextLinks[link])
      this.owners[link].load -= this.weights[link];
  }
}
