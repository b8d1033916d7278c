// The fibre-cable page's inputs. Their names appear in shared addresses, so they never change.
import {html} from "htl";
import {MOST_MACHINES} from "../../../lib/cases/fibre-cable/analysis.js";
import type {FibreData, StageRow} from "../../../lib/cases/fibre-cable/data.js";
import {type FibreInputs, machineKey, paperInputs} from "../../../lib/cases/fibre-cable/inputs.js";
import type {Series} from "../../../lib/cases/fibre-cable/time-study.js";
import {listed, short} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import {button, controls, slider} from "../../ui/controls.js";
import {type Field, type Inputs, pageInputs, type Values} from "../../ui/inputs.js";
import {panels} from "../../ui/panels.js";
import {STUDY_FIELDS} from "../../ui/study-fields.js";

export function fibreInputs(data: FibreData): Inputs {
  const paper = paperInputs(data);
  const whole = {step: 1, isWhole: true};
  const stageFields = data.stages.flatMap(({id, name}): [string, Field][] => [
    [id, {label: `${name} machines`, initial: paper.counts[id], min: 2, max: MOST_MACHINES, ...whole}],
    ...data.machines
      .filter(({stage}) => stage === id)
      .map(({number}): [string, Field] => {
        const key = machineKey(id, number);
        return [
          key,
          {label: `${name} ${number}`, initial: paper.speeds[key], min: 1, max: 10_000, step: 1, unit: "m/min"}
        ];
      })
  ]);
  const [colouring, buffering] = data.stages;
  return pageInputs({
    sigma: {...STUDY_FIELDS.sigma, initial: paper.sigma, min: 1.5, max: 3},
    accuracy: {...STUDY_FIELDS.accuracy, initial: 100 * paper.accuracy, min: 1, max: 10},
    outliers: STUDY_FIELDS.outliers,
    fibres: {label: "Fibres on colouring 1", initial: paper.fibres, min: 1, max: 2 * colouring.pieces - 1, ...whole},
    tubes: {label: "Tubes on buffering 1", initial: paper.tubes, min: 1, max: 2 * buffering.pieces - 1, ...whole},
    demand: {label: "Demand", initial: paper.demand, min: 1, max: 40, step: 0.5, unit: "a day"},
    ...Object.fromEntries(stageFields)
  });
}

export function toFibreInputs(data: FibreData, values: Values): FibreInputs {
  const paper = paperInputs(data);
  const numbers = <Name extends string>(names: readonly Name[]): Record<Name, number> =>
    Object.fromEntries(names.map((name) => [name, Number(values[name])])) as Record<Name, number>;
  return {
    ...numbers(["sigma", "fibres", "tubes", "demand"]),
    accuracy: Number(values.accuracy) / 100,
    dropOutliers: values.outliers === "drop",
    counts: numbers(Object.keys(paper.counts)),
    speeds: numbers(Object.keys(paper.speeds))
  };
}

/** What the reader looks at. It changes no result. */
export function fibreFocus({stages}: FibreData, study: readonly Series[]): Inputs {
  const varying = study.filter(({scores}) => scores.length > 0);
  const elements = varying.map(({id, name = ""}) => [id, `${id}. ${name.split(/[;(,]/)[0].trim()}`]);
  const first = varying.find(({outliers}) => outliers.length > 0) ?? varying[0];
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
