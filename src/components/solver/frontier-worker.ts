import {rebalance} from "../../lib/rebalance/rebalance.js";
import type {RebalanceFrontier} from "../../lib/rebalance/types.js";
import type {FrontierRequest} from "./jobs.js";
import {serveJob} from "./serve-job.js";

serveJob<FrontierRequest, RebalanceFrontier>(({line, options}, onProgress) =>
  rebalance(line, undefined, {...options, onProgress})
);
