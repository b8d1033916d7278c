import {html} from "htl";
import type {Line} from "../../../../lib/line/model.js";
import {entry} from "../../../ui/controls.js";
import type {BalanceInputs} from "../settings.js";
import {mixOf} from "./line-settings.js";

/** A box for each model's demand, and one for the cap on overload. */
export function mixFields(inputs: BalanceInputs): {element: HTMLElement; show(line: Line): void} {
  const demands = html`<div class="pair" role="group" aria-label="Demand for each model"></div>`;
  const cap = entry(inputs, "maxOverload");
  cap.querySelector("input")?.setAttribute("placeholder", "no cap");
  cap.querySelector(".entry")?.append(html`<span class="unit">%</span>`);
  let boxes = new Map<string, HTMLInputElement>();

  const store = (): void => {
    const mix = [...boxes].map(([model, box]) => [model, box.valueAsNumber || 0]);
    inputs.set({mix: JSON.stringify(Object.fromEntries(mix))});
  };
  const boxFor = (model: string): HTMLInputElement =>
    html<HTMLInputElement>`<input type="number" min="0" step="any" aria-label="Demand for ${model}" oninput=${store}>`;
  return {
    element: html`<div class="pair mix">${demands}${cap}</div>`,
    show(line) {
      const {models = []} = line;
      if (JSON.stringify(models) !== JSON.stringify([...boxes.keys()])) {
        boxes = new Map(models.map((model) => [model, boxFor(model)]));
        demands.replaceChildren(
          ...[...boxes].map(([model, box]) => html`<label class="control">${model}${box}</label>`)
        );
      }
      const mix = mixOf(line, inputs.values);
      for (const [model, box] of boxes)
        if ((box.valueAsNumber || 0) !== mix[model] || box !== document.activeElement) box.value = String(mix[model]);
    }
  };
}
