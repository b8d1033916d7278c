import {type ModelResult, solveModel} from "../../lib/exact/integer-model/solve.js";
import type {CycleTimes} from "../../lib/exact/integer-model/types.js";
import type {Line} from "../../lib/line/model.js";
import {serveJob} from "./serve-job.js";

export interface ModelRequest {
  readonly line: Line;
  readonly cycleTime: CycleTimes;
  readonly wasmUrl: string;
  readonly timeLimit: number;
}

serveJob<ModelRequest, ModelResult>(({line, cycleTime, ...options}, onProgress) =>
  solveModel(line, cycleTime, {...options, onProgress})
);
