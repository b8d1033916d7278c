// The binary model as the reader may take it away: solved by HiGHS, or saved as an LP file.
import {html} from "htl";
import type {BedAnalysis} from "../../../lib/cases/hospital-beds/analysis.js";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {balancedFloor} from "../../../lib/cases/hospital-beds/floor.js";
import {placeLabels} from "../../../lib/cases/hospital-beds/lines.js";
import {lazily} from "../../../lib/cases/lazily.js";
import {attempt, type Outcome} from "../../../lib/common/errors.js";
import {count, listed, short} from "../../../lib/common/format.js";
import {buildModel} from "../../../lib/exact/integer-model/build.js";
import {toLp} from "../../../lib/exact/integer-model/lp.js";
import type {ModelResult} from "../../../lib/exact/integer-model/solve.js";
import type {BinaryModel} from "../../../lib/exact/integer-model/types.js";
import {type BackgroundJob, backgroundJob, type JobState} from "../../solver/background-job.js";
import type {ModelRequest} from "../../solver/model-worker.js";
import {download} from "../../ui/files.js";
import {floorChart} from "./floor-chart.js";
import type {ModelView} from "./model-views.js";
import type {Solution} from "./searches.js";

const TIME_LIMIT = 20;

/** `slack` is how much longer the cycle of TRG 26 is. */
export function modelRequest({lines, cycleTime}: BedAnalysis, slack: number, wasmUrl: string): ModelRequest {
  return {line: lines.windows, cycleTime: [cycleTime, cycleTime + slack], wasmUrl, timeLimit: TIME_LIMIT};
}

const modelOf = ({line, cycleTime}: ModelRequest): Outcome<BinaryModel> => attempt(() => buildModel(line, cycleTime));

/** The model is built only when its rows are drawn. */
export function modelView(data: BedData, request: ModelRequest, {balance, isStale}: Solution): ModelView {
  const isPlaced = !isStale && balance.every(({place}) => place !== undefined);
  return Object.assign(lazily({built: () => modelOf(request)}), {
    data,
    request,
    solution: isPlaced ? balance : undefined
  });
}

export function downloadModel(data: BedData, request: ModelRequest): void {
  const {value: model} = modelOf(request);
  const labels = placeLabels(data);
  if (model)
    download(
      "hospital-beds",
      "lp",
      toLp(model, (place) => labels[place - 1])
    );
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
  {line, tableTimes}: BedAnalysis,
  {answer}: JobState<ModelRequest, ModelResult>,
  request: ModelRequest,
  width: number
): Node {
  if (!answer) return new Text();
  if (JSON.stringify(answer.input) !== JSON.stringify(request))
    return html`<p class="hint">The model has changed since HiGHS solved it. Solve it again to see the new line.</p>`;
  return floorChart(data, line, balancedFloor(data, tableTimes, answer.value.stations, answer.value.cycleTime), {
    width
  });
}
