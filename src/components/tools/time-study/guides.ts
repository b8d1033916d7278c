// The Westinghouse and allowance guides. Each works out a figure and writes it into the table.
import {html} from "htl";
import {fixed, short} from "../../../lib/common/format.js";
import {percentCell} from "../../../lib/io/write/write-study.js";
import {
  ALLOWANCE_GUIDE,
  type AllowanceFactor,
  isWithin,
  rangeOf,
  totalAllowance
} from "../../../lib/study/allowance-guide.js";
import {RATING_FACTORS, WESTINGHOUSE, westinghouseRating} from "../../../lib/study/rating.js";
import {button} from "../../ui/controls.js";
import {withIndonesian} from "../../ui/table.js";
import {optionList} from "../shell/table/option-list.js";
import {withRolesFixed} from "../shell/table/table-edits.js";
import type {Picks} from "./picking.js";
import type {OpenStudy} from "./readings-table.js";
import {withValue} from "./sheet.js";

const RATING_NAMES = {
  skill: ["Skill", "keahlian"],
  effort: ["Effort", "usaha"],
  conditions: ["Conditions", "kondisi"],
  consistency: ["Consistency", "konsistensi"]
} as const;

export function ratingGuide(study: OpenStudy, picks: Picks): HTMLElement {
  const total = html`<output></output>`;
  const rating = (): number =>
    westinghouseRating(Object.fromEntries(RATING_FACTORS.map((factor, index) => [factor, lists[index].value])));
  const show = (): void => {
    total.textContent = `Rating ${fixed(rating())}`;
  };
  const lists: HTMLSelectElement[] = RATING_FACTORS.map((factor) => {
    const grades = WESTINGHOUSE[factor].map(({code, name, adjustment}) => [
      code,
      `${code} ${name}, ${adjustment > 0 ? "+" : ""}${fixed(adjustment)}`
    ]);
    return optionList(RATING_NAMES[factor][0], Object.fromEntries(grades), "D", show);
  });
  show();
  return html`<div class="guide">
    <p class="hint">Grade the operator whom you timed against an average one. The four adjustments are added to 1.</p>
    ${RATING_FACTORS.map((factor, index) => html`<div class="factor">${withIndonesian(RATING_NAMES[factor][0], RATING_NAMES[factor][1])}<span class="choices">${lists[index]}</span></div>`)}
    ${applyBar(study, picks, "rating", total, rating)}</div>`;
}

export function allowanceGuide(study: OpenStudy, picks: Picks): HTMLElement {
  const total = html`<output></output>`;
  const allowance = (): number => totalAllowance(factors.map(({box}) => box.valueAsNumber || 0));
  const show = (): void => {
    total.textContent = `Allowance ${percentCell(allowance())}`;
  };
  const factors = ALLOWANCE_GUIDE.map((factor) => allowanceRow(factor, show));
  show();
  return html`<div class="guide">
    <p class="hint">Choose a level for each factor, then a percentage within its range. The guide is the one taught in
      Indonesia, from Table 2.2 of the hospital-bed thesis, and its total is meant for × (1 + a).</p>
    ${factors.map(({row}) => row)}${applyBar(study, picks, "allowance", total, allowance)}</div>`;
}

function allowanceRow(
  {name, indonesian, columns, levels, note}: AllowanceFactor,
  onChange: () => void
): {row: Node; box: HTMLInputElement} {
  const box = html<HTMLInputElement>`<input type="number" min="0" step="any" value="0" aria-label="${name}, per cent">`;
  const remark = html`<span class="remark">${note}</span>`;
  const listOf = (label: string, texts: readonly string[] = []): HTMLSelectElement | null =>
    texts.length === 0
      ? null
      : optionList(label, Object.fromEntries(texts.entries()), "0", () => {
          box.value = String(describe());
          describe();
          onChange();
        });
  const level = listOf(
    name,
    levels.map((each) => each.name)
  );
  const column = listOf(`${name}: circumstances`, columns);
  // Writes the chosen level's range under the row, and gives its lower end.
  const describe = (): number => {
    if (!level) return 0;
    const chosen = levels[level.selectedIndex];
    const range = rangeOf(chosen, column?.selectedIndex);
    const [from, to] = range;
    const span =
      to === null ? `${short(from)} % or more` : from === to ? `${short(from)} %` : `${short(from)} to ${short(to)} %`;
    remark.textContent = `The guide gives ${span}. ${isWithin(box.valueAsNumber, range) ? "" : "Yours is outside that."} ${chosen.note ?? ""}`;
    return from;
  };
  box.oninput = (): void => {
    describe();
    onChange();
  };
  describe();
  return {
    box,
    row: html`<div class="factor">${withIndonesian(name, indonesian)}<span class="choices">${level}${column}<span class="entry">${box}%</span>${remark}</span></div>`
  };
}

function applyBar({project, editor}: OpenStudy, picks: Picks, role: string, total: Node, value: () => number): Node {
  const status = html`<span class="hint" role="status"></span>`;
  const apply = (isForAll: boolean): void => {
    const reading = editor.reading();
    const chosen = (reading.value?.study.elements ?? []).filter(({id}) => isForAll || id === picks.values.element);
    const rows = chosen.flatMap(({row = 0, machinePaced}) => (machinePaced ? [] : row - 2));
    const cell = percentCell(value());
    if (rows.length > 0)
      project.update({readings: withValue(withRolesFixed(project.state.readings, reading), role, rows, cell)});
    status.textContent =
      rows.length > 0
        ? `Wrote ${cell} into the table for ${isForAll ? "every manual element" : chosen[0].id}.`
        : chosen.length > 0
          ? `A machine-paced element takes no ${role}.`
          : "First give a table that can be read.";
  };
  return html`<div class="guide-result">${total}<span class="buttons">${button("Use for this element", () => apply(false))}${button("Use for all", () => apply(true))}</span>${status}</div>`;
}
