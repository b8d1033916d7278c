// The question: the target, and whether to start from today's line.
import {html} from "htl";
import type {Outcome} from "../../../../lib/common/errors.js";
import type {Line} from "../../../../lib/line/model.js";
import {bareEntry, choice, entry, select} from "../../../ui/controls.js";
import {notice} from "../../../ui/notice.js";
import {precisionOf} from "../precision.js";
import {type BalanceInputs, redirected, type Settings} from "../settings.js";
import {hasStations} from "./line-settings.js";
import {optionsPanel} from "./options-panel.js";
import {orderQuestion} from "./order-question.js";
import {isRebalancing, type StatedQuestion} from "./question.js";

const GUESSES = {today: "as today", trial: "a first guess"};

export interface TargetPanel {
  readonly element: HTMLElement;
  show(line?: Line, stated?: Outcome<StatedQuestion>): void;
}

/** `changes` holds the controls of a rebalance. */
export function targetPanel(inputs: BalanceInputs, changes: HTMLElement): TargetPanel {
  const parts = {
    cycle: bareEntry(inputs, "cycle"),
    stations: bareEntry(inputs, "stations"),
    operators: bareEntry(inputs, "operators"),
    demand: html`<div class="pair">${entry(inputs, "demand")}${entry(inputs, "available")}</div>`
  };
  const cycleUnit = parts.cycle.appendChild(html`<span class="unit"></span>`);
  const unit = select(inputs, "unit");
  const plan = planChoice(inputs);
  const options = optionsPanel(inputs);
  const meaning = html`<span class="hint" role="status"></span>`;
  const messages = html`<div></div>`;
  inputs.subscribe(({target}) => {
    for (const [name, part] of Object.entries(parts)) part.hidden = name !== target;
  });
  return {
    element: html`<div class="target">
      <div class="controls">
        <div class="target-row">${choice(inputs, "target")}${Object.values(parts)}${meaning}${unit}${plan}${options.toggle}</div>
        ${options.element}${changes}
      </div>${messages}
    </div>`,
    show(line, stated) {
      const {values} = inputs;
      const {line: asked, target: {cycleTime, operators} = {}, guess, warnings = []} = stated?.value ?? {};
      const cycle = asked && cycleTime ? precisionOf(asked, cycleTime).time(cycleTime) : "";
      meaning.textContent = guess ? GUESSES[guess] : cycle && values.target === "demand" ? `takt ${cycle}` : "";
      meaning.classList.toggle("is-guess", guess !== undefined);
      parts.cycle.querySelector("input")?.setAttribute("placeholder", guess ? cycle : "");
      parts.operators.querySelector("input")?.setAttribute("placeholder", String(operators ?? ""));
      cycleUnit.textContent = /^[\d.,\s]+$/.test(values.cycle) ? (line?.unit ?? "") : "";
      unit.hidden = !line || (line.unit !== undefined && !values.unit);
      plan.hidden = !line || !hasStations(line);
      const shownPlan = line && isRebalancing(line, values) ? "least" : "afresh";
      for (const radio of plan.querySelectorAll("input")) radio.checked = radio.value === shownPlan;
      options.show(line);
      messages.replaceChildren(notice(warnings, "warning"), orderQuestion(inputs, line));
    }
  };
}

// A rebalance keeps today's stations and operators, so its target is a pace.
function planChoice(inputs: BalanceInputs): HTMLElement {
  const follow = ({plan, target}: Settings): void => {
    const isCount = target === "stations" || target === "operators";
    inputs.set({plan, shown: "optimal", target: plan === "least" && isCount ? "cycle" : target});
  };
  const control = choice(redirected(inputs, follow), "plan");
  control.classList.add("plan");
  return control;
}
