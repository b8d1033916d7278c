import {readTasks, type TaskTable} from "../../../lib/io/tasks/read-tasks.js";
import type {Project} from "../shell/projects/project.js";
import {type TableEditor, tableEditor} from "../shell/table/table-editor.js";
import {emptyColumns} from "../shell/table/table-kind.js";
import {TASK_ROLE_LABELS} from "../shell/table/task-roles.js";
import {BLANK} from "./examples.js";
import type {SettingInputs} from "./settings.js";
import type {SimulationState} from "./state.js";

export function taskEditor(project: Project<SimulationState>, inputs: SettingInputs): TableEditor<TaskTable> {
  const unit = (): string => inputs.values.unit;
  return tableEditor(project, "tasks", {
    label: "Tasks",
    expects: "id, time, sd, station",
    isPageWide: true,
    roles: TASK_ROLE_LABELS,
    // Precedence plays no part once every task has its station, so its absence needs no warning.
    read: (source, options) => readTasks(source, {...(options ?? {unit: unit() || undefined}), asksAboutOrder: true}),
    dependsOn: unit,
    newColumns: emptyColumns(TASK_ROLE_LABELS, ["sd", "station", "operators", "name"]),
    // The settings of one line mean nothing for another.
    onImport: ({value}, title = BLANK.title) => ({
      title,
      against: undefined,
      study: undefined,
      settings: {cycle: value?.cycleTime ?? 0}
    })
  });
}
