// The integer model of a small line, in full.
import {html} from "htl";
import {range} from "../../../lib/common/numbers.js";
import {constraintsOfPlace, constraintsOfTask, describeConstraint} from "../../../lib/exact/integer-model/describe.js";
import type {BinaryModel, Constraint, StationWindow} from "../../../lib/exact/integer-model/types.js";
import type {Balance, Line} from "../../../lib/line/model.js";
import {taskChip} from "../../charts/task-marks.js";
import {numberColumn, table, textColumn} from "../../ui/table.js";

/** A balance as the values of the variables V, with a dot where the model has none. */
export function variableTable(line: Line, {places, windows}: BinaryModel, balance: Balance): HTMLElement {
  const valueAt = ({task, earliest, latest}: StationWindow, place: number): Node | string => {
    if (place < earliest || place > latest) return "·";
    return balance[place - 1]?.tasks.includes(task) ? html`<strong>1</strong>` : "0";
  };
  const columns = windows.map((window) => numberColumn<number>(window.task, (index) => valueAt(window, index + 1)));
  const tasksAt = (index: number): Node[] => balance[index]?.tasks.map((id) => taskChip(line, id)) ?? [];
  return table(
    range(places),
    [textColumn("Station", (index) => `S${index + 1}`), ...columns, textColumn("Holds", tasksAt)],
    {
      label: "The best balance as zeros and ones"
    }
  );
}

/** The rows about a task, and the cycle-time row of its first possible station. */
export function sampleRows(model: BinaryModel, task: string): HTMLElement {
  const place = model.windows.find((window) => window.task === task)?.earliest ?? 1;
  const rows = [
    ...constraintsOfTask(model, task),
    ...constraintsOfPlace(model, place).filter(({family}) => family === "cycle-time")
  ];
  const meaning = ({family, tasks}: Constraint): string =>
    family === "assignment"
      ? `${task} has one station`
      : family === "precedence"
        ? `${tasks[0]} is no later than ${tasks[1]}`
        : `Station ${place} fits the cycle`;
  return table(rows, [textColumn("In words", meaning), textColumn("In the model", (row) => describeConstraint(row))], {
    label: `Rows about task ${task}`
  });
}
