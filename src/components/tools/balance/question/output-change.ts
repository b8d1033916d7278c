import {denoise, roundDown, roundUp} from "../../../../lib/common/numbers.js";
import {numberCell} from "../../../../lib/io/tables/numerals.js";
import type {Line} from "../../../../lib/line/model.js";
import type {Settings} from "../settings.js";
import {unitsWanted} from "./question.js";

/** Rounding a smaller demand to whole units would change it by more than 1 %. */
const LEAST_WHOLE_DEMAND = 100;

/** The target for `rise` per cent more output: a demand stays a demand, and a cycle time starts from today's pace. */
export function changedOutput(
  line: Line,
  settings: Settings,
  todaysPace: number,
  rise: number
): Pick<Settings, "demand"> | Pick<Settings, "cycle"> {
  const factor = 1 + rise / 100;
  if (settings.target === "demand") {
    const demand = denoise(unitsWanted(line, settings) * factor);
    return {demand: numberCell(roundUp(demand, demand < LEAST_WHOLE_DEMAND ? 2 : 0))};
  }
  const cycleTime = todaysPace / factor;
  return {cycle: numberCell(roundDown(cycleTime, 4 - Math.floor(Math.log10(cycleTime))))};
}
