import {html} from "htl";

/** A sentence with buttons under it, for a notice. */
export function withActions(text: string | Node, ...actions: Node[]): (string | Node)[] {
  return [text, html`<span class="buttons">${actions}</span>`];
}
