import {type Staircase, staircase} from "../../lib/exact/staircase.js";
import type {StaircaseRequest} from "./jobs.js";
import {serveJob} from "./serve-job.js";

serveJob<StaircaseRequest, Staircase>(({line, options}, onProgress) => staircase(line, {...options, onProgress}));
