import {html} from "htl";
import {type CountedCause, describeCauses} from "../../../lib/cases/causes.js";

export interface Finding {
  readonly id: string;
  readonly title: string;
  readonly claimed: string;
  readonly found: string;
  readonly causes: readonly CountedCause[];
  readonly verdicts: readonly {readonly figures: number}[];
}

/** One paper: its product, its claim, our finding, and why its figures differ from ours. */
export function findingCard(finding: Finding, product?: Node): HTMLElement {
  const {id, title, claimed, found} = finding;
  return html`<article class="finding">
    <div class="product">${product}</div>
    <div>
      <h3><a href="./cases/${id}.html">${title}</a></h3>
      <dl><div><dt>The paper claims</dt><dd>${claimed}</dd></div><div><dt>We found</dt><dd>${found}</dd></div></dl>
      <p class="hint">${causesInBrief(finding)} <a href="./cases/${id}.html#the-ledger">See every check.</a></p>
    </div>
  </article>`;
}

function causesInBrief({causes}: Finding): string {
  if (causes.length === 0) return "No printed number differs from ours.";
  return `The printed numbers that differ from ours have ${describeCauses(causes)}`;
}
