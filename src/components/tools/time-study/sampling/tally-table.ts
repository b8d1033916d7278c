// The time-study tool's table when it holds a work-sampling tally, and its analysis.
import {attempt, type Problem} from "../../../../lib/common/errors.js";
import {tableSource} from "../../../../lib/io/reading.js";
import {readTally} from "../../../../lib/io/studies/read-tally.js";
import {analyseTally, type TallyResult} from "../../../../lib/study/sampling/analyse-tally.js";
import type {Tally} from "../../../../lib/study/sampling/tally.js";
import {perState} from "../../shell/live-view.js";
import {settingsIn} from "../../shell/own-workbook.js";
import {tableEditor} from "../../shell/table/table-editor.js";
import {withColumn} from "../../shell/table/table-edits.js";
import {emptyColumns} from "../../shell/table/table-kind.js";
import {BLANK} from "../examples.js";
import {type OpenStudy, settingsForNewReadings} from "../readings-table.js";
import {SETTINGS, type StudyValues, tallyOptionsOf} from "../settings.js";

export interface TallyScene {
  readonly title: string;
  readonly tally: Tally;
  readonly result: TallyResult;
  readonly values: StudyValues;
}

export interface OpenTally {
  readonly element: HTMLElement;
  outcome(): {readonly scene?: TallyScene; readonly problems?: readonly Problem[]};
}

const ROLES = {activity: "activity", count: "count", rating: "rating", idle: "idle"};

export function openTally({project, inputs}: OpenStudy): OpenTally {
  const editor = tableEditor(project, "readings", {
    label: "Tally",
    expects: "activity, then its count in all or on each day",
    roles: ROLES,
    read: (source, options) =>
      readTally(inputs.values.kind === "sampling" ? source : tableSource({header: [], rows: []}), options),
    newColumns: {
      "another day": (table) =>
        withColumn(table, `day ${table.header.filter((heading) => /\d/.test(heading)).length + 1}`, "count"),
      ...emptyColumns(ROLES, ["rating", "idle"])
    },
    isPageWide: true,
    dependsOn: () => inputs.values.kind,
    onImport: (_, title = BLANK.title, source) => ({
      title,
      settings: settingsIn(source, SETTINGS) ?? settingsForNewReadings(project.state)
    })
  });
  const outcome = perState(project, () => {
    const {tally} = editor.reading().value ?? {};
    if (!tally) return {};
    const {values} = inputs;
    const {value: result, problems} = attempt(() => analyseTally(tally, tallyOptionsOf(values)));
    return {scene: result && {title: project.state.title, tally, result, values}, problems};
  });
  return {element: editor.element, outcome};
}
