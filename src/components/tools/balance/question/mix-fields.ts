import {html} from "htl";
import {attempt} from "../../../../lib/common/errors.js";
import {roundTo, sum} from "../../../../lib/common/numbers.js";
import {numberCell} from "../../../../lib/io/tables/numerals.js";
import type {Line} from "../../../../lib/line/model.js";
import {button, entry} from "../../../ui/controls.js";
import type {BalanceInputs, Settings} from "../settings.js";
import {isStartingMix, mixOf} from "./line-settings.js";
import {unitsWanted} from "./question.js";

/** What to say of a mix. `total` is there when it could replace a different number of units wanted. */
export function mixRemark(line: Line, settings: Settings): {text: string; total?: string} {
  const mix = mixOf(line, settings);
  if (isStartingMix(mix)) return {text: "Equal shares are assumed until you give each model’s demand."};
  const total = roundTo(sum(Object.values(mix)), 2);
  const wanted = settings.target === "demand" ? attempt(() => unitsWanted(line, settings)).value : undefined;
  if (wanted === undefined || total <= 0 || total === roundTo(wanted, 2)) return {text: ""};
  return {text: `The mix totals ${numberCell(total)}, not ${numberCell(wanted)}.`, total: numberCell(total)};
}

/** A box for each model's demand, and one for the cap on overload. */
export function mixFields(inputs: BalanceInputs): {element: HTMLElement; show(line: Line): void} {
  const demands = html`<div class="pair" role="group" aria-label="Demand for each model"></div>`;
  const cap = entry(inputs, "maxOverload");
  cap.querySelector("input")?.setAttribute("placeholder", "no cap");
  cap.querySelector(".entry")?.append(html`<span class="unit">%</span>`);
  const remark = html`<span class="hint" role="status"></span>`;
  const useTotal = button("", () => inputs.set({demand: useTotal.value}));
  let boxes = new Map<string, HTMLInputElement>();

  const store = (): void => {
    const mix = [...boxes].map(([model, box]) => [model, box.valueAsNumber || 0]);
    inputs.set({mix: JSON.stringify(Object.fromEntries(mix))});
  };
  const boxFor = (model: string): HTMLInputElement =>
    html<HTMLInputElement>`<input type="number" min="0" step="any" aria-label="Demand for ${model}" oninput=${store}>`;
  return {
    element: html`<div class="pair mix">${demands}${cap}${remark}${useTotal}</div>`,
    show(line) {
      const {models = []} = line;
      if (JSON.stringify(models) !== JSON.stringify([...boxes.keys()])) {
        boxes = new Map(models.map((model) => [model, boxFor(model)]));
        demands.replaceChildren(
          ...[...boxes].map(([model, box]) => html`<label class="control">${model}${box}</label>`)
        );
      }
      const {text, total = ""} = mixRemark(line, inputs.values);
      if (remark.textContent !== text) remark.textContent = text;
      useTotal.value = total;
      useTotal.textContent = `Make ${total} the units wanted`;
      useTotal.hidden = total === "";
      const mix = mixOf(line, inputs.values);
      for (const [model, box] of boxes)
        if ((box.valueAsNumber || 0) !== mix[model] || box !== document.activeElement) box.value = String(mix[model]);
    }
  };
}
