// The time-study tool's parts that are made once: the project, its table and settings, and the analysis of them.

import {attempt, type Problem} from "../../../lib/common/errors.js";
import {denoise} from "../../../lib/common/numbers.js";
import type {Reading, ReadOptions, Source, Table} from "../../../lib/io/reading.js";
import {type Clock, readStudy, type StudyTable} from "../../../lib/io/studies/read-study.js";
import {analyseStudy, type StudyOptions, type StudyResult} from "../../../lib/study/analyse.js";
import type {AllowanceBasis} from "../../../lib/study/standard-time.js";
import type {Inputs, Values} from "../../ui/inputs.js";
import {STUDY_FIELDS} from "../../ui/study-fields.js";
import {unitField} from "../shell/fields.js";
import {loadedExamples, openTool} from "../shell/open-tool.js";
import type {Project} from "../shell/projects/project.js";
import {type TableEditor, tableEditor} from "../shell/table/table-editor.js";
import {withRolesFixed} from "../shell/table/table-edits.js";
import {BLANK, LAMP, RUNNING_CLOCK} from "./examples.js";
import {isEmpty, withReadingColumn, withValue} from "./sheet.js";
import {conventionsOf, STUDY_FORMAT, type StudyState} from "./state.js";

export interface StudyTool {
  readonly project: Project<StudyState>;
  readonly inputs: Inputs;
  readonly top: Node;
  readonly editor: TableEditor<StudyTable>;
  /** The analysis of the project as it is now. It is the same object until the project changes. */
  outcome(): {readonly result?: StudyResult; readonly problems?: readonly Problem[]};
}

// The names are stored in projects, so they never change.
const FIELDS: Inputs["fields"] = {
  ...STUDY_FIELDS,
  clock: {
    label: "The watch was read",
    initial: "auto",
    options: {auto: "as detected", snapback: "snapback: each is a duration", running: "running: each is a clock time"}
  },
  unit: unitField("", "s", "min", "cmin", "h"),
  level: {label: "Certainty", initial: "k", options: {k: "k", confidence: "confidence"}},
  k: {label: "k", initial: 2, min: 0.5, max: 6, step: 0.1},
  confidence: {label: "Confidence", initial: 95, min: 50, max: 99.99, step: 1, unit: "%"},
  rating: {label: "Rating", initial: 100, min: 10, max: 300, step: 1, unit: "%"},
  allowance: {label: "Allowance", initial: 0, min: 0, max: 99, step: 1, unit: "%"},
  order: {label: "Precedence", initial: "sequence", options: {sequence: "in table order", none: "none yet"}}
};

const ROLES = {
  id: "element",
  name: "name",
  reading: "reading",
  rating: "rating",
  allowance: "allowance",
  frequency: "times a unit",
  machine: "machine-paced",
  unit: "unit"
};

export function studyTool(cases: Readonly<Record<string, StudyState>>): StudyTool {
  const examples = loadedExamples({"Desk lamp": LAMP, "Running clock": RUNNING_CLOCK, ...cases});
  const {project, inputs, top} = openTool({format: STUDY_FORMAT, settings: FIELDS, blank: BLANK, examples});

  // Only an import passes options. It starts afresh, since the last table's clock and unit say nothing about it.
  const read = (source: Source, options?: ReadOptions): Reading<StudyTable> => {
    if (options) return readStudy(source, options);
    const {clock, unit} = inputs.values;
    const reading = readStudy(source, {
      clock: clock === "auto" ? undefined : (clock as Clock),
      unit: String(unit) || undefined
    });
    return isEmpty(project.state.readings) ? {...reading, problems: []} : reading;
  };
  const adding =
    (add: (table: Table) => Table) =>
    (table: Table): Table =>
      add(withRolesFixed(table, editor.reading()));
  const described = (["rating", "allowance", "frequency", "machine"] as const).map((role) => [
    ROLES[role],
    adding((table) => withValue(table, role, [], ""))
  ]);
  const editor: TableEditor<StudyTable> = tableEditor(project, "readings", {
    label: "Readings",
    expects: "element, then a column for each cycle",
    read,
    roles: ROLES,
    newColumns: {
      reading: adding((table) => withReadingColumn(table, editor.reading().value?.study.unit)),
      ...Object.fromEntries(described)
    },
    isPageWide: true,
    dependsOn: () => `${inputs.values.clock} ${inputs.values.unit}`,
    onImport: (_, title = BLANK.title) => ({title, settings: conventionsOf(project.state)})
  });

  let last: {state: StudyState; outcome: ReturnType<StudyTool["outcome"]>} | undefined;
  const outcome = (): ReturnType<StudyTool["outcome"]> => {
    if (last?.state !== project.state) {
      const study = editor.reading().value?.study;
      const {value, problems} = study ? attempt(() => analyseStudy(study, optionsOf(inputs.values))) : {};
      last = {state: project.state, outcome: {result: value, problems}};
    }
    return last.outcome;
  };
  return {project, inputs, top, editor, outcome};
}

function optionsOf(values: Values): StudyOptions {
  const share = (name: string): number => denoise(Number(values[name]) / 100);
  return {
    sigma: Number(values.sigma),
    ...(values.level === "k" ? {k: Number(values.k)} : {confidence: share("confidence")}),
    accuracy: share("accuracy"),
    dropOutliers: values.outliers === "drop",
    rating: share("rating"),
    allowance: share("allowance"),
    allowanceBasis: values.basis as AllowanceBasis
  };
}
