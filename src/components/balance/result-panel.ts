// The answer beside the table: which balance, how good, its chart, and the ways to take it away.
import {html} from "htl";
import {balanceCsv, balanceWorkbook} from "../../lib/io/write-balance.js";
import {jobStatus} from "../solver/job-status.js";
import {describeOptimum} from "../solver/jobs.js";
import {chartDownloads} from "../tool/chart-export.js";
import {download} from "../tool/files.js";
import {button, select} from "../ui/controls.js";
import type {Inputs} from "../ui/inputs.js";
import {notice} from "../ui/notice.js";
import {type Candidate, isLarge, type Scene, standing} from "./candidates.js";
import {pacedInView} from "./paced.js";
import type {Session} from "./session.js";
import {BALANCE_NAMES, type BalanceKey} from "./settings.js";
import {badge, brokenRules, headlineFigures, sceneChart} from "./summary.js";

export interface ResultPanel {
  readonly element: HTMLElement;
  /** The controls that stay while there is no balance to show. */
  offer(candidates: readonly Candidate[], key: BalanceKey, message: Node): void;
  show(scene: Scene): void;
}

export function resultPanel(inputs: Inputs, session: Session, title: () => string, print: () => void): ResultPanel {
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
  const save = (ending: string, write: typeof balanceCsv | typeof balanceWorkbook) => async (): Promise<void> => {
    if (!scene) return;
    const {line, shown} = scene;
    const described = {...shown.balance, method: BALANCE_NAMES[shown.key], status: standing(shown, scene).text};
    download(`${title()} balance`, ending, await write(line, described));
  };
  const head = html`<div class="result-head">${picker}${verdict}</div>`;
  return {
    element: html`<div class="result">${head}${message}
      <div class="needs-balance">${figures}${chart}</div>${status}
      <div class="needs-balance take-away"><span class="buttons">
        ${button("Print report", print, "primary")}${button("Excel", save("xlsx", balanceWorkbook))}${button("CSV", save("csv", balanceCsv))}
      </span>${chartDownloads(() => `${title()} yamazumi`, chart)}</div>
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
      scene = next;
      verdict.replaceChildren(badge(next.shown, next));
      figures.replaceChildren(
        headlineFigures(next),
        brokenRules(next.shown),
        notice(next.shown.balance.warnings ?? [], "warning")
      );
      drawChart();
    }
  };
}
