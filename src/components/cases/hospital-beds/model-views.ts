// The binary model: where each element may go, and the rows that say so.
import * as Plot from "@observablehq/plot";
import {html} from "htl";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {MODELS, placeLabels} from "../../../lib/cases/hospital-beds/lines.js";
import {asInThesis, type ElementWindow, type Span} from "../../../lib/cases/hospital-beds/windows.js";
import {short} from "../../../lib/common/format.js";
import {range} from "../../../lib/common/numbers.js";
import {constraintsOfPlace, constraintsOfTask, termParts} from "../../../lib/exact/integer-model/describe.js";
import {toLp} from "../../../lib/exact/integer-model/lp.js";
import type {BinaryModel, Constraint, Term, Variable} from "../../../lib/exact/integer-model/types.js";
import type {Balance} from "../../../lib/line/model.js";
import {INK, plot} from "../../charts/plot.js";

/** "1, 6–8, 10" */
function runsOf(ids: readonly string[]): string {
  const has = (number: number): boolean => ids.includes(String(number));
  const ends = ids.map(Number).filter((id) => !has(id + 1));
  return ids
    .map(Number)
    .filter((id) => !has(id - 1))
    .map((start, run) => (start === ends[run] ? start : `${start}–${ends[run]}`))
    .join(", ");
}

/** The windows of the picked element's department. Elements with the same windows share a row. */
export function windowChart(windows: readonly ElementWindow[], picked: ElementWindow, width: number): Node {
  const {department, places} = picked;
  const keyOf = ({printed, computed}: ElementWindow): string => JSON.stringify([printed, computed]);
  const own = windows.filter((window) => window.department === department);
  const rows = [...new Set(own.map(keyOf))].map((key) => {
    const members = own.filter((window) => keyOf(window) === key);
    return {...members[0], label: runsOf(members.map(({id}) => id)), isPicked: key === keyOf(picked)};
  });
  type Row = (typeof rows)[number];
  const words = ({earliest, latest}: Span): string => `${department}${earliest} to ${department}${latest}`;
  const across = (span: "printed" | "computed"): Plot.BarXOptions => ({
    x1: (row: Row) => row[span].earliest - 0.45,
    x2: (row: Row) => row[span].latest + 0.45,
    y: "label",
    rx: 2
  });
  const marginLeft = width < 500 ? 84 : 150;
  const stride = Math.ceil((26 * places) / (width - marginLeft));
  return plot(
    rows
      .map((row) => `Elements ${row.label}: printed ${words(row.printed)}, by the formulas ${words(row.computed)}.`)
      .join(" "),
    {
      width,
      height: 26 + 34 * rows.length,
      marginTop: 24,
      marginBottom: 2,
      marginLeft,
      marginRight: 4,
      x: {
        domain: [0.5, places + 0.5],
        axis: "top",
        ticks: range(places).flatMap((index) => (index % stride === 0 ? index + 1 : [])),
        tickFormat: (place: number) => `${department}${place}`,
        tickSize: 0,
        label: null
      },
      y: {domain: rows.map(({label}) => label), padding: 0},
      color: {type: "identity"},
      marks: [
        Plot.axisY({label: null, tickSize: 0, tickPadding: 8, lineWidth: (marginLeft - 10) / 12}),
        Plot.ruleX(range(places + 1), {x: (index: number) => index + 0.5, stroke: INK.line}),
        Plot.barX(rows, {
          ...across("printed"),
          insetTop: 5,
          insetBottom: 14,
          fill: ({isPicked}: Row) => (isPicked ? INK.accent : INK.accentSoft)
        }),
        Plot.barX(rows, {...across("computed"), insetTop: 23, insetBottom: 8, fill: INK.text})
      ]
    }
  );
}

export interface ModelView {
  readonly data: BedData;
  readonly model: BinaryModel;
  /** A solution with places, whose variables are marked. */
  readonly solution?: Balance;
}

export function elementRows(view: ModelView, id: string): Node {
  return rowList(view, constraintsOfTask(view.model, id));
}

export function placeRows(view: ModelView, label: string): Node {
  return rowList(view, constraintsOfPlace(view.model, placeLabels(view.data).indexOf(label) + 1));
}

function titleOf({family, tasks, model}: Constraint): string {
  const titles: Partial<Record<Constraint["family"], string>> = {
    assignment: `Element ${tasks[0]} has exactly one station`,
    precedence: `Element ${tasks[0]} comes no later than ${tasks[1]}`,
    "cycle-time": `${MODELS[model ?? 0]} fits the cycle time`,
    station: `Any work on ${MODELS[model ?? 0]} opens the station to it`,
    link: "The station is open to both models or to neither"
  };
  return titles[family] ?? family;
}

function rowList({data, solution = []}: ModelView, rows: readonly Constraint[]): Node {
  const labels = placeLabels(data);
  const isOne = (variable: Variable): boolean =>
    solution.some(
      ({place, tasks}) => place === variable.place && (variable.kind !== "V" || tasks.includes(variable.task))
    );
  const written = (term: Term, index: number): Node[] => {
    const {sign, factor, symbol, subscript} = termParts(term, (place) => labels[place - 1]);
    const body = html.fragment`${factor}<i>${symbol}</i><sub>${subscript}</sub>`;
    const operator = index === 0 && sign === "+" ? "" : `${sign}\u00a0`;
    return [html`<span>${operator}${isOne(term.variable) ? html`<mark>${body}</mark>` : body}</span>`, new Text(" ")];
  };
  return html`<dl class="constraints">${rows.map((row) => {
    const {terms, sense, rhs} = asInThesis(row, labels);
    return html`<div><dt>${titleOf(row)}</dt><dd>${terms.flatMap(written)}<b>${sense === "=" ? "=" : "≤"} ${short(rhs)}</b></dd></div>`;
  })}</dl>`;
}

export async function downloadModel(data: BedData, model: BinaryModel): Promise<void> {
  const {download} = await import("../../ui/files.js");
  const labels = placeLabels(data);
  download(
    "hospital-beds",
    "lp",
    toLp(model, (place) => labels[place - 1])
  );
}
