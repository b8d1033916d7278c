// The answer beside the table: which balance, how good, its chart, and the ways to take it away.

import {html} from "htl";
import {balanceCsv, balanceWorkbook, type ExportedBalance} from "../../../lib/io/write/write-balance.js";
import type {Line} from "../../../lib/line/model.js";
import {jobStatus} from "../../solver/job-status.js";
import {describeOptimum} from "../../solver/jobs.js";
import {select} from "../../ui/controls.js";
import type {Inputs} from "../../ui/inputs.js";
import {notice} from "../../ui/notice.js";
import {onWidthChange, pacedInView} from "../shell/paced.js";
import {chartDownloads} from "../shell/report/chart-export.js";
import {takeAway} from "../shell/report/take-away.js";
import {type Candidate, isLarge, type Scene, standing} from "./candidates.js";
import type {Session} from "./session.js";
import {BALANCE_NAMES, type BalanceKey} from "./settings.js";
import {badge, brokenRules, headlineFigures, sceneChart} from "./summary.js";

export interface ResultPanel {
  readonly element: HTMLElement;
  /** The controls that stay while there is no balance to show. */
  offer(candidates: readonly Candidate[], key: BalanceKey, message: Node): void;
  show(scene: Scene): void;
}

export function resultPanel(inputs: Inputs, session: Session, title: () => string): ResultPanel {
  let scene: Scene | undefined;
  const picker = select(inputs, "shown");
  const verdict = html`<span class="needs-balance"></span>`;
  const figures = html`<div></div>`;
  const chart = html`<div class="main-chart"></div>`;
  const message = html`<div></div>`;
  const status = jobStatus(session.search, (result, request) => {
    const advice =
      result.stopped === "time-limit" && result.status !== "optimal"
        ? " Allow more time under “Search and conventions”."
        : "";
    return (
      (result.status === "optimal" && !request.options.smooth
        ? String(result.proof)
        : describeOptimum(result, request)) + advice
    );
  });
  const drawChart = pacedInView(
    chart,
    () => isLarge(scene),
    () => scene && chart.replaceChildren(sceneChart(scene, chart.clientWidth || 480))
  );
  onWidthChange(chart, drawChart);
  // The buttons show only while there is a scene.
  const exported = (): [Line, ExportedBalance] => {
    const current = scene as Scene;
    const {line, shown} = current;
    return [line, {...shown.balance, method: BALANCE_NAMES[shown.key], status: standing(shown, current).text}];
  };
  const ways = takeAway(() => `${title()} balance`, {
    xlsx: () => balanceWorkbook(...exported()),
    csv: () => balanceCsv(...exported())
  });
  const head = html`<div class="result-head">${picker}${verdict}</div>`;
  return {
    element: html`<div class="result">${head}${message}
      <div class="needs-balance">${figures}${chart}</div>${status}
      <div class="needs-balance take-away">${ways}${chartDownloads(() => `${title()} yamazumi`, chart)}</div>
    </div>`,
    offer(candidates, key, text) {
      const {phase} = session.search.state;
      head.hidden = candidates.length === 0;
      status.hidden = head.hidden || phase === "failed" || (key !== "optimal" && phase !== "running");
      for (const option of picker.querySelectorAll("option")) {
        option.hidden = option.disabled = !candidates.some((candidate) => candidate.key === option.value);
        option.selected = option.value === key;
      }
      message.replaceChildren(text);
    },
    show(next) {
      const isRedrawn = next.shown.balance !== scene?.shown.balance;
      scene = next;
      verdict.replaceChildren(badge(next.shown, next));
      figures.replaceChildren(
        headlineFigures(next),
        brokenRules(next.shown),
        notice(next.shown.balance.warnings ?? [], "warning")
      );
      if (isRedrawn) drawChart();
    }
  };
}
