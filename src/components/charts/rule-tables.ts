// The tables that the taught rules are worked from.
import {fixed, short} from "../../lib/common/format.js";
import {type MatrixRow, precedenceMatrices} from "../../lib/heuristics/moodie-young.js";
import type {RankedTask} from "../../lib/heuristics/priorities.js";
import {type Line, longestTime, type Task} from "../../lib/line/model.js";
import {type Column, numberColumn, table, textColumn} from "../ui/table.js";
import {axisLabel} from "./shape.js";
import {taskChip, taskChips, taskLooks} from "./task-marks.js";

/** Tasks in a rule's order, with what it ranks by. */
export function rankingTable(line: Line, ranking: readonly RankedTask[], priorityName: string): HTMLElement {
  const taskOf = ({id}: RankedTask): Task => taskLooks(line).get(id)?.task as Task;
  const columns: Column<RankedTask>[] = [
    numberColumn("Rank", (_, index) => index + 1),
    textColumn("Task", (row) => [taskChip(line, row.id), " ", taskOf(row).name ?? ""]),
    numberColumn(axisLabel("Time", line.unit), (row) => fixed(longestTime(taskOf(row)))),
    numberColumn(priorityName, ({priority}) =>
      ranking.every((row) => Number.isInteger(row.priority)) ? short(priority) : fixed(priority)
    )
  ];
  return table(ranking, columns, {
    label: `Tasks ranked by ${priorityName.toLowerCase()}`,
    rowAttributes: ({id}) => ({"data-task": id})
  });
}

/** Moodie and Young's P and F matrices. */
export function matrixTable(line: Line): HTMLElement {
  const chipsOrDash = (ids: readonly string[]): Node | string => (ids.length > 0 ? taskChips(line, ids) : "–");
  const columns: Column<MatrixRow>[] = [
    textColumn("Task", ({id}) => taskChip(line, id)),
    textColumn("P: predecessors", ({predecessors}) => chipsOrDash(predecessors)),
    textColumn("F: followers", ({followers}) => chipsOrDash(followers))
  ];
  return table(precedenceMatrices(line), columns, {label: "The P and F matrices"});
}
