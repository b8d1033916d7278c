// The bed page's background jobs: the line itself, the survey of optima, and HiGHS on request.
import {html} from "htl";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {balancedFloor} from "../../../lib/cases/hospital-beds/floor.js";
import type {Survey, surveyOptima} from "../../../lib/cases/hospital-beds/optima.js";
import {count, listed, short} from "../../../lib/common/format.js";
import type {ModelResult} from "../../../lib/exact/integer-model/solve.js";
import type {OptimalResult} from "../../../lib/exact/optimal-result.js";
import {type BackgroundJob, backgroundJob, type JobState} from "../../solver/background-job.js";
import type {OptimalRequest} from "../../solver/jobs.js";
import type {ModelRequest} from "../../solver/model-worker.js";
import {floorChart} from "./floor-views.js";

export function lineJob(): BackgroundJob<OptimalRequest, OptimalResult> {
  return backgroundJob(import.meta.resolve("./line-worker.js"));
}

/** A subscription to a job's answers alone, so that a search that merely starts redraws nothing. */
export function answersOf<Input, Output>(
  job: BackgroundJob<Input, Output>
): (listener: (answer: JobState<Input, Output>["answer"]) => void) => () => void {
  return (listener) => {
    let last: unknown = null;
    return job.subscribe(({answer}) => {
      if (answer !== last) listener(answer);
      last = answer;
    });
  };
}

export function surveyJob(): BackgroundJob<Parameters<typeof surveyOptima>, Survey> {
  return backgroundJob(import.meta.resolve("./survey-worker.js"));
}

/** The worker starts, and HiGHS loads, only with the first request. */
export function highsJob(): BackgroundJob<ModelRequest, ModelResult> {
  return backgroundJob(import.meta.resolve("../../solver/model-worker.js"));
}

export function describeHighs({status, stations, proof, lowerBound, cycleTimes, stopped}: ModelResult): string {
  const found = `${count(stations.length, "station")} at ${listed([...new Set(cycleTimes)].map((cycle) => short(cycle)))} min`;
  if (status === "optimal") return `Optimal: ${found}. ${proof}`;
  return `Best found: ${found}. HiGHS ${stopped === "time-limit" ? "reached its time limit, having" : "has"} ruled out fewer than ${lowerBound}.`;
}

/** HiGHS's own line, as long as it answers the model that the page shows. */
export function highsView(
  data: BedData,
  {answer}: JobState<ModelRequest, ModelResult>,
  request: ModelRequest,
  width: number
): Node {
  if (!answer) return new Text();
  if (JSON.stringify(answer.input) !== JSON.stringify(request))
    return html`<p class="hint">The model has changed since HiGHS solved it. Solve it again to see the new line.</p>`;
  return floorChart(data, balancedFloor(data, request.line, answer.value.stations, answer.value.cycleTime), {width});
}
