import {html} from "htl";
import {type CountedCause, describeCauses} from "../../../lib/cases/causes.js";
import type {InferredInput} from "../../../lib/cases/inferred.js";
import {type Figure, remarksOn, VERDICTS} from "../../../lib/cases/ledger.js";
import {count, short} from "../../../lib/common/format.js";
import {button, controls, entry, select} from "../../ui/controls.js";
import {fold} from "../../ui/figure.js";
import {pageInputs} from "../../ui/inputs.js";
import {type Column, numberColumn, table, textColumn} from "../../ui/table.js";
import {causeList, inferredList} from "./causes.js";
import {figureLabel, figureVerdict, ourValue, printedValue, verdictCounts} from "./verdict-marks.js";

const PAGE_SIZE = 50;

const COLUMNS: Column<Figure>[] = [
  textColumn("Figure", (figure) => figureLabel(figure.description, figure.where, remarksOn(figure))),
  numberColumn("Paper", printedValue),
  numberColumn("Ours", (figure) => ourValue(figure, figure.recomputed)),
  textColumn("Verdict", figureVerdict)
];

/** What a case's loader gives a page, apart from the data. */
export interface Reproduced {
  readonly ledger: readonly Figure[];
  readonly citation: string;
  readonly causes: readonly CountedCause[];
  readonly inferred: readonly InferredInput[];
}

/** The close of a walkthrough: why figures differ, then every printed figure, folded and filterable, and the citation. */
export function ledgerView({ledger, citation, causes, inferred}: Reproduced): HTMLElement {
  const counted = ledger.filter((figure) => figure.counted).length;
  const uncounted = ledger.length - counted;
  return html`<div class="ledger">
    <p>We set ${short(counted)} numbers that the paper prints beside our own. Ours come from the paper's inputs, by the
      paper's conventions. Your changes do not affect this ledger.</p>
    <p>${verdictCounts(ledger)}</p>
    ${causes.length > 0 ? html`<p>One mistake can change many figures, so we count causes. The differences have ${describeCauses(causes)}</p>${causeList(causes)}` : null}
    ${inferred.length > 0 ? fold(`What we had to infer (${count(inferred.length, "input")})`, () => inferredList(inferred, ledger)) : null}
    ${fold(
      "Every figure",
      () => html`<div><p class="hint">A figure <em>matches</em> if it equals ours in all its printed digits.
      <em>Rounding</em> is a gap that the paper's rounded numbers explain, and any larger gap <em>differs</em>.
      <em>Not derivable</em> means that our copy lacks the inputs. <em>Fitted</em> means that we inferred an input from
      this very figure, so its agreement confirms nothing.
      ${uncounted > 0 ? `Our own tallies and the figures printed twice, ${short(uncounted)} in all, are listed but not counted.` : ""}</p>
      ${filteredTable(ledger)}</div>`
    )}
    <p class="citation">${citation}</p>
    <p class="hint">We worked from the paper's text, without its pictures, so a difference may be a fault of our copy.
      The transcription and the English names are model-made. The data and the study are the authors'.</p>
  </div>`;
}

function filteredTable(ledger: readonly Figure[]): HTMLElement {
  const present = VERDICTS.filter((verdict) => ledger.some((figure) => figure.verdict === verdict));
  const options = {all: "all", ...Object.fromEntries(present.map((verdict) => [verdict, verdict]))};
  const filters = pageInputs(
    {verdict: {label: "Verdict", initial: "all", options}, words: {label: "Find", initial: ""}},
    {inAddress: false}
  );
  const results = html`<div class="figures"></div>`;
  const status = html`<p class="hint" role="status"></p>`;
  const more = button("Show more", () => show(shown + 4 * PAGE_SIZE));
  let shown = PAGE_SIZE;

  const show = (most: number): void => {
    const {verdict, words} = filters.values;
    const wanted = words.toLowerCase().split(/\s+/);
    const found = ledger.filter((figure) => {
      const text = `${figure.description} ${figure.where} ${figure.printed} ${remarksOn(figure)}`.toLowerCase();
      return (verdict === "all" || figure.verdict === verdict) && wanted.every((word) => text.includes(word));
    });
    shown = Math.min(most, found.length);
    results.replaceChildren(table(found.slice(0, shown), COLUMNS, {label: "The ledger"}));
    status.textContent = `Showing ${short(shown)} of ${count(found.length, "figure")}.`;
    more.hidden = shown === found.length;
  };
  filters.subscribe(() => show(PAGE_SIZE));
  return html`<div>${controls(select(filters, "verdict"), entry(filters, "words"))}${status}${results}${more}</div>`;
}
