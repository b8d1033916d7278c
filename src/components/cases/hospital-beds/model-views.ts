// The rows of the binary model, written as in the thesis.
import {html} from "htl";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {MODELS, placeLabels} from "../../../lib/cases/hospital-beds/lines.js";
import {asInThesis} from "../../../lib/cases/hospital-beds/windows.js";
import type {Outcome} from "../../../lib/common/errors.js";
import {short} from "../../../lib/common/format.js";
import {constraintsOfPlace, constraintsOfTask, termParts} from "../../../lib/exact/integer-model/describe.js";
import type {BinaryModel, Constraint, Term, Variable} from "../../../lib/exact/integer-model/types.js";
import type {Balance} from "../../../lib/line/model.js";
import type {ModelRequest} from "../../solver/model-worker.js";
import {notice} from "../../ui/notice.js";

export interface ModelView {
  readonly data: BedData;
  readonly request: ModelRequest;
  readonly built: Outcome<BinaryModel>;
  /** A solution with places, whose variables are marked. */
  readonly solution?: Balance;
}

export function elementRows(view: ModelView, id: string): Node {
  return rowList(view, (model) => constraintsOfTask(model, id));
}

export function placeRows(view: ModelView, label: string): Node {
  return rowList(view, (model) => constraintsOfPlace(model, placeLabels(view.data).indexOf(label) + 1));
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

function rowList({data, built, solution = []}: ModelView, rowsOf: (model: BinaryModel) => readonly Constraint[]): Node {
  if (!built.value)
    return notice(
      ["At these values the windows leave no room for some elements, so the model has no rows to show."],
      "warning"
    );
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
  const hint =
    solution.length > 0
      ? html`<p class="hint">The marked variables are 1 in the solution of step 9, and the others are 0.</p>`
      : null;
  return html`<div><dl class="constraints">${rowsOf(built.value).map((row) => {
    const {terms, sense, rhs} = asInThesis(row, labels);
    return html`<div><dt>${titleOf(row)}</dt><dd>${terms.flatMap(written)}<b>${sense === "=" ? "=" : "≤"} ${short(rhs)}</b></dd></div>`;
  })}</dl>${hint}</div>`;
}
