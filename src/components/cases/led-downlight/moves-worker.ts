import {fewestMoves} from "../../../lib/cases/led-downlight/fewest-moves.js";
import {serveJob} from "../../solver/serve-job.js";

serveJob(fewestMoves);
