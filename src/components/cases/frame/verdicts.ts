// The paper's figures beside ours, for one step.
import {html} from "htl";
import {countVerdicts, type Figure, type Recomputations, VERDICTS, type Verdict} from "../../../lib/cases/ledger.js";
import {count, fixed, short} from "../../../lib/common/format.js";
import {deferred} from "../../ui/deferred.js";
import {type Column, numberColumn, table, textColumn} from "../../ui/table.js";

const SIGNS: Readonly<Record<Verdict, string>> = {
  matches: "✓",
  rounding: "≈",
  differs: "≠",
  "not derivable": "?",
  fitted: "~"
};

/** Many figures in one row, such as a whole table's. */
export interface FigureGroup {
  readonly label: string;
  readonly ids: RegExp;
}

type Pick = string | FigureGroup;

interface Row {
  readonly label: string;
  readonly figures: readonly Figure[];
  readonly single?: Figure;
}

export function verdictBadge(verdict: Verdict, figures?: number): HTMLElement {
  const amount = figures === undefined ? "" : `: ${short(figures)}`;
  return html`<span class="verdict is-${verdict.replace(" ", "-")}"><span aria-hidden="true">${SIGNS[verdict]}</span> ${verdict}${amount}</span>`;
}

export function verdictCounts(figures: readonly Figure[]): HTMLElement {
  const counts = countVerdicts(figures);
  const present = VERDICTS.filter((verdict) => counts[verdict] > 0);
  return html`<span class="verdicts">${present.map((verdict) => verdictBadge(verdict, counts[verdict]))}</span>`;
}

/** Our value with up to two decimals more than the paper prints, so that its rounding shows. */
export function ourValue({decimals}: Figure, value: number | null | undefined): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return "–";
  const finer = short(value, decimals + 2);
  return (finer.split(".")[1]?.length ?? 0) > decimals ? finer : fixed(value, decimals);
}

export function figureLabel(label: string, where: string, note?: string): HTMLElement {
  return html`<span>${label} <span class="where">${where}</span>${note ? html`<span class="remark">${note}</span>` : null}</span>`;
}

function placesOf(figures: readonly Figure[]): string {
  const places = [...new Set(figures.map(({where}) => where))];
  return places.length > 2 ? `${places[0]} and others` : places.join(", ");
}

/**
 * Gives a page its `check(...)`, which takes figure ids and groups.
 * Pass `yours`, the figures recomputed from the reader's inputs, once those have left the paper's: verdicts then step aside.
 */
export function figureCheck(
  ledger: readonly Figure[],
  yours?: Recomputations | false
): (...picks: Pick[]) => HTMLElement {
  const live = yours ? new Map(yours) : undefined;
  const liveValue = ({id}: Figure): number | null | undefined => {
    const ours = live?.get(id);
    return typeof ours === "number" ? ours : ours?.value;
  };
  const rowOf = (pick: Pick): Row => {
    const figures = ledger.filter(({id}) => (typeof pick === "string" ? id === pick : pick.ids.test(id)));
    if (figures.length === 0)
      throw new Error(`The ledger has no figure ${typeof pick === "string" ? pick : pick.ids}.`);
    return typeof pick === "string"
      ? {label: figures[0].description, figures, single: figures[0]}
      : {label: pick.label, figures};
  };
  const verdictCell = ({single, figures}: Row): Node => {
    if (live) return html`<span class="verdict is-aside">set aside</span>`;
    return single ? verdictBadge(single.verdict) : verdictCounts(figures);
  };
  const columns: Column<Row>[] = [
    textColumn("Checked against the paper", ({label, figures, single}) =>
      figureLabel(label, placesOf(figures), live ? undefined : single?.note)
    ),
    numberColumn("Paper", ({single, figures}) =>
      single ? fixed(single.printed, single.decimals) : count(figures.length, "figure")
    ),
    numberColumn(
      live ? "Yours" : "Ours",
      ({single}) => single && ourValue(single, live ? liveValue(single) : single.recomputed)
    ),
    textColumn("Verdict", verdictCell)
  ];
  const draw = (picks: Pick[]): Node =>
    html`<div class="check">${table(picks.map(rowOf), columns, {label: "The paper's figures beside ours"})}</div>`;
  return (...picks) => deferred(`check ${JSON.stringify(picks)}`, () => draw(picks));
}

/** Looks a ledger's figures up by id, for prose that quotes the paper. */
export function figureFinder(ledger: readonly Figure[]): (id: string) => Figure {
  return (id) => {
    const figure = ledger.find((candidate) => candidate.id === id);
    if (!figure) throw new Error(`The ledger has no figure ${id}.`);
    return figure;
  };
}
