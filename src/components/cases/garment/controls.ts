import {html} from "htl";
import type {GarmentData} from "../../../lib/cases/garment/data.js";
import {stationKey} from "../../../lib/cases/garment/inputs.js";
import {range} from "../../../lib/common/numbers.js";
import {controls, entry, select, slider} from "../../ui/controls.js";
import type {Inputs} from "../../ui/inputs.js";
import {panels} from "../../ui/panels.js";

export function productAndCycle({products}: GarmentData, inputs: Inputs, focus: Inputs): HTMLElement {
  const sliders = Object.fromEntries(products.map(({id}) => [id, slider(inputs, id)]));
  return html`<div class="control product-and-cycle">${select(focus, "product")}${panels(focus, "product", sliders)}</div>`;
}

/** Gives a panel with a box for the machines at each station. Each panel is made once, so that typing keeps its focus. */
export function machineControls(inputs: Inputs): (product: string, stations: number) => HTMLElement {
  const made = new Map<string, HTMLElement>();
  return (product, stations) => {
    const key = stationKey(product, stations);
    const boxes = (): HTMLElement[] =>
      range(stations).map((index) => entry(inputs, `m${stationKey(product, index + 1)}`));
    const panel = made.get(key) ?? html`<div class="machine-counts">${controls(...boxes())}</div>`;
    made.set(key, panel);
    return panel;
  };
}
