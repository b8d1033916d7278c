import {html} from "htl";
import {listed} from "../../../lib/common/format.js";
import {button} from "../../ui/controls.js";
import type {Inputs} from "../../ui/inputs.js";
import {notice} from "../../ui/notice.js";

/**
 * The main control, with whether the page still shows the paper's values and the way back to them.
 * A page puts it in `<div class="dock">`, which stays in reach while scrolling.
 */
export function dock(inputs: Inputs, mainControl: Node): Node {
  const state = html`<span role="status"></span>`;
  const restore = button("Restore the paper", inputs.restore);
  const refusals = html`<div></div>`;
  const bar = html`<div class="dock-bar">${mainControl}<div class="dock-state">${state}${restore}</div></div>`;
  inputs.subscribe(() => {
    const labels = inputs.changed.map((name) => inputs.fields[name].label.toLowerCase());
    const text = labels.length === 0 ? "These are the paper's values." : `You changed: ${listed(labels, 2)}.`;
    if (state.textContent !== text) state.textContent = state.title = text;
    bar.classList.toggle("has-changes", labels.length > 0);
    restore.hidden = labels.length === 0;
    refusals.replaceChildren(notice(inputs.refused, "warning"));
  });
  return html.fragment`${bar}${refusals}`;
}
