// The choice between a stopwatch study and a work-sampling study. A project is one or the other.
import {tableSource} from "../../../../lib/io/reading.js";
import {readTally} from "../../../../lib/io/studies/read-tally.js";
import {choice} from "../../../ui/controls.js";
import {settingValues} from "../../shell/projects/project-inputs.js";
import {BLANK, BLANK_TALLY, LAMP, SAMPLED_SHOP} from "../examples.js";
import type {OpenStudy} from "../readings-table.js";
import {SETTINGS, type StudyValues} from "../settings.js";
import {isEmpty} from "../sheet.js";

const STARTS = {stopwatch: {blank: BLANK, example: LAMP}, sampling: {blank: BLANK_TALLY, example: SAMPLED_SHOP}};

export function kindSwitch(study: OpenStudy): HTMLElement {
  const {inputs} = study;
  const set = (changes: Partial<StudyValues>): void => switchKind(study, changes.kind ?? inputs.values.kind);
  return choice<typeof SETTINGS>({...inputs, set}, "kind");
}

// The open project is never changed: the switch leads to another, which is listed once the user changes it.
function switchKind({project, editor}: OpenStudy, kind: StudyValues["kind"]): void {
  const {title, readings} = project.state;
  const {blank, example} = STARTS[kind];
  // Whole numbers without a unit may be a tally that was pasted before the switch was set.
  const mayBeTally = kind === "sampling" && project.isListed && !editor.reading().value?.study.unit;
  const reread = mayBeTally ? readTally(tableSource({...readings, roles: []})) : undefined;
  const latest = project.others().find(({state}) => settingValues(state.settings, SETTINGS).kind === kind);
  if (reread?.value) project.start({...blank, title, readings: reread.table}, {isExample: true});
  else if (isEmpty(readings)) project.start(blank, {isExample: true});
  else if (latest) project.switchTo(latest.id);
  else project.start(example, {isExample: true});
}
