// A long run in a worker, with its progress.
import {html} from "htl";
import {percent} from "../../../lib/common/format.js";
import type {CurvePoint} from "../../../lib/simulation/curves.js";
import type {FlowLine} from "../../../lib/simulation/flow-line.js";
import type {SimulationOptions, SimulationResult} from "../../../lib/simulation/model.js";
import {type BackgroundJob, backgroundJob} from "../../solver/background-job.js";
import {button} from "../../ui/controls.js";

export interface RunRequest {
  readonly flow: FlowLine;
  readonly rival?: FlowLine;
  readonly options: Pick<SimulationOptions, "cv" | "units" | "complete" | "addBuffers">;
}

export interface RunAnswer {
  /** The share of the work that is done. */
  readonly done: number;
  readonly curve?: readonly CurvePoint[];
  readonly result?: SimulationResult;
}

export type RunJob = BackgroundJob<RunRequest, RunAnswer>;

export function runJob(): RunJob {
  return backgroundJob(import.meta.resolve("./run-worker.js"));
}

/** The job's progress, with a button that cancels it. `lead` stands before it. */
export function runStatus(job: RunJob, lead?: Node): HTMLElement {
  const text = html`<span></span>`;
  const action = button("Cancel", () => (job.state.phase === "running" ? job.cancel() : job.retry()));
  const status = html`<div class="job-status"><span>${lead} ${text}</span>${action}</div>`;
  job.subscribe(({phase, answer, isCurrent, problems = []}) => {
    const news = {
      idle: "",
      running: `Simulating… ${percent(answer && isCurrent ? answer.value.done : 0, 0)}`,
      done: "",
      cancelled: "Cancelled.",
      failed: problems.map(({message}) => message).join(" ")
    };
    text.textContent = news[phase];
    action.textContent = phase === "running" ? "Cancel" : "Run again";
    action.hidden = phase !== "running" && phase !== "cancelled";
    status.dataset.phase = phase;
  });
  return status;
}
