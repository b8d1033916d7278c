// Inputs that our copy of a paper lacks, and that we worked out ourselves.

/** Figures are listed by name, where `*` stands for any text: `t5_*`. */
export interface InferredInput {
  /** Words that fit into a sentence, such as "the allowances". */
  readonly input: string;
  /** How we worked it out, in a sentence or two. */
  readonly how: string;
  /** The figures that it was inferred from. Their agreement with it is circular. */
  readonly from: readonly string[];
  /** Other figures whose value depends on it. They keep their verdict. */
  readonly usedBy: readonly string[];
}

export function isNamedBy(name: string, pattern: string): boolean {
  const parts = pattern.split("*").map((part) => part.replace(/\W/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`).test(name);
}

/** The inputs that were inferred from one figure, and the other inferred inputs that it uses. */
export function inferredInputsOf(name: string, inferred: readonly InferredInput[]): {fitted: string[]; used: string[]} {
  const isIn = (patterns: readonly string[]): boolean => patterns.some((pattern) => isNamedBy(name, pattern));
  return {
    fitted: inferred.filter(({from}) => isIn(from)).map(({input}) => input),
    used: inferred.filter(({from, usedBy}) => isIn(usedBy) && !isIn(from)).map(({input}) => input)
  };
}
