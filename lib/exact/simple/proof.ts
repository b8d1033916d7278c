// Why a result is optimal, in words.
import {count, duration} from "../../common/format.js";
import {simpleBound} from "../../heuristics/simple-bounds.js";
import type {BundledLine} from "../../line/bundles.js";
import type {Target} from "../../line/model.js";
import type {Answer} from "../../line/result.js";
import type {SalbpInstance} from "./instance.js";
import type {SalbpMinimisation} from "./minimisation.js";

/** The lower bound in the line's own terms, with the plainest argument that reaches it. */
export function boundInWords(
  instance: SalbpInstance,
  bundled: BundledLine,
  target: Target,
  minimisation: SalbpMinimisation
): Pick<Answer, "lowerBound" | "boundReason"> {
  const isCycle = target.cycleTime === undefined;
  const lowerBound = isCycle ? instance.timeOf(minimisation.lowerBound) : minimisation.lowerBound;
  const textbook = simpleBound(instance.indexed, bundled, target);
  if (textbook.lowerBound === lowerBound) return textbook;

  const time = (value: number): string => duration(value, instance.indexed.line.unit);
  const stations = count(target.stations ?? lowerBound - 1, "station");
  const cycle =
    target.cycleTime === undefined ? `a cycle under ${time(lowerBound)}` : `a cycle of ${time(target.cycleTime)}`;
  const reasons = {
    work: `Every load is a multiple of ${time(instance.timeOf(1))}, so ${stations} cannot hold ${time(instance.timeOf(instance.work))} of work at ${cycle}.`,
    packing: `Too few of the tasks can share a station: a bin-packing bound shows that they do not fit ${stations} at ${cycle}.`,
    precedence: `The work that must come before one task and the work that must come after it do not fit ${stations} at ${cycle}.`,
    search: `The search was exhausted: every way to fill ${stations}${instance.isU ? " on both legs" : ""} at ${cycle} was tried or ruled out, and none holds all the tasks.`
  };
  return {lowerBound, boundReason: reasons[minimisation.reason]};
}

export function smoothnessProof(stations: number): string {
  return `No balance with ${count(stations, "station")} at this cycle time has a smaller index: every other was tried or ruled out by a bound.`;
}
