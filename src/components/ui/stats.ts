import {html} from "htl";
import {patchable} from "./patch.js";

export interface Stat {
  readonly label: string;
  readonly value: string;
  /** What it was before a change. */
  readonly before?: string;
}

/** A row of headline figures. */
export function stats(items: readonly Stat[]): HTMLElement {
  const was = (before: string): Node => html`<span class="before">${before} → </span>`;
  return patchable(
    html`<dl class="stats">${items.map(
      ({label, value, before}) =>
        html`<div><dt>${label}</dt><dd>${before === undefined ? null : was(before)}${value}</dd></div>`
    )}</dl>`
  );
}
