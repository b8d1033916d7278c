import type {CaseStudy} from "./case-study.js";
import {type CountedCause, countCauses} from "./causes.js";
import {type InferredInput, isNamedBy} from "./inferred.js";
import type {Figure} from "./ledger.js";

/** All that checking one paper gives. */
export interface Reproduction {
  readonly causes: readonly CountedCause[];
  /** Here `from` and `usedBy` list figure ids, one by one. */
  readonly inferred: readonly InferredInput[];
  readonly figures: readonly Figure[];
}

export function reproduceCase<Data>(study: CaseStudy<Data>, data: Data): Reproduction {
  const judged = study.ledger(data);
  const causes = countCauses(judged, study.causes?.(data) ?? []);
  // Every figure that differs has a note. One with nothing of its own to say tells of its cause.
  const figures = judged.map((figure) =>
    figure.cause && !figure.note ? {...figure, note: causes.find(({cause}) => cause === figure.cause)?.what} : figure
  );
  const idsWith = (field: "fittedInputs" | "inferredInputs", input: string): string[] =>
    figures.filter((figure) => figure[field]?.includes(input)).map(({id}) => id);
  const inferred = (study.inferred?.(data) ?? []).map(({input, how, from, usedBy}) => {
    const stray = [...from, ...usedBy].find((pattern) => !figures.some(({name}) => isNamedBy(name, pattern)));
    if (stray) throw new Error(`The inferred input "${input}" lists ${stray}, which names no figure.`);
    return {input, how, from: idsWith("fittedInputs", input), usedBy: idsWith("inferredInputs", input)};
  });
  return {causes, inferred, figures};
}
