import {bufferCurve, cycleCurve} from "../../../lib/simulation/curves.js";
import {simulateFlow} from "../../../lib/simulation/simulate.js";
import {serveJob} from "../../solver/serve-job.js";
import type {RunAnswer, RunRequest} from "./run-job.js";

serveJob<RunRequest, RunAnswer>(({flow, rival, options}, report) => {
  const curve = options.addBuffers ? undefined : flow.isPaced ? cycleCurve(flow) : bufferCurve(flow);
  let reported = 0;
  const onProgress = (done: number): void => {
    if (done - reported < 0.01) return;
    reported = done;
    report({done, curve});
  };
  report({done: 0, curve});
  return {done: 1, curve, result: simulateFlow(flow, {...options, onProgress}, rival)};
});
