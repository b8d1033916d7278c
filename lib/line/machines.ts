import type {Task} from "./model.js";

const HAND_WORK = /^(|-+|–|—|none|n\/?a|manual|manual work|hand|by hand|hand ?work|helper|mnl|hlp)$/i;

/** The kind of machine that a task needs, as one spelling of it, or `undefined` for hand work. */
export function machineKind({machine = ""}: Task): string | undefined {
  const kind = machine.trim().replace(/\s+/g, " ").toUpperCase();
  return HAND_WORK.test(kind) ? undefined : kind;
}

/** The kinds of machine that some tasks need, each as it was first spelt. */
export function machinesOf(tasks: readonly Task[]): string[] {
  const spellings = new Map<string, string>();
  for (const task of tasks) {
    const kind = task.machine && machineKind(task);
    if (kind && !spellings.has(kind)) spellings.set(kind, task.machine?.trim() ?? kind);
  }
  return [...spellings.values()];
}
