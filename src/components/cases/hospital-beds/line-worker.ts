// The bed line always has restrictions, so the page is spared the weight of the solver for simple lines.

import {solveRestricted} from "../../../lib/exact/general/solve.js";
import type {OptimalResult} from "../../../lib/exact/optimal-result.js";
import type {OptimalRequest} from "../../solver/jobs.js";
import {serveJob} from "../../solver/serve-job.js";

serveJob<OptimalRequest, OptimalResult>(({line, target, options}) => solveRestricted(line, target, options));
