import {html} from "htl";
import type {FibreData, StageRow} from "../../../lib/cases/fibre-cable/data.js";
import {machineKey} from "../../../lib/cases/fibre-cable/inputs.js";
import type {Series} from "../../../lib/cases/fibre-cable/time-study.js";
import {listed, short} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import {button, controls, slider} from "../../ui/controls.js";
import {type ChoiceField, type Inputs, pageInputs} from "../../ui/inputs.js";
import {panels} from "../../ui/panels.js";
import {briefName} from "./stages.js";

/** What the reader looks at. It changes no result. */
export function fibreFocus(
  {stages}: FibreData,
  study: readonly Series[]
): Inputs<Record<"element" | "stage", ChoiceField>> {
  const elements = study.map(({id, element, machine}) => [
    id,
    `${element.id}. ${briefName(element.name)}${machine === null ? "" : ` ${machine}`}`
  ]);
  const first = study.find(({outliers}) => outliers.length > 0) ?? study[0];
  return pageInputs(
    {
      element: {label: "Element", initial: first.id, options: Object.fromEntries(elements)},
      stage: {
        label: "Stage",
        initial: stages[0].id,
        options: Object.fromEntries(stages.map(({id, name}) => [id, name]))
      }
    },
    {inAddress: false}
  );
}

/** The proposal's machine count and speeds, for the stage in focus. */
export function proposalControls(data: FibreData, inputs: Inputs, focus: Inputs, stageChoice: Node): HTMLElement {
  const panel = ({id}: StageRow): HTMLElement => {
    const machines = data.machines.filter(({stage}) => stage === id);
    const found = machines.filter((machine) => !machine.is_added).map(({speed}) => speed);
    const range = {min: 10, max: 1.5 * largest(found)};
    return html`<div class="control-stack">
      ${slider(inputs, id)}${machines.map(({number}) => slider(inputs, machineKey(id, number), range))}
      <p class="hint">As found: ${listed(found.map((speed) => short(speed)))} m/min. Further machines copy the fifth.</p>
    </div>`;
  };
  const keys = data.machines.map(({stage, number}) => machineKey(stage, number));
  const setSpeeds = (speedOf: (key: string, index: number) => number | string): void =>
    inputs.set(Object.fromEntries(keys.map((key, index) => [key, speedOf(key, index)])));
  return controls(
    stageChoice,
    panels(focus, "stage", Object.fromEntries(data.stages.map((stage) => [stage.id, panel(stage)]))),
    html`<span class="buttons">
      ${button("All speeds as found", () => setSpeeds((_, index) => data.machines[index].speed))}
      ${button("All speeds as proposed", () => setSpeeds((key) => inputs.fields[key].initial))}
    </span>`
  );
}
