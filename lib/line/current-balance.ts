import {type Problem, refuseAll} from "../common/errors.js";
import {count} from "../common/format.js";
import {indexLine} from "./indexed-line.js";
import type {Balance, Line, Task} from "./model.js";
import {taskProblem} from "./validate.js";

const naturalOrder = new Intl.Collator("en", {numeric: true}).compare;

/**
 * Today's line, from the tasks' `station` labels and `operators`, or `undefined` when no task has either.
 * Labels that all carry a number run in natural order (2 before 10); other labels run in table order.
 * With operators and no labels, each task is a station of its own, named by its id, as in a sewing bulletin.
 */
export function currentBalance(line: Line): Balance | undefined {
  const hasLabels = line.tasks.some((task) => task.station);
  if (!hasLabels && line.tasks.every((task) => task.operators === undefined)) return undefined;
  const labelOf = (task: Task): string => (hasLabels ? (task.station ?? "") : task.id);
  const text = "has no station today, although other tasks do. Fill in its station, or clear the whole column.";
  refuseAll(line.tasks.flatMap((task) => (labelOf(task) ? [] : taskProblem(task, "missing-station", text))));
  const labels = [...new Set(line.tasks.map(labelOf))];
  if (hasLabels && labels.every((label) => /\d/.test(label))) labels.sort(naturalOrder);

  const stations = new Map(labels.map((label): [string, Task[]] => [label, []]));
  for (const index of indexLine(line).order) stations.get(labelOf(line.tasks[index]))?.push(line.tasks[index]);
  refuseAll([...stations.values()].flatMap(crewProblems));
  return [...stations].map(([name, tasks]) => {
    const operators = tasks.find((task) => task.operators !== undefined)?.operators;
    const back = tasks.flatMap((task) => (task.back ? task.id : []));
    return {
      name,
      tasks: tasks.map(({id}) => id),
      ...(operators !== undefined && {operators}),
      ...(back.length > 0 && {back})
    };
  });
}

function crewProblems(tasks: readonly Task[]): Problem[] {
  const [first, ...others] = tasks.filter((task) => task.operators !== undefined);
  if (!first) return [];
  const crew = (task: Task): string => count(Number(task.operators), "operator");
  if (!(Number.isFinite(first.operators) && Number(first.operators) > 0))
    return [taskProblem(first, "bad-operators", `has ${crew(first)} today. Give a number greater than 0.`)];
  const other = others.find((task) => task.operators !== first.operators);
  if (!other) return [];
  const text = `has ${crew(other)} today, but task ${first.id} at the same station has ${crew(first)}. Repeat the station's count on each of its rows.`;
  return [taskProblem(other, "bad-operators", text, [first.id])];
}
