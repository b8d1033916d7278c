// Whether the paper agrees with one step of a walkthrough: a line that unfolds to the figures.
import {html} from "htl";
import {type Figure, type Recomputations, remarksOn} from "../../../lib/cases/ledger.js";
import {count} from "../../../lib/common/format.js";
import {fold} from "../../ui/figure.js";
import {type Column, numberColumn, table, textColumn} from "../../ui/table.js";
import {figureLabel, figureVerdict, ourValue, printedValue, SIGNS, verdictCounts} from "./verdict-marks.js";
import {verdictSentence} from "./verdict-sentence.js";

/** Many figures in one row, such as a whole table's. */
export interface FigureGroup {
  readonly label: string;
  /** Matches their names. */
  readonly ids: RegExp;
}

type Pick = string | FigureGroup;

interface Row {
  readonly label: string;
  readonly figures: readonly Figure[];
  readonly single?: Figure;
}

const ASIDE = "Your values are not the paper's, so its figures are not judged here.";
/** The lines on the page, by their picks. A folded one stays as it is while the inputs move. */
const lines = new Map<string, {element: HTMLElement; isAside: boolean}>();
/** How each line unfolds at the latest inputs. */
const unfolders = new Map<string, () => Node>();

/**
 * Gives a page its `check(...)`, which takes figure names and groups.
 * Pass `yours`, which recomputes the figures from the reader's inputs, once those have left the paper's: verdicts then step
 * aside. It is called only when a line is unfolded.
 */
export function figureCheck(
  ledger: readonly Figure[],
  yours?: (() => Recomputations) | false
): (...picks: Pick[]) => HTMLElement {
  const isAside = Boolean(yours);
  const find = figureFinder(ledger);
  let live: Map<string, number | {value: number | null}> | undefined;
  const yourValue = ({name}: Figure): number | null | undefined => {
    live ??= new Map(yours ? yours() : []);
    const value = live.get(name);
    return typeof value === "number" ? value : value?.value;
  };
  const rowOf = (pick: Pick): Row => {
    if (typeof pick === "string") return {label: find(pick).description, figures: [find(pick)], single: find(pick)};
    const figures = ledger.filter(({id, name}) => pick.ids.test(name) || pick.ids.test(id));
    if (figures.length === 0) throw new Error(`The ledger has no figure ${pick.ids}.`);
    return {label: pick.label, figures};
  };
  const verdictCell = ({single, figures}: Row): Node => {
    if (isAside) return html`<span class="verdict is-aside">set aside</span>`;
    return single ? figureVerdict(single) : verdictCounts(figures);
  };
  const columns: Column<Row>[] = [
    textColumn("Figure", (row) =>
      figureLabel(row.label, placesOf(row.figures), isAside ? undefined : remarksOnRow(row))
    ),
    numberColumn("Paper", ({single, figures}) => (single ? printedValue(single) : count(figures.length, "figure"))),
    numberColumn(
      isAside ? "Yours" : "Ours",
      ({single}) => single && ourValue(single, isAside ? yourValue(single) : single.recomputed)
    ),
    textColumn("Verdict", verdictCell)
  ];

  return (...picks) => {
    const key = picks.map((pick) => (typeof pick === "string" ? pick : pick.ids)).join();
    unfolders.set(key, () => table(picks.map(rowOf), columns, {label: "The paper's figures beside ours"}));
    const kept = lines.get(key);
    if (kept?.isAside === isAside && !kept.element.querySelector("table")) return kept.element;
    const {text, tone} = verdictSentence([...new Set(picks.flatMap((pick) => rowOf(pick).figures))]);
    const element = fold(isAside ? ASIDE : text, () => unfolders.get(key)?.() ?? new Text(), key);
    element.className = `check is-${isAside ? "aside" : tone.replace(" ", "-")}`;
    element.firstElementChild?.prepend(
      html`<span class="sign" aria-hidden="true">${isAside ? "–" : SIGNS[tone]}</span>`
    );
    lines.set(key, {element, isAside});
    return element;
  };
}

/** Looks a ledger's figures up by name, for prose that quotes the paper. */
export function figureFinder(ledger: readonly Figure[]): (name: string) => Figure {
  return (name) => {
    const figure = ledger.find((candidate) => candidate.name === name || candidate.id === name);
    if (!figure) throw new Error(`The ledger has no figure ${name}.`);
    return figure;
  };
}

function placesOf(figures: readonly Figure[]): string {
  const places = [...new Set(figures.map(({where}) => where))];
  return places.length > 2 ? `${places[0]} and others` : places.join(", ");
}

/** A group gives what its figures have to say, unless that is too much for one row. Then it gives their causes. */
function remarksOnRow({figures}: Row): string {
  const remarks = [...new Set(figures.map(remarksOn).filter(Boolean))];
  if (remarks.length <= 2) return remarks.join(" ");
  return [...new Set(figures.flatMap(({cause}) => (cause ? `Cause: ${cause}.` : [])))].join(" ");
}
