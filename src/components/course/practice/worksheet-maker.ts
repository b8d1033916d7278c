import {html} from "htl";
import {attempt} from "../../../lib/common/errors.js";
import {LARGEST_SEED} from "../../../lib/course/generate/givens.js";
import {KIND_NAMES, KINDS, type Kind} from "../../../lib/course/givens.js";
import {MOST_SHEETS, type WorksheetOrder, worksheets} from "../../../lib/course/worksheets.js";
import {choice, controls, entry, select} from "../../ui/controls.js";
import {fold} from "../../ui/figure.js";
import {problemNotice} from "../../ui/notice.js";
import {DIFFICULTY_FIELD, RULE_FIELD} from "../fields.js";
import {lessonInputs, whole} from "../lesson-inputs.js";
import {moodleExport} from "../paper/moodle-export.js";
import {printButtons} from "../paper/printouts.js";
import {practiceSheet, type Sheet, sheetView} from "../paper/sheets.js";

const FIRST_CHOICE: readonly Kind[] = ["takt", "rule"];

export function worksheetMaker(): HTMLElement {
  const inputs = lessonInputs({
    sheets: {...whole("Worksheets", 20, 1, MOST_SHEETS), isUnchecked: true},
    difficulty: {...DIFFICULTY_FIELD, initial: "medium"},
    rule: RULE_FIELD,
    seed: {...whole("First problem number", 101, 1, LARGEST_SEED), isUnchecked: true}
  });
  const ticks = KINDS.map(
    (kind) =>
      html<HTMLInputElement>`<input type="checkbox" checked=${FIRST_CHOICE.includes(kind)} onchange=${() => preview()}>`
  );
  const order = (): WorksheetOrder => ({...inputs.values, kinds: KINDS.filter((_, index) => ticks[index].checked)});

  const sheets = (): Sheet[] => worksheets(order()).map(practiceSheet);

  const previewed = html`<div></div>`;
  const firstSheet = (): Node => {
    const {value, problems} = attempt(() => worksheets({...order(), sheets: 1}));
    return value ? sheetView(practiceSheet(value[0], 0)) : problemNotice(problems);
  };
  const preview = (): void => previewed.replaceChildren(fold("Preview the first worksheet", firstSheet));
  inputs.subscribe(preview);

  const kinds = html`<div class="control ticks" role="group" aria-label="On each sheet"><span class="label">On each sheet</span>${KINDS.map(
    (kind, index) => html`<label>${ticks[index]} ${KIND_NAMES[kind]}</label>`
  )}</div>`;
  return html`<div class="worksheet-maker">
    ${controls(kinds, choice(inputs, "difficulty"), select(inputs, "rule"), entry(inputs, "sheets"), entry(inputs, "seed"))}
    ${printButtons("worksheets", sheets)}${moodleExport(() => "Taktbook worksheets", sheets)}${previewed}
  </div>`;
}
