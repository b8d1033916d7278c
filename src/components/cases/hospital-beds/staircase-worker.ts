import {bedStaircases} from "../../../lib/cases/hospital-beds/optima.js";
import type {Staircases} from "../../../lib/cases/hospital-beds/staircases.js";
import {serveJob} from "../../solver/serve-job.js";

serveJob<Parameters<typeof bedStaircases>, Staircases>((request) => bedStaircases(...request));
