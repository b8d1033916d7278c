import {rebalance} from "../../lib/rebalance/rebalance.js";
import type {RebalancePlan} from "../../lib/rebalance/types.js";
import type {RebalanceRequest} from "./jobs.js";
import {serveJob} from "./serve-job.js";

serveJob<RebalanceRequest, RebalancePlan>(({line, cycleTime, options}, onProgress) =>
  rebalance(line, {cycleTime}, {...options, onProgress})
);
