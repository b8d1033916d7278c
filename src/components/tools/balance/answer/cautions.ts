// What the headline's figures do not tell: a model that overruns, machines to find, and output left unused.
import {count, short} from "../../../../lib/common/format.js";
import {exceeds} from "../../../../lib/common/numbers.js";
import type {Staircase} from "../../../../lib/exact/staircase.js";
import {sharesOf} from "../../../../lib/line/mix.js";
import {stationLabel} from "../../../../lib/line/model.js";
import {SETTINGS} from "../settings.js";
import {people} from "../words.js";
import {machineCount, paceOf, type Scene} from "./scene.js";

/** A mix fits the cycle on average, so one model may not. */
export function worstOverrun({line, shown: {balance}, cycleTime, precision}: Scene): string {
  const shares = sharesOf(line);
  if (!shares) return "";
  const [worst, ...others] = balance.stations
    .flatMap((station, index) =>
      station.loads.map((load, model) => ({station, index, model, time: load / station.operators}))
    )
    .filter(({model, time}) => shares[model] > 0 && exceeds(time, cycleTime))
    .sort((first, second) => second.time - first.time);
  if (!worst) return "";
  const {station, index, model, time} = worst;
  const shared = station.operators === 1 ? "" : " per operator";
  const fact =
    `${line.models?.[model]} takes ${precision.time(time)}${shared} at ${stationLabel(station, index)}, ` +
    `against a cycle of ${precision.time(cycleTime)}`;
  const rank = others.length > 0 ? `, the worst of ${count(others.length + 1, "overrun")}` : "";
  // No sequence saves a line that is too slow on average.
  const remedy = exceeds(paceOf(line, balance), cycleTime) ? "" : " The line needs a level sequence or a buffer.";
  return `${fact}${rank}.${remedy}`;
}

export function extraMachines({line, shown, today}: Scene): string {
  if (!today || shown.key === "today") return "";
  const needed = machineCount(shown.balance);
  const extra = needed - machineCount(today.balance);
  if (extra <= 0) return "";
  const remedy = line.maxMachines === 1 ? "" : `; lower “${SETTINGS.maxMachines.label}” to limit them`;
  return `It needs ${count(needed, "machine")}, ${short(extra)} more than today${remedy}.`;
}

/** Why the button for the same number of people shows more than the headline. */
export function unusedOutput({line, shown, target, precision}: Scene, crews?: Staircase): string {
  const best = crews?.steps.find(({operators}) => operators === shown.balance.operators);
  const pace = paceOf(line, shown.balance);
  const figure = precision.hour ? precision.rate : precision.time;
  if (!best || !exceeds(pace, best.cycleTime) || figure(pace) === figure(best.cycleTime)) return "";
  const aim =
    shown.key === "optimal" && target.cycleTime !== undefined ? "This balance only has to meet the target. " : "";
  const most = precision.hour
    ? `make ${figure(best.cycleTime)} an hour`
    : `finish a unit every ${figure(best.cycleTime)}`;
  return `${aim}Rearranged for the most output, the same ${people(best.operators)} can ${most}.`;
}
