import {type Survey, surveyOptima} from "../../../lib/cases/hospital-beds/optima.js";
import {serveJob} from "../../solver/serve-job.js";

serveJob<Parameters<typeof surveyOptima>, Survey>((request) => surveyOptima(...request));
