// Which restrictions make a line impossible: a deletion filter (Chinneck and Dravnieks 1991, ORSA Journal on Computing 3).
import {InputError} from "../../common/errors.js";
import {count, duration, listed} from "../../common/format.js";
import {machineKind} from "../../line/machines.js";
import type {Line, Target, Task} from "../../line/model.js";
import type {Budget} from "../budget.js";
import {fewestOperators} from "./fewest-operators.js";
import {capacityOf, prepareLine} from "./instance/prepared-line.js";
import {advance, type SearchContext} from "./search/operator-search.js";

const KINDS = ["latest", "earliest", "together", "apart", "zone", "machine"] as const;

interface Restriction {
  readonly task: Task;
  readonly kind: (typeof KINDS)[number];
  /** The other task of a `together` or an `apart`. */
  readonly other?: string;
}

/** A trial that needs more steps than this is left undecided, so that one hard trial cannot use up the time. */
const STEPS_PER_TRIAL = 20_000_000;
const MOST_LISTED = 30;

/**
 * For a line that is proven to have no balance, the error that names restrictions which cannot all hold.
 * Restrictions are dropped, in ever smaller batches, for as long as the rest is still proven impossible.
 */
export function clashError(line: Line, target: Target, context: SearchContext): InputError {
  // Restrictions of one kind stand side by side, because a whole kind often plays no part.
  let clash = KINDS.flatMap((kind) => line.tasks.flatMap((task) => restrictionsOf(line, task, kind)));
  let isMinimal = true;
  for (let batch = clash.length + 1; batch > 1 && clash.length > 0 && !context.budget.isSpent(); ) {
    batch = Math.ceil(Math.min(batch, clash.length) / 2);
    for (let end = clash.length; end > 0 && !context.budget.isSpent(); end -= batch) {
      const rest = clash.toSpliced(Math.max(0, end - batch), Math.min(batch, end));
      const isPossible = hasBalance(withOnly(line, rest), target, context);
      if (isPossible === false) clash = rest;
      else if (isPossible === undefined && batch === 1) isMinimal = false;
    }
  }

  const staff = target.operators === undefined ? "station" : "operator";
  const setting =
    target.cycleTime === undefined
      ? `with ${count(target.stations ?? target.operators, staff)}`
      : `at a cycle time of ${duration(target.cycleTime, line.unit)}`;
  const easier = target.cycleTime === undefined ? `allow more ${staff}s` : "try a longer cycle time";
  const what = clash.length === 1 ? "this restriction cannot be kept" : "these restrictions cannot all be kept";
  const note =
    isMinimal && !context.budget.stopped ? "" : " The search could not tell whether each of them plays a part.";
  const limit = clash.some(({kind}) => kind === "machine")
    ? `, with at most ${count(line.maxMachines ?? 1, "kind")} of machine a station`
    : "";
  // Without any restriction, only operators "as needed" can leave a task no station to go to.
  const message =
    clash.length === 0
      ? `No balance exists ${setting}, because some tasks overload a model beyond the cap, and cannot all join a longer task's operators. Allow a number of operators a station, raise the cap on overload, or ${easier}.`
      : `No balance exists ${setting}, because ${what}: ${described(clash)}${limit}.${note} ` +
        `Drop or loosen ${clash.length === 1 ? "it" : "one of them"}, or ${easier}.`;
  const tasks = [...new Set(clash.flatMap(({task, other}) => [task.id, other ?? task.id]))];
  return new InputError([{code: "restrictions-clash", message, row: clash[0]?.task.row, tasks}]);
}

/** Running out of time or memory proves nothing, so this is never called a clash. */
export function refuseUndecided(stopped: NonNullable<Budget["stopped"]>): never {
  const cause = stopped === "cancelled" ? "was cancelled" : `reached its ${stopped.replace("-", " ")}`;
  const remedy = stopped === "memory-limit" ? "Give it more memory" : "Let it run longer";
  const message = `The search ${cause} before it found a balance. One may still exist. ${remedy}, or loosen a restriction.`;
  throw new InputError([{code: "no-balance-found", message, stopped}]);
}

function restrictionsOf(line: Line, task: Task, kind: Restriction["kind"]): Restriction[] {
  if (kind === "together" || kind === "apart") return (task[kind] ?? []).map((other) => ({task, kind, other}));
  if (kind === "machine") return line.maxMachines !== undefined && machineKind(task) ? [{task, kind}] : [];
  return task[kind] ? [{task, kind}] : [];
}

function withOnly(line: Line, restrictions: readonly Restriction[]): Line {
  const bare = ({id, time, predecessors}: Task): Task => ({id, time, predecessors});
  const tasks = new Map(line.tasks.map((task) => [task, bare(task)]));
  for (const {task, kind, other} of restrictions) {
    const kept = tasks.get(task) as Task;
    const isPair = kind === "together" || kind === "apart";
    tasks.set(task, {...kept, [kind]: isPair ? [...(kept[kind] ?? []), other] : task[kind]});
  }
  return {...line, tasks: [...tasks.values()]};
}

// More time never harms a balance, so a number of operators is possible if it is possible with an endless cycle.
function hasBalance(line: Line, target: Target, context: SearchContext): boolean | undefined {
  const prepared = prepareLine(line, target);
  // A context of its own, so that the memory which this trial reserves is free again for the next.
  const search = fewestOperators(prepared.instance, {...context})(capacityOf(prepared, target.cycleTime ?? Infinity));
  const most = target.stations ?? target.operators ?? line.tasks.length * prepared.instance.rules.maxOperators;
  advance(search, context.budget, STEPS_PER_TRIAL, most);
  if (search.upper <= most) return true;
  return search.lower > most ? false : undefined;
}

/** One phrase for all the tasks that have the same restriction. */
function described(clash: readonly Restriction[]): string {
  const tasksBy = new Map<string, string[]>();
  for (const {task, kind, other} of clash) {
    const phrase = {
      latest: `no later than place ${task.latest}`,
      earliest: `no earlier than place ${task.earliest}`,
      together: `together with ${other}`,
      apart: `apart from ${other}`,
      zone: `in zone ${task.zone}`,
      machine: `on machine ${task.machine}`
    }[kind];
    const name = task.row === undefined ? task.id : `${task.id} (row ${task.row})`;
    if (!tasksBy.get(phrase)?.push(name)) tasksBy.set(phrase, [name]);
  }
  const phrases = [...tasksBy].map(
    ([phrase, names]) => `${names.length > 1 ? "tasks" : "task"} ${listed(names, MOST_LISTED)} ${phrase}`
  );
  const more = phrases.length > MOST_LISTED ? [`and ${phrases.length - MOST_LISTED} more`] : [];
  return [...phrases.slice(0, MOST_LISTED), ...more].join("; ");
}
