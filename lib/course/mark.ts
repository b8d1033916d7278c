import {type Exercise, partsOf, type Slip, type Step, type Verdict} from "./model.js";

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

export interface PartMark {
  readonly step: Step;
  readonly answer: string;
  /** `carried` is right working on an earlier answer that was wrong. It earns the whole credit. */
  readonly status: "right" | "carried" | "wrong" | "unclear" | "blank";
  /** From 0 to 1. */
  readonly credit: number;
  readonly slip?: Slip;
  readonly message: string;
}

/** Marks answers that were given all at once, so that one slip costs one step and not all those after it. */
export function markParts(exercise: Exercise, answers: readonly string[]): PartMark[] {
  const asGiven = partsOf(exercise, answers);
  const sound: string[] = [];
  const [soundNumbers, givenNumbers] = [new Map<string, number>(), new Map<string, number>()];
  return asGiven.map((followed, index): PartMark => {
    const answer = answers[index]?.trim() ?? "";
    const hasSlipped = sound.includes("");
    const step = hasSlipped ? partsOf(exercise, sound)[index] : followed;
    const plain = step.mark(answer, soundNumbers);
    const verdict = plain.status === "right" || !hasSlipped ? plain : followed.mark(answer, givenNumbers);
    sound.push(plain.status === "right" ? answer : "");
    if (verdict.value !== undefined) givenNumbers.set(step.id, verdict.value);
    if (plain.status === "right" && plain.value !== undefined) soundNumbers.set(step.id, plain.value);

    if (answer === "") return {step, answer, status: "blank", credit: 0, message: ""};
    if (verdict.status === "right")
      return {step, answer, status: verdict === plain ? "right" : "carried", credit: 1, message: ""};
    const {status, slip, message} = verdict.slip || !plain.slip ? verdict : plain;
    const credit = Math.max(verdict.credit ?? 0, plain.credit ?? 0);
    return {step, answer, status: status === "unclear" ? status : "wrong", credit, slip, message};
  });
}
