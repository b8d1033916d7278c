// How the line may be staffed and shaped. An option shows once the table or the question calls for it.
import {html} from "htl";
import {type Line, modelCount} from "../../../../lib/line/model.js";
import {button, choice, select} from "../../../ui/controls.js";
import type {BalanceInputs} from "../settings.js";
import {hasMachines, lacksPrecedence, usualOperators} from "./line-settings.js";
import {mixFields} from "./mix-fields.js";

export interface OptionsPanel {
  readonly element: HTMLElement;
  /** Shows the options that nothing has called for. */
  readonly toggle: HTMLElement;
  show(line?: Line): void;
}

export function optionsPanel(inputs: BalanceInputs): OptionsPanel {
  const operators = select(inputs, "maxOperators");
  const machines = select(inputs, "maxMachines");
  const order = select(inputs, "order");
  const shape = choice(inputs, "shape");
  const models = choice(inputs, "models");
  const mix = mixFields(inputs);
  const parts = [operators, machines, order, shape, models, mix.element];
  const element = html`<div class="target-row">${parts}</div>`;
  // An object lists its numbered keys first, but the words belong at the top.
  for (const control of [operators, machines])
    control.querySelector("select")?.prepend(...control.querySelectorAll('[value=""], [value=needed]'));
  const usual = operators.querySelector('[value=""]') as HTMLOptionElement;

  let shown: Line | undefined;
  let isOpen = false;
  const show = (line?: Line): void => {
    shown = line;
    const {values} = inputs;
    const most = line ? usualOperators(line, values) : 1;
    usual.textContent = most === 1 ? "1 (default)" : `up to ${most} (default)`;
    const isAnswered = values.order === "keep" || (values.order === "free" && line && lacksPrecedence(line));
    operators.hidden = !(isOpen || most > 1 || values.maxOperators !== "");
    order.hidden = !(isOpen || isAnswered);
    shape.hidden = !(isOpen || values.shape === "u");
    machines.hidden = !line || !hasMachines(line);
    models.hidden = !line || modelCount(line) === 1;
    mix.element.hidden = models.hidden || values.models !== "mix";
    if (line) mix.show(line);
    element.hidden = parts.every((part) => part.hidden);
    toggle.textContent = isOpen ? "Less" : "More";
    toggle.ariaLabel = `${toggle.textContent}: operators, row order and U-line`;
    toggle.ariaExpanded = String(isOpen);
  };
  const switchOpen = (): void => {
    isOpen = !isOpen;
    show(shown);
  };
  const toggle = button("More", switchOpen, "quiet");
  toggle.classList.add("more-options");
  return {element, toggle, show};
}
