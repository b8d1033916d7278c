import type {Exercise, Step, Verdict} from "./model.js";

export interface Marking {
  /** All the steps, as they stand after the choices made. */
  readonly steps: readonly Step[];
  /** How many, from the first, are right. */
  readonly right: number;
  /** The verdict on the first answer that is not right. Later answers rest on it and are not marked. */
  readonly fault?: Verdict;
}

/** Marks answers in order, up to the first wrong one. A rounded answer may be carried into later steps. */
export function markAnswers(exercise: Exercise, answers: readonly string[]): Marking {
  const steps = exercise.steps(answers);
  const accepted = new Map<string, number>();
  const answered = steps.slice(0, answers.length);
  for (const [index, step] of answered.entries()) {
    const verdict = step.mark(answers[index], accepted);
    if (verdict.status !== "right") return {steps, right: index, fault: verdict};
    if (verdict.value !== undefined) accepted.set(step.id, verdict.value);
  }
  return {steps, right: answered.length};
}
