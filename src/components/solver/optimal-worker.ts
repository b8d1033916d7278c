import {type OptimalResult, solveOptimal} from "../../lib/exact/optimal.js";
import type {OptimalRequest} from "./jobs.js";
import {serveJob} from "./serve-job.js";

serveJob<OptimalRequest, OptimalResult>(({line, target, options}, onProgress) =>
  solveOptimal(line, target, {...options, onProgress})
);
