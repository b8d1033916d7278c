// Reasons that no balance can exist which show without a search.
import {type Problem, refuse, refuseAll, requirePositive} from "../common/errors.js";
import {count, duration, listed} from "../common/format.js";
import {LIMITS} from "../common/limits.js";
import {largest, preciseSum, range, roundUp} from "../common/numbers.js";
import type {BundledLine} from "./bundles.js";
import {type Arcs, membersOf, reachable} from "./graph.js";
import type {IndexedLine} from "./indexed-line.js";
import {machinesOf} from "./machines.js";
import {countedTime, sharesOf, timeNeeded} from "./mix.js";
import {
  allowsSeveralOperators,
  hasRestrictions,
  type Line,
  modelCount,
  type Target,
  type Task,
  timeOf
} from "./model.js";
import {operatorsFor} from "./operators.js";
import {taskProblem} from "./validate.js";

/** Throws an `InputError` for a senseless target, a task longer than the cycle, or restrictions that contradict. */
export function requireBalanceable(indexed: IndexedLine, bundled: BundledLine, target: Target): void {
  const {line} = indexed;
  requireTarget(line, target);
  if (line.shape === "u") requirePlainU(line);
  const shares = sharesOf(line);
  refuseAll([
    ...bundled.bundles.flatMap((bundle) => {
      const tasks = bundle.tasks.map((task) => line.tasks[task]);
      return [
        ...(target.cycleTime === undefined ? [] : tooLong(line, shares, tasks, target.cycleTime)),
        ...tiedAgainstRestrictions(tasks, line.maxMachines)
      ];
    }),
    ...windowClashes(indexed, bundled)
  ]);
}

function requireTarget(line: Line, {cycleTime, stations, operators}: Target): void {
  if ([cycleTime, stations, operators].filter((given) => given !== undefined).length !== 1)
    refuse("bad-target", "Give either a cycle time, a number of stations or a number of operators.");
  if (cycleTime !== undefined) return void requirePositive(cycleTime, "The cycle time");
  const [what, most] = stations === undefined ? ["operators", operators] : ["stations", stations];
  if (!(Number.isInteger(most) && most >= 1))
    refuse("bad-target", `The number of ${what} is ${most}. Give a whole number from 1.`);
  if (stations !== undefined && allowsSeveralOperators(line))
    refuse(
      "unsupported",
      "A number of stations cannot be the target when a station may have several operators. " +
        "Give the number of operators instead (--operators)."
    );
  if (line.maxOperators === "needed")
    refuse(
      "unsupported",
      'Operators "as needed" depend on the cycle time. Give a cycle time, or the most operators a station as a number.'
    );
}

function requirePlainU(line: Line): void {
  const others = [
    modelCount(line) > 1 && "several models",
    allowsSeveralOperators(line) && "several operators a station",
    line.maxMachines !== undefined && "a limit on machines",
    hasRestrictions(line) && "zones, pairs or places"
  ].filter((other) => other !== false);
  if (others.length > 0)
    refuse("unsupported", `A U-line cannot be combined with ${listed(others)}. Drop that, or balance a straight line.`);
}

function tooLong(line: Line, shares: number[] | undefined, tasks: readonly Task[], cycleTime: number): Problem[] {
  const loads = range(modelCount(line)).map((model) => preciseSum(tasks.map((task) => timeOf(task, model))));
  const needed = timeNeeded(loads, shares, line.maxOverload);
  const enough = operatorsFor(needed, cycleTime);
  if (enough === 1) return [];
  const {maxOperators = 1} = line;
  const longest = largest(tasks.map((task) => countedTime(task, shares)));
  const operators =
    maxOperators === "needed" ? Math.min(operatorsFor(longest, cycleTime), LIMITS.stationOperators) : maxOperators;
  if (enough <= operators) return [];
  // Beside a longer task, these may get the operators that they do not call for themselves. The search decides.
  const callsForEnough = (task: Task): boolean => operatorsFor(countedTime(task, shares), cycleTime) >= enough;
  if (maxOperators === "needed" && enough <= LIMITS.stationOperators && line.tasks.some(callsForEnough)) return [];

  const time = (value: number): string => duration(value, line.unit);
  const heaviest = largest(loads.filter((_, model) => !shares || shares[model] > 0));
  const isAverage = shares !== undefined && needed === timeNeeded(loads, shares);
  const model = line.models?.length ? ` on ${line.models[loads.indexOf(heaviest)]}` : "";
  const takes = isAverage ? `${time(needed)} on average over the mix` : `${time(heaviest)}${model}`;
  const cap = shares && !isAverage ? " and the overload allowed" : "";
  const limit = `${operators === 1 ? "the cycle time" : `${operators} cycles`} of ${time(cycleTime)}${cap}`;
  const canStaff = enough <= LIMITS.stationOperators;
  const staff = canStaff ? `, allow ${count(enough, "operator")} a station` : "";
  const remedy = `Raise the cycle time to at least ${time(roundUp(needed / operators, 6))}${staff}`;
  const [task, ...others] = tasks;
  const ids = others.map((other) => other.id);
  const problem =
    others.length === 0
      ? taskProblem(task, "task-too-long", `takes ${takes}, longer than ${limit}. ${remedy}, or split the task.`)
      : taskProblem(
          task,
          "together-too-long",
          `must stay together with ${listed(ids)}, and they take ${takes}, longer than ${limit}. ${remedy}, or drop a "together".`,
          ids
        );
  return [{...problem, ...(canStaff && {operators: enough})}];
}

function tiedAgainstRestrictions(tasks: readonly Task[], maxMachines = Infinity): Problem[] {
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
  const machines = machinesOf(tasks);
  if (machines.length > maxMachines) {
    const text = `needs a station with ${listed(machines)}, because ${tie}. Allow ${machines.length} kinds of machine, or drop the "together".`;
    problems.push(taskProblem(tasks[0], "restrictions-clash", text, [...ids].slice(1)));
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
