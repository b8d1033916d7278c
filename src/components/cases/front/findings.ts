import {html} from "htl";
import {VERDICTS, type Verdict} from "../../../lib/cases/ledger.js";
import {verdictBadge} from "../frame/verdict-marks.js";

export interface Finding {
  readonly id: string;
  readonly title: string;
  readonly claimed: string;
  readonly found: string;
  readonly verdicts: readonly {readonly verdict: Verdict; readonly figures: number}[];
}

/** One paper: its claim, our finding, and its ledger in brief. */
export function findingCard({id, title, claimed, found, verdicts}: Finding): HTMLElement {
  const inOrder = verdicts.toSorted((a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict));
  return html`<article class="finding">
    <h3><a href="./cases/${id}.html">${title}</a></h3>
    <dl><div><dt>The paper claims</dt><dd>${claimed}</dd></div><div><dt>We found</dt><dd>${found}</dd></div></dl>
    <p class="verdicts">${inOrder.map(({verdict, figures}) => verdictBadge(verdict, figures))}</p>
  </article>`;
}
