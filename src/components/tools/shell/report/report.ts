// What a tool prints: a first page that stands alone, then compact detail. The controls are never printed.
import {html} from "htl";
import type {Titled} from "../../../ui/links/project-format.js";
import {type Stat, stats} from "../../../ui/stats.js";
import {numberColumn, table, textColumn} from "../../../ui/table.js";
import type {Project} from "../projects/project.js";

/** The width to draw a report's charts at. It fits both A4 and Letter. */
export const REPORT_WIDTH = 680;

type ComparedRow = readonly [label: string, before: string, after: string];

export interface Report {
  /** What kind of report it is: "Line balance". */
  readonly kind: string;
  readonly question: string;
  readonly answer: string | Node;
  readonly figures?: readonly Stat[];
  /** Before and after, side by side. */
  readonly comparison?: {readonly titles: readonly [string, string]; readonly rows: readonly ComparedRow[]};
  /** Up to about 420 px high, or the first page overflows. */
  readonly picture?: Node;
  readonly assumptions: readonly string[];
  /** They follow the first page's content, on the same page while there is room. */
  readonly details?: readonly {readonly title: string; readonly content: Node}[];
  /** Each starts a page of its own. */
  readonly sheets?: readonly Node[];
}

/** Call it once. Whenever the page is printed, the report takes its place. `describe` gives none for faulty input. */
export function printReport<State extends Titled>(project: Project<State>, describe: () => Report | undefined): void {
  const remove = (): void => document.querySelector(".printed-report")?.remove();
  addEventListener("beforeprint", () => {
    remove();
    document.querySelector("main")?.append(reportPages(project.state.title, describe()));
  });
  project.subscribe(remove);
}

function reportPages(title: string, report?: Report): HTMLElement {
  const date = new Date().toLocaleDateString("en-GB", {dateStyle: "long"});
  const head = html`<header><p><span>${report?.kind}</span><span>${date}</span></p><h1>${title}</h1></header>`;
  if (!report)
    return html`<article class="printed-report">${head}<p>There is no result to report yet. The page says what is missing.</p></article>`;
  const {question, answer, figures, comparison, picture, assumptions, details = [], sheets = []} = report;
  return html`<article class="printed-report">
    <section class="report-summary">${head}
      <p class="report-question">${question}</p>
      <div class="report-answer">${answer}</div>
      ${figures ? stats(figures) : null}${comparison ? comparisonTable(comparison) : null}
      ${picture ? html`<div class="report-picture">${picture}</div>` : null}
      <div class="report-assumptions"><h2>Assumptions</h2><ul>${assumptions.map((text) => html`<li>${text}</li>`)}</ul></div>
    </section>
    ${details.map(({title: heading, content}) => html`<section class="report-detail"><h2>${heading}</h2>${content}</section>`)}
    ${sheets.map((sheet) => html`<section class="report-sheet">${sheet}</section>`)}
  </article>`;
}

function comparisonTable({titles, rows}: NonNullable<Report["comparison"]>): HTMLElement {
  const columns = [
    textColumn<ComparedRow>("Figure", ([label]) => label),
    ...titles.map((title, side) => numberColumn<ComparedRow>(title, (row) => row[side + 1]))
  ];
  return html`<div class="report-comparison">${table(rows, columns, {label: titles.join(" and ")})}</div>`;
}
