import {refuseAll} from "../common/errors.js";
import {indexLine} from "./indexed-line.js";
import type {Balance, Line} from "./model.js";
import {taskProblem} from "./validate.js";

const naturalOrder = new Intl.Collator("en", {numeric: true}).compare;

/**
 * Today's line, from the tasks' `station` labels, or `undefined` when no task has one.
 * Labels that all carry a number run in natural order (2 before 10); other labels run in table order.
 */
export function currentBalance(line: Line): Balance | undefined {
  const labels = [...new Set(line.tasks.flatMap((task) => task.station || []))];
  if (labels.length === 0) return undefined;
  const text = "has no station today, although other tasks do. Fill in its station, or clear the whole column.";
  refuseAll(line.tasks.flatMap((task) => (task.station ? [] : taskProblem(task, "missing-station", text))));
  if (labels.every((label) => /\d/.test(label))) labels.sort(naturalOrder);

  const stations = new Map(labels.map((label): [string | undefined, string[]] => [label, []]));
  for (const index of indexLine(line).order) stations.get(line.tasks[index].station)?.push(line.tasks[index].id);
  return [...stations.values()].map((tasks) => ({tasks}));
}
