// Why a paper's figures differ from ours, and what we had to infer.
import {html} from "htl";
import type {CountedCause} from "../../../lib/cases/causes.js";
import type {InferredInput} from "../../../lib/cases/inferred.js";
import type {Figure} from "../../../lib/cases/ledger.js";
import {capitalised, count} from "../../../lib/common/format.js";

export function causeList(causes: readonly CountedCause[]): HTMLElement {
  return html`<ul class="causes">${causes.map(
    ({cause, what, figures, changesConclusion, slip}) => html`<li><strong>${capitalised(cause)}.</strong> ${what}
      <span class="verdicts">
        <span class="verdict">${count(figures, "figure")}</span>
        ${slip ? html`<span class="verdict">a slip of the pen</span>` : null}
        <span class="verdict ${changesConclusion ? "is-differs" : ""}">changes ${changesConclusion ? "a" : "no"} conclusion</span>
      </span></li>`
  )}</ul>`;
}

export function inferredList(inferred: readonly InferredInput[], ledger: readonly Figure[]): HTMLElement {
  return html`<ul class="causes">${inferred.map(({input, how}) => {
    const fitted = ledger.filter(
      (figure) => figure.counted && figure.verdict === "fitted" && figure.fittedInputs?.includes(input)
    );
    const using = ledger.filter((figure) => figure.counted && figure.inferredInputs?.includes(input));
    return html`<li><strong>${capitalised(input)}.</strong> ${how}
      <span class="verdicts">
        ${fitted.length > 0 ? html`<span class="verdict is-fitted">fitted to ${count(fitted.length, "figure")}</span>` : null}
        ${using.length > 0 ? html`<span class="verdict">used in ${count(using.length, fitted.length > 0 ? "other figure" : "figure")}</span>` : null}
      </span></li>`;
  })}</ul>`;
}
