import {html} from "htl";
import type {Inputs} from "./inputs.js";

/** Shows the one of several panels that an input names. All stay alive, so their controls are made once. */
export function panels(inputs: Inputs, name: string, byValue: Readonly<Record<string, Node>>): HTMLElement {
  const holder = html`<div class="panels"></div>`;
  inputs.subscribe(({[name]: value}) => {
    if (holder.firstChild !== byValue[value]) holder.replaceChildren(byValue[value]);
  });
  return holder;
}
