import type {Term, Variable} from "./types.js";

/** Hands out one object for each variable, and remembers them in the order they were first asked for. */
export class Variables {
  private readonly known = new Map<string, Variable>();

  constructor(variables: readonly Variable[] = []) {
    for (const variable of variables) this.term(1, variable);
  }

  get all(): Variable[] {
    return [...this.known.values()];
  }

  term(coefficient: number, variable: Variable): Term {
    const key = `${variable.kind} ${variable.place} ${subjectOf(variable)}`;
    if (!this.known.has(key)) this.known.set(key, variable);
    return {coefficient, variable: this.known.get(key) as Variable};
  }

  /** A multiple of V for a task and a place. */
  at(task: string, place: number, coefficient = 1): Term {
    return this.term(coefficient, {kind: "V", place, task});
  }
}

/** The task, model or zone that a variable is about. */
export function subjectOf(variable: Variable): string | number | undefined {
  if (variable.kind === "V") return variable.task;
  if (variable.kind === "X") return variable.model;
  return variable.kind === "Z" ? variable.zone : undefined;
}
