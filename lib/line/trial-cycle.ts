import {denoise, largest, range, roundUp} from "../common/numbers.js";
import {workContent} from "./indicators.js";
import {type Line, longestTime, modelCount} from "./model.js";

/** A round cycle time to start from when none is given: every task fits, and n tasks need about √n stations. */
export function trialCycle(line: Line): number {
  const least = Math.max(largest(line.tasks.map(longestTime)), mostWork(line) / Math.sqrt(line.tasks.length));
  return denoise(roundUp(least, 1 - Math.floor(Math.log10(least))));
}

/** Whether a cycle time leaves anything to balance: every task fits, and one station is not enough. */
export function isUsefulCycle(line: Line, cycleTime: number): boolean {
  return cycleTime >= largest(line.tasks.map(longestTime)) && cycleTime < mostWork(line);
}

function mostWork(line: Line): number {
  return largest(range(modelCount(line)).map((model) => workContent(line, model)));
}
