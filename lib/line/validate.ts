import type {Problem} from "../common/errors.js";
import {count, listed, short} from "../common/format.js";
import {LIMITS} from "../common/limits.js";
import {findLoops, reversed} from "./graph.js";
import {lineOptionProblems} from "./line-options.js";
import {countedTime, sharesOf} from "./mix.js";
import {type Line, locate, modelCount, type Task} from "./model.js";

/** Everything that makes a line unreadable as a line, whatever the cycle time. Empty when it is sound. */
export function validateLine(line: Line): Problem[] {
  const tooLarge = sizeProblem(line);
  if (tooLarge) return [tooLarge];

  const indexOf = new Map<string, number>();
  const problems: Problem[] = [];
  line.tasks.forEach((task, index) => {
    const first = indexOf.get(task.id);
    if (first === undefined) indexOf.set(task.id, index);
    else problems.push(duplicateProblem(task, line.tasks[first]));
  });
  for (const task of line.tasks)
    problems.push(...timeProblems(task, line), ...referenceProblems(task, indexOf), ...placeProblems(task));
  problems.push(...loopProblems(line, indexOf), ...lineOptionProblems(line));
  if (problems.length === 0 && line.keepOrder) problems.push(...orderProblems(line, indexOf));
  if (problems.length === 0) problems.push(...workProblems(line));
  return problems.sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
}

/** Only what keeps a balance of the line from being judged. */
export function measurementProblems(line: Line): Problem[] {
  return [
    ...line.tasks.flatMap((task) => [...timeProblems(task, line), ...placeProblems(task)]),
    ...lineOptionProblems(line)
  ];
}

/** A problem with one task. `text` continues the sentence that starts with the task's row and id. */
export function taskProblem(task: Task, code: string, text: string, others: readonly string[] = []): Problem {
  return {code, message: `${locate(task)} ${text}`, row: task.row, tasks: [task.id, ...others]};
}

function sizeProblem(line: Line): Problem | undefined {
  if (line.tasks.length === 0) return {code: "no-tasks", message: "The line has no tasks. Add a row for each task."};
  const tooMany = (amount: number, noun: string, limit: number): Problem => ({
    code: "too-large",
    message: `The line has ${count(amount, noun)}, and the limit is ${short(limit)}. Balance it in parts.`
  });
  if (line.tasks.length > LIMITS.tasks) return tooMany(line.tasks.length, "task", LIMITS.tasks);
  if (modelCount(line) > LIMITS.models) return tooMany(modelCount(line), "model", LIMITS.models);
}

// Squares of sums of times must stay within what a number holds.
const TIME_RANGE = {least: 1e-100, most: 1e100};

function workProblems(line: Line): Problem[] {
  const shares = sharesOf(line);
  if (line.tasks.some((task) => countedTime(task, shares) >= TIME_RANGE.least)) return [];
  return [{code: "no-work", message: "Every task takes no time. Give at least one a time greater than 0."}];
}

function orderProblems(line: Line, indexOf: ReadonlyMap<string, number>): Problem[] {
  return line.tasks.flatMap((task, index) => {
    const below = task.predecessors.filter((id) => Number(indexOf.get(id)) > index);
    const text = `must follow ${listed(below)}, lower in the table, so the rows cannot keep their order. Reorder the rows, or let the order go.`;
    return below.length > 0 ? taskProblem(task, "order-clash", text, below) : [];
  });
}

function duplicateProblem(task: Task, first: Task): Problem {
  const where = first.row === undefined ? "an earlier task" : `row ${first.row}`;
  return taskProblem(task, "duplicate-id", `has the same id as ${where}. Give each task its own id.`);
}

function timeProblems(task: Task, line: Line): Problem[] {
  const times = Array.isArray(task.time) ? task.time : [task.time];
  if (Array.isArray(task.time) && times.length !== modelCount(line)) {
    const mismatch = `${count(times.length, "time")} for ${count(modelCount(line), "model")}`;
    return [taskProblem(task, "model-times", `has ${mismatch}. Give one time for each model, 0 where it is skipped.`)];
  }
  if (!times.every(Number.isFinite))
    return [taskProblem(task, "missing-time", "has no time. Enter how long it takes, as a number.")];
  if (times.some((time) => time > TIME_RANGE.most))
    return [taskProblem(task, "too-large", "has a time too large to calculate with. Correct it.")];
  const negative = times.find((time) => time < 0);
  return negative === undefined
    ? []
    : [taskProblem(task, "negative-time", `has the negative time ${negative}. Enter a time of 0 or more.`)];
}

function referenceProblems(task: Task, indexOf: ReadonlyMap<string, number>): Problem[] {
  const lists = [
    ["unknown-predecessor", "as a predecessor", task.predecessors],
    ["unknown-task", "under together", task.together],
    ["unknown-task", "under apart", task.apart]
  ] as const;
  const problems = lists.flatMap(([code, role, ids = []]) => {
    const unknown = ids.filter((id) => !indexOf.has(id));
    const text = `lists ${listed(unknown)} ${role}, but there is no such task. Correct the id or add the task.`;
    return unknown.length > 0 ? [taskProblem(task, code, text)] : [];
  });
  if (task.predecessors.includes(task.id))
    problems.push(taskProblem(task, "own-predecessor", "lists itself as a predecessor. Remove it from its own list."));
  if (task.apart?.includes(task.id))
    problems.push(taskProblem(task, "own-apart", "is to be kept apart from itself. Remove it from its own list."));
  return problems;
}

function placeProblems(task: Task): Problem[] {
  const problems = (["earliest", "latest"] as const).flatMap((field) => {
    const place = task[field];
    return place === undefined || (Number.isSafeInteger(place) && place >= 1)
      ? []
      : [taskProblem(task, "bad-place", `has ${field} place ${place}. Give a whole number from 1, or leave it blank.`)];
  });
  if (problems.length === 0 && (task.earliest ?? 1) > (task.latest ?? Infinity)) {
    const text = `has earliest place ${task.earliest}, after its latest place ${task.latest}. Swap or correct them.`;
    problems.push(taskProblem(task, "bad-place", text));
  }
  return problems;
}

function loopProblems(line: Line, indexOf: ReadonlyMap<string, number>): Problem[] {
  const predecessors = line.tasks.map((task) => task.predecessors.flatMap((id) => indexOf.get(id) ?? []));
  return findLoops(reversed(predecessors)).map((loop) => {
    const ids = loop.map((index) => line.tasks[index].id);
    const text = `is in a loop, ${[...ids, ids[0]].join(" → ")}, so none of these can start. Remove one of these predecessors.`;
    return taskProblem(line.tasks[loop[0]], "loop", text, ids.slice(1));
  });
}
