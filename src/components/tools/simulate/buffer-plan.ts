// Where more buffer places help most. The search takes a second or two, so it runs when asked.
import {html} from "htl";
import {bufferPlanWords} from "../../../lib/io/write/simulation-words.js";
import {button, controls, entry} from "../../ui/controls.js";
import {scaleOf} from "./answers.js";
import type {Question} from "./question.js";
import {runJob, runStatus} from "./run-job.js";
import type {Session} from "./session.js";

export interface BufferPlanner {
  readonly element: HTMLElement;
  /** The plan for the line as it stands, if one was asked for. */
  words(): string | undefined;
}

export function bufferPlanner(session: Session): BufferPlanner {
  const {inputs} = session;
  const job = runJob();
  let asked: Question | undefined;
  const search = (): void => {
    asked = session.question;
    if (asked) job.run({flow: asked.flow, options: {...asked.options, addBuffers: inputs.values.addBuffers}});
    show();
  };
  const words = (): string | undefined => {
    const result = job.state.isCurrent ? job.state.answer?.value.result : undefined;
    return result && asked && asked === session.question ? bufferPlanWords(result, scaleOf(asked)) : undefined;
  };
  const apply = (): void =>
    inputs.set({gapBuffers: job.state.answer?.value.result?.bufferPlan?.buffers.join(", ") ?? ""});

  const gaps = entry(inputs, "gapBuffers");
  const status = runStatus(job);
  const sentence = html`<p role="status"></p>`;
  const use = button("Use these places", apply, "primary");
  const element = html`<div class="buffer-plan">
    ${controls(entry(inputs, "addBuffers"), button("Find the best gaps", search), gaps)}${status}${sentence}${use}
  </div>`;
  const show = (): void => {
    const isAsked = asked !== undefined && asked === session.question;
    if (!isAsked) job.cancel();
    element.hidden = inputs.values.pace === "paced";
    status.hidden = !isAsked || job.state.phase === "done";
    gaps.querySelector("input")?.setAttribute("placeholder", session.question?.flow.buffers.join(", ") ?? "");
    sentence.textContent = words() ?? "";
    use.hidden = !words();
  };
  job.subscribe(show);
  session.subscribe(show);
  return {element, words};
}
