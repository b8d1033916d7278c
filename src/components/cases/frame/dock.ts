import {html} from "htl";
import type {Problem} from "../../../lib/common/errors.js";
import {count, listed} from "../../../lib/common/format.js";
import {button} from "../../ui/controls.js";
import {fold} from "../../ui/figure.js";
import type {Inputs} from "../../ui/inputs.js";
import {notice} from "../../ui/notice.js";

/** "Cycle time" becomes "cycle time" within a sentence, but "T-shirt" and "TRG 26" stay. */
export function inSentence(label: string): string {
  return label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
}

/**
 * The main control, with whether the page still shows the paper's values and the way back to them.
 * A page puts it in `<div class="dock">`, which stays in reach while scrolling.
 */
export function dock(inputs: Inputs, mainControl: Node): Node {
  const state = html`<span role="status"></span>`;
  const restore = button("Restore the paper", inputs.restore);
  const refusals = html`<div>${notice(inputs.refused, "warning")}</div>`;
  const bar = html`<div class="dock-bar">${mainControl}<div class="dock-state">${state}${restore}</div></div>`;
  inputs.subscribe(() => {
    if (inputs.refused.length === 0) refusals.remove();
    const labels = inputs.changed.map((name) => inSentence(inputs.fields[name].label));
    const text = labels.length === 0 ? "These are the paper's values." : `You changed: ${listed(labels, 2)}.`;
    if (state.textContent === text) return;
    state.textContent = state.title = text;
    bar.classList.toggle("has-changes", labels.length > 0);
    restore.hidden = labels.length === 0;
  });
  return html.fragment`${bar}${refusals}`;
}

/** A walkthrough has no control that adds operators or splits an element. */
function withRemediesAtHand({message}: Problem): string {
  return message.replace(/(, allow \d+ operators a station)?, or split the task/, "");
}

/** Goes in the dock. It gives the first problem, folds the others, and dims the page's results until all are mended. */
export function staleNotice(problems: readonly Problem[] = []): Node {
  document.querySelector("main")?.classList.toggle("has-stale-results", problems.length > 0);
  const [first, ...others] = problems.map(withRemediesAtHand);
  if (first === undefined) return notice([]);
  const box = notice(
    [`${first} Until then, the results are dimmed: they belong to the last values that worked.`],
    "error"
  );
  const list = (): Node => html`<ul>${others.map((message) => html`<li>${message}</li>`)}</ul>`;
  if (others.length > 0) box.appendChild(fold(count(others.length, "more problem"), list, "problems"));
  return box;
}
