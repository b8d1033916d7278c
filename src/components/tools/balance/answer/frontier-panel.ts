import {html} from "htl";
import {count} from "../../../../lib/common/format.js";
import type {FrontierPoint, RebalanceFrontier} from "../../../../lib/rebalance/types.js";
import {currentAnswer} from "../../../solver/background-job.js";
import {jobStatus} from "../../../solver/job-status.js";
import {onWidthChange} from "../../shell/paced.js";
import type {BalanceInputs} from "../settings.js";
import {frontierChart} from "./frontier-chart.js";
import {cycleSettings} from "./remedies.js";
import type {Context} from "./scene.js";
import type {Searches} from "./searches.js";

/** The frontier of a rebalance. Picking a point makes its cycle the target, and so shows its plan. */
export function frontierPanel(
  inputs: BalanceInputs,
  job: Searches["frontier"]
): {element: HTMLElement; show(context?: Context): void} {
  const holder = html`<div class="frontier-chart"></div>`;
  const status = jobStatus(job, ({frontier, status}) =>
    status === "optimal"
      ? "Pick a point to see its plan. Each is proven."
      : `${count(frontier.length, "point")} found. Hollow ones are not proven.`
  );
  const element = html`<div class="frontier" hidden><p class="chart-title">What each move buys</p>${holder}${status}</div>`;
  const pick = ({cycleTime}: FrontierPoint): void => inputs.set(cycleSettings(cycleTime));
  let shown: {context?: Context; found?: RebalanceFrontier} = {};

  const draw = (): void => {
    const {context, found} = shown;
    const focused = holder.querySelector<SVGElement>(":focus")?.dataset.moves;
    holder.replaceChildren(
      context && found?.frontier.length ? frontierChart(found.frontier, context, holder.clientWidth || 340, pick) : ""
    );
    holder.querySelector<SVGElement>(`[data-moves="${focused}"]`)?.focus();
  };
  onWidthChange(holder, draw);
  return {
    element,
    show(context) {
      element.hidden = !context?.changes || job.state.phase === "failed";
      const found = element.hidden ? undefined : currentAnswer(job);
      if (found === shown.found && context?.target === shown.context?.target) return;
      shown = {context, found};
      draw();
    }
  };
}
