import {attempt} from "../../../lib/common/errors.js";
import type {Table} from "../../../lib/io/reading.js";
import {headingUnit} from "../../../lib/io/tables/time.js";
import {readTasks, type TASK_ROLES, type TaskTable} from "../../../lib/io/tasks/read-tasks.js";
import {isUsefulCycle} from "../../../lib/line/trial-cycle.js";
import type {Inputs, Values} from "../../ui/inputs.js";
import {lineCycle} from "../../ui/links/handed-line.js";
import type {Project} from "../shell/projects/project.js";
import {type TableEditor, tableEditor} from "../shell/table/table-editor.js";
import {HEADER, withCells, withColumn} from "../shell/table/table-edits.js";
import {emptyColumns} from "../shell/table/table-kind.js";
import {targetOf} from "./question.js";
import type {BalanceState} from "./state.js";

const ROLE_LABELS: Record<Exclude<(typeof TASK_ROLES)[number], "ignore">, string> = {
  id: "id",
  name: "name",
  time: "time",
  predecessors: "predecessors",
  followers: "followers",
  station: "station today",
  operators: "operators today",
  leg: "leg of the U",
  machine: "machine",
  sd: "standard deviation",
  value: "value",
  zone: "zone",
  together: "together with",
  apart: "apart from",
  earliest: "earliest place",
  latest: "latest place",
  unit: "unit",
  cycleTime: "cycle time"
};

const ADDED_ROLES = ["zone", "together", "apart", "earliest", "latest", "station", "name", "predecessors"] as const;

export function taskEditor(project: Project<BalanceState>, inputs: Inputs): TableEditor<TaskTable> {
  const unit = (): string => String(inputs.values.unit);
  const editor: TableEditor<TaskTable> = tableEditor(project, "tasks", {
    label: "Tasks",
    expects: "id, time, predecessors",
    isPageWide: true,
    roles: ROLE_LABELS,
    read: (source, options) => readTasks(source, options ?? {unit: unit() || undefined}),
    dependsOn: unit,
    newColumns: {
      "another model": (table) =>
        withModel(
          table,
          editor.reading().columns.map(({role}) => role)
        ),
      ...emptyColumns(ROLE_LABELS, ADDED_ROLES)
    },
    onImport: ({value}, name = "My line") => ({
      title: name,
      own: undefined,
      pins: [],
      settings: {
        ...project.state.settings,
        shown: "optimal",
        unit: "",
        ...targetFor(value, {...project.state.settings, ...inputs.values})
      }
    })
  });
  return editor;
}

// The file's own cycle time wins. Otherwise a typed target stays, unless it makes no sense for the new line.
function targetFor(table: TaskTable | undefined, values: Values): Values {
  const {line, cycleTime} = table ?? {};
  if (cycleTime) return lineCycle(cycleTime);
  if (values.cycle === values.lineCycle) return {cycle: ""};
  if (!line) return {};
  const kept = attempt(() => targetOf(line, values)).value?.target.cycleTime;
  const isSenseless = kept !== undefined && !isUsefulCycle(line, kept);
  return isSenseless && values.target === "cycle" ? {cycle: ""} : {};
}

// The new model starts with the first one's times, since models mostly differ in a few tasks.
function withModel(table: Table, roles: readonly string[]): Table {
  const columns = roles.flatMap((role, column) => (role === "time" ? column : []));
  const [first] = columns;
  if (first === undefined) return withColumn(table, "time", "time");
  const unit = headingUnit(table.header[first]);
  const heading = (model: number): string => `time:Model ${model}${unit ? ` (${unit})` : ""}`;
  const isNamed = columns.length > 1 || table.header[first].startsWith("time:");
  const named = isNamed ? table : withCells(table, {row: HEADER, column: first}, [[heading(1)]]);
  let model = columns.length + 1;
  while (table.header.includes(heading(model))) model++;
  const column = Number(columns.at(-1)) + 1;
  return withCells(
    withColumn(named, heading(model), "time", column),
    {row: 0, column},
    table.rows.map((cells) => [cells[first]])
  );
}
