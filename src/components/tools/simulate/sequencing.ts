// The order of models: its controls, the strip, and the work that piles up.
import {html} from "htl";
import {short} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import {backlogWords, stationName} from "../../../lib/io/write/simulation-words.js";
import {backlogOf} from "../../../lib/sequencing/backlog.js";
import {describeGoalChasingStep} from "../../../lib/sequencing/goal-chasing.js";
import {modelKey} from "../../charts/running-line/looks.js";
import {backlogChart, sequenceStrip} from "../../charts/running-line/sequence-charts.js";
import {choice, controls, entry} from "../../ui/controls.js";
import {fold, sideBySide} from "../../ui/figure.js";
import {notice, problemNotice} from "../../ui/notice.js";
import {type ModelOrder, usualMix} from "./model-order.js";
import {panel} from "./panel.js";
import type {Question} from "./question.js";
import type {Session} from "./session.js";

export function sequencingPanel(session: Session): HTMLElement {
  const {inputs} = session;
  const [mix, sequence] = [entry(inputs, "mix"), entry(inputs, "sequence")];
  const view = panel(
    session,
    () =>
      session.isInterrupted && session.order?.value ? undefined : [session.order, session.models && session.question],
    (width) => {
      const {order, models, question} = session;
      if (!order?.value) return problemNotice(order?.problems);
      const {steps} = order.value.result;
      const stepList = (): Node =>
        html`<ol>${steps?.map((step) => html`<li>${describeGoalChasingStep(step)}</li>`)}</ol>`;
      return html`${notice(models ? [] : order.value.notes)}${sequenceView(order.value, models && question, width)}${steps ? fold("The steps of goal chasing", stepList) : null}`;
    }
  );
  const summary = html`<summary></summary>`;
  const element = html<HTMLDetailsElement>`<details class="sequencing">${summary}${controls(mix, choice(inputs, "order"), sequence)}${view}</details>`;
  let hadModels: boolean | undefined;
  session.subscribe(() => {
    const {models} = session;
    const isTyped = inputs.values.order === "typed";
    mix.hidden = isTyped && inputs.values.sequence.trim() !== "";
    sequence.hidden = !isTyped;
    mix.querySelector("input")?.setAttribute("placeholder", usualMix(models));
    sequence.querySelector("input")?.setAttribute("placeholder", (models ?? ["A", "B", "A"]).join(", "));
    if (hadModels === Boolean(models)) return;
    element.open = hadModels = Boolean(models);
    summary.textContent = models
      ? "The order in which this line’s models arrive"
      : "This line makes one model. Sequence a mix on its own";
  });
  return element;
}

/** With a `question`, it also shows the work that piles up on its line. */
export function sequenceView(order: ModelOrder, question: Question | undefined, width: number): HTMLElement {
  const {models, mixOrder, result, batches, isTyped} = order;
  const {sequence, deviation, lowerBound, status, tieRule} = result;
  const backlog =
    question &&
    backlogOf(question.line, question.stations, {sequence, models: mixOrder, cycleTime: question.cycleTime});
  const unit = question?.line.unit;
  const most = backlog ? largest([...backlog.sequenced, ...backlog.batched]) : 0;
  const side =
    (title: string, own: readonly string[], ownDeviation: number, piles?: readonly number[]) => (room: number) =>
      html`<p class="chart-title">${title}: deviation ${short(ownDeviation, 2)}</p>${sequenceStrip(own, models)}
      ${piles && most > 0 ? backlogChart(piles, own, {models, most, unit, width: room}) : null}`;
  const title = isTyped ? "Your sequence" : tieRule ? "Goal chasing" : "Most level";
  const sentences = [
    status === "optimal"
      ? `It is proven that no order of these units has a deviation below ${short(lowerBound, 2)}.`
      : `The most level order has a deviation of ${short(lowerBound, 2)}.`,
    tieRule,
    backlog && backlogWords(backlog, stationName(question, backlog.station - 1), unit)
  ];
  return html`<div><p>${sentences.filter(Boolean).join(" ")}</p>
    ${sideBySide(width, [side(title, sequence, deviation, backlog?.sequenced), side("In batches", batches, result.batchDeviation, backlog?.batched)])}
    ${modelKey(models)}</div>`;
}
