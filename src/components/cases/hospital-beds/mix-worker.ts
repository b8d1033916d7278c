import {balanceByMix} from "../../../lib/cases/hospital-beds/optima.js";
import type {DepartmentBalance} from "../../../lib/cases/hospital-beds/staircases.js";
import {serveJob} from "../../solver/serve-job.js";

serveJob<Parameters<typeof balanceByMix>, DepartmentBalance[]>((request) => balanceByMix(...request));
