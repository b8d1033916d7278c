// Reasons that no balance can exist which show without a search.
import {type Problem, refuse, refuseAll, requirePositive} from "../common/errors.js";
import {duration, listed} from "../common/format.js";
import {largest} from "../common/numbers.js";
import type {Bundle, BundledLine} from "./bundles.js";
import {fromTicks, toTicks} from "./exact-time.js";
import {type Arcs, membersOf, reachable} from "./graph.js";
import type {IndexedLine} from "./indexed-line.js";
import type {Target, Task} from "./model.js";
import {taskProblem} from "./validate.js";

/** Throws an `InputError` for a senseless target, a task longer than the cycle, or restrictions that contradict. */
export function requireBalanceable(indexed: IndexedLine, bundled: BundledLine, target: Target): void {
  const {cycleTime, stations} = target;
  if ((cycleTime === undefined) === (stations === undefined))
    refuse("bad-target", "Give either a cycle time or a number of stations.");
  if (cycleTime !== undefined) requirePositive(cycleTime, "The cycle time");
  else if (!(Number.isInteger(stations) && Number(stations) >= 1))
    refuse("bad-target", `The number of stations is ${stations}. Give a whole number from 1.`);

  refuseAll([
    ...bundled.bundles.flatMap((bundle) => [
      ...(cycleTime === undefined ? [] : tooLong(indexed, bundle, cycleTime)),
      ...tiedAgainstRestrictions(bundle.tasks.map((task) => indexed.line.tasks[task]))
    ]),
    ...windowClashes(indexed, bundled)
  ]);
}

function tooLong({line, scale}: IndexedLine, bundle: Bundle, cycleTime: number): Problem[] {
  const ticks = largest(bundle.ticks);
  if (ticks <= toTicks(cycleTime, scale)) return [];
  const [task, ...others] = bundle.tasks.map((index) => line.tasks[index]);
  const time = duration(fromTicks(ticks, scale), line.unit);
  const model = line.models?.length ? ` on ${line.models[bundle.ticks.indexOf(ticks)]}` : "";
  const excess = `${time}${model}, longer than the cycle time of ${duration(cycleTime, line.unit)}`;
  const remedy = `Raise the cycle time to at least ${time}`;
  if (others.length === 0)
    return [taskProblem(task, "task-too-long", `takes ${excess}. ${remedy}, or split the task.`)];
  const ids = others.map((other) => other.id);
  const text = `must stay together with ${listed(ids)}, and they take ${excess}. ${remedy}, or drop a "together".`;
  return [taskProblem(task, "together-too-long", text, ids)];
}

function tiedAgainstRestrictions(tasks: readonly Task[]): Problem[] {
  if (tasks.length < 2) return [];
  const ids = new Set(tasks.map((task) => task.id));
  const tie = `"together" ties ${listed([...ids])} to one station`;
  const zoned = tasks.find((task) => task.zone);
  const stranger = tasks.find((task) => task.zone && task.zone !== zoned?.zone);
  const problems = tasks.flatMap((task) => {
    const other = task.apart?.find((id) => ids.has(id));
    const text = `must be apart from ${other}, but ${tie}. Drop one of the two restrictions.`;
    return other === undefined ? [] : [taskProblem(task, "restrictions-clash", text, [other])];
  });
  if (zoned && stranger) {
    const text = `is in zone ${zoned.zone} and task ${stranger.id} in zone ${stranger.zone}, but ${tie}. Change a zone or drop the "together".`;
    problems.push(taskProblem(zoned, "restrictions-clash", text, [stranger.id]));
  }
  return problems;
}

// Each clash is reported once, at the task whose own latest place is too early.
function windowClashes({line}: IndexedLine, {bundles, bundleOf, predecessors}: BundledLine): Problem[] {
  const late = line.tasks.flatMap((task, index) =>
    (task.latest ?? Infinity) < bundles[bundleOf[index]].earliest ? [{task, bundle: bundleOf[index]}] : []
  );
  if (late.length === 0) return [];
  const before = withEverythingBefore(predecessors);
  return late.map(({task, bundle}) => {
    const {earliest} = bundles[bundle];
    const candidates = before(bundle).flatMap((other) => bundles[other].tasks.map((index) => line.tasks[index]));
    const cause = candidates.find((other) => other.earliest === earliest) ?? task;
    const text = `has latest place ${task.latest}, but cannot come before task ${cause.id}, whose earliest place is ${earliest}. Widen one of the two.`;
    return taskProblem(task, "restrictions-clash", text, [cause.id]);
  });
}

function withEverythingBefore(predecessors: Arcs): (bundle: number) => number[] {
  const sets = reachable(predecessors);
  return (bundle) => [bundle, ...membersOf(sets[bundle])];
}
