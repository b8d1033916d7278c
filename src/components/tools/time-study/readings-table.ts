// The time-study tool's table of readings, and its analysis.
import {attempt, type Problem} from "../../../lib/common/errors.js";
import {type Reading, type ReadOptions, type Source, type Table, tableSource} from "../../../lib/io/reading.js";
import {readStudy, type StudyTable} from "../../../lib/io/studies/read-study.js";
import {analyseStudy, type StudyResult} from "../../../lib/study/analyse.js";
import {RATING_FACTORS} from "../../../lib/study/rating.js";
import type {Inputs} from "../../ui/inputs.js";
import {studySettings} from "../../ui/links/handed-work.js";
import {perState} from "../shell/live-view.js";
import type {Project} from "../shell/projects/project.js";
import {type TableEditor, tableEditor} from "../shell/table/table-editor.js";
import {withRolesFixed} from "../shell/table/table-edits.js";
import {BLANK} from "./examples.js";
import {conventionsOf, optionsOf, type SETTINGS} from "./settings.js";
import {isEmpty, withReadingColumn, withReadingRatings, withRoleColumn} from "./sheet.js";
import type {StudyState} from "./state.js";

/** What the tool's parts work on. */
export interface OpenStudy {
  readonly project: Project<StudyState>;
  readonly inputs: Inputs<typeof SETTINGS>;
  readonly editor: TableEditor<StudyTable>;
  /** The analysis of the project as it is now. It is the same object until the project changes. */
  outcome(): {readonly result?: StudyResult; readonly problems?: readonly Problem[]};
}

const ROLES = {
  id: "element",
  name: "name",
  reading: "reading",
  rating: "rating",
  readingRating: "rating of a reading",
  allowance: "allowance",
  frequency: "times a unit",
  machine: "machine-paced",
  unit: "unit",
  mean: "mean",
  subgroup: "subgroup",
  subgroupSize: "subgroup size",
  skill: "skill",
  effort: "effort",
  conditions: "conditions",
  consistency: "consistency"
};
const ADDED_ROLES = ["rating", "allowance", "frequency", "machine", "subgroupSize", "mean"] as const;

export function openStudy(project: OpenStudy["project"], inputs: OpenStudy["inputs"]): OpenStudy {
  // Only an import passes options. It starts afresh, since the last table's clock and unit say nothing about it.
  const read = (source: Source, options?: ReadOptions): Reading<StudyTable> => {
    if (inputs.values.kind !== "stopwatch") return readStudy(tableSource({header: [], rows: []}));
    if (options) return readStudy(source, options);
    const {clock, unit} = inputs.values;
    const reading = readStudy(source, {clock: clock === "auto" ? undefined : clock, unit: unit || undefined});
    return isEmpty(project.state.readings) ? {...reading, problems: []} : reading;
  };
  const adding =
    (add: (table: Table) => Table) =>
    (table: Table): Table =>
      add(withRolesFixed(table, editor.reading()));
  const editor: TableEditor<StudyTable> = tableEditor(project, "readings", {
    label: "Readings",
    expects: "element, then a column for each cycle",
    read,
    roles: ROLES,
    newColumns: {
      reading: adding((table) => withReadingColumn(table, editor.reading().value?.study.unit)),
      ...Object.fromEntries(
        ADDED_ROLES.map((role) => [ROLES[role], adding((table) => withRoleColumn(table, role, ROLES[role]))])
      ),
      "a rating for each reading": adding(withReadingRatings),
      "Westinghouse grades": adding((table) =>
        RATING_FACTORS.reduce((sofar, factor) => withRoleColumn(sofar, factor), table)
      )
    },
    isPageWide: true,
    dependsOn: () => `${inputs.values.kind} ${inputs.values.clock} ${inputs.values.unit}`,
    onImport: ({value}, name = BLANK.title) => {
      const {title = name, ...about} = value?.about ?? {};
      return {title, settings: {...settingsForNewReadings(project.state), ...studySettings(value?.options), ...about}};
    }
  });
  const outcome = perState(project, () => {
    const study = editor.reading().value?.study;
    const {value, problems} = study ? attempt(() => analyseStudy(study, optionsOf(inputs.values))) : {};
    return {result: value, problems};
  });
  return {project, inputs, editor, outcome};
}

/** What was entered beside an empty table was meant for the readings to come. */
export function settingsForNewReadings({
  readings,
  settings: {clock, unit, ...settings}
}: StudyState): StudyState["settings"] {
  return isEmpty(readings) ? settings : conventionsOf(settings);
}
