import {denoise, largest, range, roundUp} from "../common/numbers.js";
import {workContent} from "./indicators.js";
import {type Line, longestTime, modelCount} from "./model.js";

/** A round cycle time to start from when none is given: every task fits, and n tasks need about √n stations. */
export function trialCycle(line: Line): number {
  const work = largest(range(modelCount(line)).map((model) => workContent(line, model)));
  const least = Math.max(largest(line.tasks.map(longestTime)), work / Math.sqrt(line.tasks.length));
  return denoise(roundUp(least, 1 - Math.floor(Math.log10(least))));
}
