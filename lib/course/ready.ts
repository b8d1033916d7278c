import type {Line} from "../line/model.js";

/** The tasks that may come next. */
export function readyAfter({tasks}: Line, done: readonly string[]): string[] {
  return tasks
    .filter(({id, predecessors}) => !done.includes(id) && predecessors.every((other) => done.includes(other)))
    .map(({id}) => id);
}
