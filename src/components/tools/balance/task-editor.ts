import {attempt, type Problem} from "../../../lib/common/errors.js";
import type {CellProblem, Reading, Table} from "../../../lib/io/reading.js";
import {headingUnit} from "../../../lib/io/tables/time.js";
import {readTasks, type TaskTable} from "../../../lib/io/tasks/read-tasks.js";
import {isUsefulCycle} from "../../../lib/line/trial-cycle.js";
import type {Values} from "../../ui/inputs.js";
import {lineCycle} from "../../ui/links/handed-line.js";
import type {Project} from "../shell/projects/project.js";
import {type TableEditor, tableEditor} from "../shell/table/table-editor.js";
import {HEADER, withCells, withColumn} from "../shell/table/table-edits.js";
import {emptyColumns} from "../shell/table/table-kind.js";
import {TASK_ROLE_LABELS} from "../shell/table/task-roles.js";
import {isBulletin} from "./question/line-settings.js";
import {targetOf} from "./question/question.js";
import type {BalanceInputs, Settings} from "./settings.js";
import type {BalanceState} from "./state.js";

const ADDED_ROLES = [
  "station",
  "operators",
  "machine",
  "value",
  "zone",
  "together",
  "apart",
  "earliest",
  "latest",
  "sd",
  "name",
  "predecessors"
] as const;

/** The settings that say something of one table, and so do not carry over to the next. */
const OF_ONE_LINE = [
  "shown",
  "unit",
  "plan",
  "order",
  "shape",
  "maxOperators",
  "maxMachines",
  "models",
  "mix",
  "maxOverload",
  "colour"
];

export function taskEditor(project: Project<BalanceState>, inputs: BalanceInputs): TableEditor<TaskTable> {
  const unit = (): string => inputs.values.unit;
  const editor: TableEditor<TaskTable> = tableEditor(project, "tasks", {
    label: "Tasks",
    expects: "id, time, predecessors",
    isPageWide: true,
    roles: TASK_ROLE_LABELS,
    read: (source, options) => readTasks(source, {...(options ?? {unit: unit() || undefined}), asksAboutOrder: true}),
    dependsOn: unit,
    newColumns: {
      "another model": (table) =>
        withModel(
          table,
          editor.reading().columns.map(({role}) => role)
        ),
      ...emptyColumns(TASK_ROLE_LABELS, ADDED_ROLES)
    },
    onImport: ({value}, name = "My line") => ({
      title: name,
      own: undefined,
      ownStations: undefined,
      pins: [],
      changes: undefined,
      study: undefined,
      settings: {
        ...Object.fromEntries(Object.entries(project.state.settings).filter(([name]) => !OF_ONE_LINE.includes(name))),
        ...targetFor(value, inputs.values, project.state.settings.lineCycle)
      }
    })
  });
  return editor;
}

// The file's own cycle time wins. Otherwise a typed target stays, unless it makes no sense for the new line.
function targetFor(table: TaskTable | undefined, settings: Settings, cycleOfLastLine?: Values[string]): Values {
  const {line, cycleTime} = table ?? {};
  const unset = {target: "cycle", cycle: "", operators: ""};
  if (cycleTime) return lineCycle(cycleTime);
  if (settings.target === "operators" || (line && isBulletin(line))) return unset;
  if (settings.cycle === cycleOfLastLine) return {cycle: ""};
  if (!line) return {};
  const kept = attempt(() => targetOf(line, settings)).value?.target.cycleTime;
  const isSenseless = kept !== undefined && !isUsefulCycle(line, kept);
  return isSenseless && settings.target === "cycle" ? {cycle: ""} : {};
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

/** Problems that a later calculation found, placed in the column that they concern. */
export function inColumns(problems: readonly Problem[], {columns}: Reading<unknown>): CellProblem[] {
  const roles: Record<string, string> = {
    "task-too-long": "time",
    "missing-station": "station",
    "bad-operators": "operators"
  };
  return problems.map((problem) => ({
    ...problem,
    column: columns.findIndex(({role}) => role === (roles[problem.code] ?? "id"))
  }));
}
