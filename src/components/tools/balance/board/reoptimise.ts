import {html} from "htl";
import {count, listed} from "../../../../lib/common/format.js";
import {withPins} from "../../../../lib/line/move-task.js";
import {jobStatus} from "../../../solver/job-status.js";
import {describeOptimum, optimalJob} from "../../../solver/jobs.js";
import {button} from "../../../ui/controls.js";
import type {Project} from "../../shell/projects/project.js";
import type {Scene} from "../answer/scene.js";
import {type BalanceState, withOwnBalance} from "../state.js";

/** Searches again with the pinned tasks held in their places. The answer becomes the user's own balance. */
export function reoptimiser(project: Project<BalanceState>, scene: () => Scene | undefined): HTMLElement {
  const job = optimalJob();
  /** The state that the search's status is about. Any other change makes it void. */
  let askedOf: BalanceState | undefined;
  let isApplying = false;
  let known = new Set<string>();

  const start = (): void => {
    const {line, target, options, shown} = scene() ?? {};
    if (!line || !target || !shown) return;
    askedOf = project.state;
    known = new Set(line.tasks.map(({id}) => id));
    job.run({line: withPins(line, shown.balance.stations, project.state.pins), target, options});
    if (job.state.phase !== "running") job.retry();
  };
  const status = jobStatus(job, (result, request) => {
    const hasUnused = result.stations.some(({tasks}) => !tasks.some((id) => known.has(id)));
    const note = hasUnused ? " A station before a pin was left without work, so the later ones moved up." : "";
    const words = describeOptimum(result, request);
    return `With these pins: ${scene()?.precision.sentence(words) ?? words}${note}`;
  });
  const run = button("Re-optimise the rest", start);
  const unpin = button("Unpin all", () => project.update({pins: []}), "quiet");
  const summary = html`<span class="hint"></span>`;
  const row = html`<div class="reoptimise">${run}${summary}${unpin}</div>`;
  const explanation = html`<p class="hint">A pin ties a task to its place: its earliest and latest place are both that one. Unpin or move it to give the search room.</p>`;

  job.subscribe(({phase, answer, isCurrent}) => {
    status.hidden = askedOf !== project.state;
    explanation.hidden = status.hidden || phase !== "failed";
    if (status.hidden || !answer || !isCurrent || (phase !== "done" && phase !== "cancelled")) return;
    isApplying = true;
    const stations = answer.value.stations.map((station) => ({
      ...station,
      tasks: station.tasks.filter((id) => known.has(id))
    }));
    project.update(withOwnBalance(project.state, stations));
    isApplying = false;
  });
  project.subscribe((state) => {
    if (isApplying) askedOf = state;
    else if (state !== askedOf) {
      askedOf = undefined;
      job.cancel();
      status.hidden = explanation.hidden = true;
    }
    const isU = state.settings.shape === "u";
    run.hidden = isU;
    row.hidden = state.pins.length === 0;
    summary.textContent =
      `${count(state.pins.length, "task")} pinned: ${listed(state.pins, 8)}.` +
      (isU ? " Pins cannot be combined with a U-line, so re-optimise on a straight line." : "");
  });
  return html`<div>${row}${status}${explanation}</div>`;
}
