import {html} from "htl";
import {type Figure, VERDICTS} from "../../../lib/cases/ledger.js";
import {count, fixed, short} from "../../../lib/common/format.js";
import {button, controls, entry, select} from "../../ui/controls.js";
import {fold} from "../../ui/figure.js";
import {pageInputs} from "../../ui/inputs.js";
import {type Column, numberColumn, table, textColumn} from "../../ui/table.js";
import {figureLabel, ourValue, verdictBadge, verdictCounts} from "./verdicts.js";

const PAGE_SIZE = 50;

const COLUMNS: Column<Figure>[] = [
  textColumn("Figure", ({description, where, note}) => figureLabel(description, where, note)),
  numberColumn("Paper", ({printed, decimals}) => fixed(printed, decimals)),
  numberColumn("Ours", (figure) => ourValue(figure, figure.recomputed)),
  textColumn("Verdict", ({verdict}) => verdictBadge(verdict))
];

/** The close of a walkthrough: every printed figure, folded and filterable, then the citation. */
export function ledgerView(ledger: readonly Figure[], citation: string): HTMLElement {
  return html`<div class="ledger">
    <p>We recomputed the ${short(ledger.length)} numbers that the paper prints as results, from the paper's own inputs
      and by its own conventions. Your changes do not affect this ledger.</p>
    <p>${verdictCounts(ledger)}</p>
    <p class="hint">A figure <em>matches</em> at the printed precision. <em>Rounding</em> is a gap within a stated
      tolerance, and anything larger <em>differs</em>. <em>Not derivable</em> means the inputs are missing.
      <em>Fitted</em> agrees only because an input was fitted to it.</p>
    ${fold("Every figure", () => filteredTable(ledger))}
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
  const results = html`<div class="check"></div>`;
  const status = html`<p class="hint" role="status"></p>`;
  const more = button("Show more", () => show(shown + 4 * PAGE_SIZE));
  let shown = PAGE_SIZE;

  const show = (most: number): void => {
    const {verdict, words} = filters.values;
    const wanted = String(words).toLowerCase().split(/\s+/);
    const found = ledger.filter((figure) => {
      const text = `${figure.description} ${figure.where} ${figure.printed} ${figure.note ?? ""}`.toLowerCase();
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
