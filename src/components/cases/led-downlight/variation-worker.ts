import {outputUnderVariation} from "../../../lib/cases/led-downlight/variation.js";
import {serveJob} from "../../solver/serve-job.js";

serveJob(outputUnderVariation);
