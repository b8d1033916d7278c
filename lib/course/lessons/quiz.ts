import type {Step} from "../model.js";

export interface Option {
  readonly text: string;
  readonly isRight: boolean;
  /** What is amiss with choosing it. */
  readonly why?: string;
}

export interface Choice {
  readonly prompt: string;
  readonly options: readonly Option[];
  readonly explanation: string;
}

/** What a lesson asks: one thing before the reveal, and a few at the end. */
export interface Quiz {
  readonly prediction: Choice;
  readonly questions: readonly (Step | Choice)[];
}

/** A question with options. The right one is whichever stands for the computed `answer`. */
export function choiceOf<Answer>(
  prompt: string,
  answer: Answer,
  options: readonly (readonly [standsFor: Answer, text: string, why?: string])[],
  explanation: string
): Choice {
  return {prompt, explanation, options: options.map(([value, text, why]) => ({text, isRight: value === answer, why}))};
}

/** One of an exercise's steps, asked on its own. */
export function asked(steps: readonly Step[], id: string, prompt: string): Step {
  const step = steps.find((each) => each.id === id);
  if (!step) throw new Error(`The exercise has no step ${id}.`);
  return {...step, prompt};
}
