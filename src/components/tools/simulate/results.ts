// The panels that follow the run: the output, the stations and the curve.
import {html} from "htl";
import {count} from "../../../lib/common/format.js";
import {bottleneckWords, safeCycleWords} from "../../../lib/io/write/simulation-words.js";
import {colourKey} from "../../charts/running-line/looks.js";
import {sharesChart} from "../../charts/running-line/output-charts.js";
import {fold} from "../../ui/figure.js";
import {notice, problemNotice} from "../../ui/notice.js";
import {stats} from "../../ui/stats.js";
import {exportable} from "../shell/report/chart-export.js";
import {answerWords, curvePicture, curveTitle, figuresOf, outputPicture, stateKey, stationTable} from "./answers.js";
import {panel, resultPanel} from "./panel.js";
import {runStatus} from "./run-job.js";
import type {Session} from "./session.js";

/** Its sentence changes with the slider itself, and its chart just after. */
export function outputPanel(session: Session): HTMLElement {
  const sentence = html`<p class="answer"></p>`;
  const chart = panel(
    session,
    () => [session.question, session.result],
    (width) => session.question && session.result && outputPicture(session.question, session.result, width)
  );
  const source = html`<span></span>`;
  const status = runStatus(session.job, source);
  const trouble = panel(
    session,
    () => [session.problems, session.question],
    () =>
      session.question || session.problems.length > 0
        ? problemNotice(session.problems)
        : notice(["The line runs here once the table below has a task. Type in it, or paste your own."])
  );
  session.subscribe(() => {
    const {question, result} = session;
    sentence.textContent = question && result ? answerWords(question, result) : "";
    source.textContent = result
      ? `${session.longRun ? "From" : "A first estimate, from"} ${count(result.units, "unit")}.`
      : "";
    status.hidden = !question;
  });
  return html`<div class="simulation-output">${trouble}${sentence}${chart}${status}</div>`;
}

export function warningsPanel(session: Session): HTMLElement {
  const warnings = (): string[] => {
    const {question, longRun, models, order} = session;
    if (!question) return [];
    const hasStations = question.line.tasks.some(({station, operators}) => station || operators);
    return [
      ...(hasStations
        ? []
        : ["The table has no station column, so each row is a station. To group the tasks first, balance them."]),
      ...((models && order?.value?.notes) ?? []),
      // The slider shows that nothing varies, and a notice would only make the page jump.
      ...(longRun ?? question.flow).warnings.filter(
        (text) => question.flow.isRandom || !text.startsWith("Times are fixed")
      )
    ];
  };
  return panel(
    session,
    () => (session.isInterrupted ? undefined : [warnings().join()]),
    () => notice(warnings(), "warning")
  );
}

export function stationsPanel(session: Session): HTMLElement {
  return resultPanel(session, (question, result, width) => {
    if (!result) return undefined;
    const key = stateKey(question);
    return html`<p>${bottleneckWords(result)}</p>${colourKey(key)}${exportable("Each station’s time", sharesChart(result, width), {key})}
      ${stats(figuresOf(question, result))}${fold("The stations in figures", () => stationTable(question, result))}`;
  });
}

export function curvePanel(session: Session): HTMLElement {
  const element = resultPanel(session, (question, result, width) => {
    const [title, {curve}] = [curveTitle(question), session];
    return html`<h2>${title}</h2><div class="curve">${curve && exportable(title, curvePicture(question, curve, result, width))}</div>`;
  });
  session.subscribe(() => element.classList.toggle("is-stale", !session.isCurrent));
  return element;
}

export function safeCyclePanel(session: Session): HTMLElement {
  return resultPanel(session, ({flow}, result) => result && html`<p>${safeCycleWords(result, flow.unit)}</p>`);
}
