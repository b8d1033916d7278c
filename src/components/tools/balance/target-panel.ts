import {html} from "htl";
import type {Outcome} from "../../../lib/common/errors.js";
import type {Line} from "../../../lib/line/model.js";
import {CONVENTION_CHOICES} from "../../charts/conventions.js";
import {bareEntry, choice, controls, entry, select} from "../../ui/controls.js";
import type {Inputs} from "../../ui/inputs.js";
import {notice, problemNotice} from "../../ui/notice.js";
import type {StatedTarget} from "./question.js";
import {cycleText} from "./summary.js";

const GUESSES = {today: "today’s busiest station", trial: "a first guess"};

export interface TargetPanel {
  readonly element: HTMLElement;
  show(line?: Line, stated?: Outcome<StatedTarget>): void;
}

export function targetPanel(inputs: Inputs): TargetPanel {
  const parts = {
    cycle: bareEntry(inputs, "cycle"),
    stations: bareEntry(inputs, "stations"),
    demand: html`<div class="pair">${entry(inputs, "demand")}${entry(inputs, "available")}</div>`
  };
  const cycleUnit = parts.cycle.appendChild(html`<span class="unit"></span>`);
  const unit = select(inputs, "unit");
  const meaning = html`<span class="hint" role="status"></span>`;
  const messages = html`<div></div>`;
  inputs.subscribe(({target}) => {
    for (const [name, part] of Object.entries(parts)) part.hidden = name !== target;
  });
  return {
    element: html`<div class="target">${controls(choice(inputs, "target"), ...Object.values(parts), unit, meaning)}${messages}</div>`,
    show(line, stated) {
      const {target, guess, warnings = []} = stated?.value ?? {};
      const cycle = target?.cycleTime === undefined ? "" : cycleText(target.cycleTime, line?.unit);
      const meanings: Record<string, string> = {
        cycle: guess
          ? `Enter your cycle time. Until then it is ${cycle}, ${GUESSES[guess]}.`
          : `The fewest stations that finish a unit every ${cycle}.`,
        stations: "The shortest cycle that these stations can reach.",
        demand: `The takt time is ${cycle}.`
      };
      meaning.textContent = target ? meanings[inputs.values.target] : "";
      parts.cycle.querySelector("input")?.setAttribute("placeholder", guess ? cycle : "");
      cycleUnit.textContent = /^[\d.,\s]+$/.test(String(inputs.values.cycle)) ? (line?.unit ?? "") : "";
      meaning.classList.toggle("is-guess", guess !== undefined);
      unit.hidden = !line || (line.unit !== undefined && !inputs.values.unit);
      messages.replaceChildren(problemNotice(stated?.problems), notice(warnings, "warning"));
    }
  };
}

export function searchOptions(inputs: Inputs): HTMLElement {
  const conventions = Object.keys(CONVENTION_CHOICES).map((name) => select(inputs, name));
  return html`<details><summary>Search and conventions</summary>
    ${controls(entry(inputs, "timeLimit"), select(inputs, "smooth"), entry(inputs, "seed"))}${controls(...conventions)}
  </details>`;
}
