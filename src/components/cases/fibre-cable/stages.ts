// A stage has one name, one letter and one colour in every picture.
import {html} from "htl";
import type {FibreData} from "../../../lib/cases/fibre-cable/data.js";
import {paletteColour} from "../../charts/task-marks.js";

export function basisTag(basis: string): HTMLElement {
  return html`<span class="inferred">${basis}</span>`;
}

export function stageName({stages}: FibreData, stage: string): string {
  return stages.find(({id}) => id === stage)?.name ?? stage;
}

/** The letter that starts the codes of its elements. */
export function stageLetter({elements}: FibreData, stage: string): string {
  return elements.find((element) => element.stage === stage)?.id[0] ?? "";
}

export function stageColour({stages}: FibreData, stage: string): string {
  return paletteColour(stages.findIndex(({id}) => id === stage));
}

export function stageKey(data: FibreData): HTMLElement {
  return html`<p class="hint stage-key">${data.stages.map(
    ({id, name}) =>
      html`<span><span class="chip" data-task=${id} style=${{background: stageColour(data, id)}}>${stageLetter(data, id)}</span> ${name}</span>`
  )}</p>`;
}

/** An element's name up to its first aside. */
export function briefName(name: string): string {
  return name.split(/[;(,]/)[0].trim();
}
