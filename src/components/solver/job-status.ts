import {html} from "htl";
import {button} from "../ui/controls.js";
import {setText} from "../ui/patch.js";
import type {BackgroundJob} from "./background-job.js";

/** A job's progress in words, with a button that cancels it. Make it once: it follows the job by itself. */
export function jobStatus<Input, Output>(
  job: BackgroundJob<Input, Output>,
  describe: (value: Output, input: Input) => string
): HTMLElement {
  const text = html`<span role="status"></span>`;
  const action = button("Cancel", () => (job.state.phase === "running" ? job.cancel() : job.retry()));
  const status = html`<div class="job-status">${text}${action}</div>`;
  let height = 0;
  new ResizeObserver(([{contentRect}]) => {
    height = contentRect.height;
  }).observe(status);
  job.subscribe(({phase, answer, isCurrent, problems = []}) => {
    const found = answer && isCurrent ? describe(answer.value, answer.input) : "";
    const lead = {idle: "", running: "Searching… ", done: "", cancelled: "Cancelled. ", failed: ""}[phase];
    setText(text, phase === "failed" ? problems.map((problem) => problem.message).join(" ") : lead + found);
    setText(action, phase === "running" ? "Cancel" : "Search again");
    action.hidden = phase !== "running" && phase !== "cancelled";
    status.dataset.phase = phase;
    // "Searching…" is shorter than an answer, and the page below would jump up and back at each move of a slider.
    status.style.minHeight = phase === "running" && height > 0 ? `${height}px` : "";
  });
  return status;
}
