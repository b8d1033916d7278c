// How a verdict and a figure of the ledger look.
import {html} from "htl";
import {countVerdicts, type Figure, VERDICTS, type Verdict} from "../../../lib/cases/ledger.js";
import {fixed, short} from "../../../lib/common/format.js";

export const SIGNS: Readonly<Record<Verdict, string>> = {
  matches: "✓",
  rounding: "≈",
  differs: "≠",
  "not derivable": "?",
  fitted: "~"
};

export function verdictBadge(verdict: Verdict, figures?: number): HTMLElement {
  const amount = figures === undefined ? "" : `: ${short(figures)}`;
  return html`<span class="verdict is-${verdict.replace(" ", "-")}"><span aria-hidden="true">${SIGNS[verdict]}</span> ${verdict}${amount}</span>`;
}

export function verdictCounts(figures: readonly Figure[]): HTMLElement {
  const counts = countVerdicts(figures);
  const present = VERDICTS.filter((verdict) => counts[verdict] > 0);
  if (present.length === 0) return html`<span class="verdict is-aside">not counted</span>`;
  return html`<span class="verdicts">${present.map((verdict) => verdictBadge(verdict, counts[verdict]))}</span>`;
}

/** One figure's verdict. A tally or a repeat says that it is one. */
export function figureVerdict({verdict, counted, tally}: Figure): HTMLElement {
  const aside = counted ? null : html`<span class="verdict is-aside">${tally ? "our tally" : "repeat"}</span>`;
  return html`<span class="verdicts">${verdictBadge(verdict)}${aside}</span>`;
}

// A year takes no thousands separator.
const isYear = ({description}: Figure): boolean => /^Year\b/.test(description);

export function printedValue(figure: Figure): string {
  return isYear(figure) ? String(figure.printed) : fixed(figure.printed, figure.decimals);
}

/** Our value with up to two decimals more than the paper prints, so that its rounding shows. */
export function ourValue(figure: Figure, value: number | null | undefined): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return "–";
  if (isYear(figure)) return String(value);
  const finer = short(value, figure.decimals + 2);
  return (finer.split(".")[1]?.length ?? 0) > figure.decimals ? finer : fixed(value, figure.decimals);
}

export function figureLabel(label: string, where: string, note?: string): HTMLElement {
  return html`<span>${label} <span class="where">${where}</span>${note ? html`<span class="remark">${note}</span>` : null}</span>`;
}
