// The garment page's sentences whose wording depends on the inputs.
import type {ProductAnalysis} from "../../../lib/cases/garment/analysis.js";
import type {BestFloor} from "../../../lib/cases/garment/floors.js";
import type {Precedence} from "../../../lib/cases/garment/inputs.js";
import type {WorkedStudy} from "../../../lib/cases/garment/time-study.js";
import {count, duration, fixed, listed, percent, short} from "../../../lib/common/format.js";
import {exceeds, roundUp} from "../../../lib/common/numbers.js";
import {type Reading, takenReadings} from "../../../lib/study/model.js";

const seconds = (time: number): string => duration(Number(time.toFixed(1)), "s");

/** "shirt", "polo" or "T-shirt". */
export function nameOf({product}: ProductAnalysis): string {
  return product.name.replace(/^(?!T-)./, (first) => first.toLowerCase());
}

export function testsResult(readings: readonly Reading[], {fromSums}: WorkedStudy): string {
  const outside = takenReadings(readings).filter(
    (time) => exceeds(time, fromSums.upperLimit) || exceeds(fromSums.lowerLimit, time)
  );
  const needed = Math.max(1, roundUp(fromSums.required));
  const uniform =
    outside.length === 0 ? "Every reading lies between the limits." : `The limits leave out ${listed(outside)}.`;
  const enough =
    needed <= fromSums.count
      ? `the ${fromSums.count} that we have are enough`
      : `we must take ${short(needed - fromSums.count)} more`;
  return `${uniform} The test asks for ${count(needed, "reading")}, so ${enough}.`;
}

export function regroupingResult(shown: ProductAnalysis): string {
  const {before, after} = shown;
  const saved = before.stations.length - after.stations.length;
  const change = saved === 0 ? "as many as today" : `${saved} fewer than today`;
  return `With a cycle time of ${duration(after.cycleTime, "s")}, the ${nameOf(shown)} needs ${count(after.stations.length, "station")}, which is ${change}.`;
}

function onLines(products: readonly ProductAnalysis[], holds: (product: ProductAnalysis) => boolean): string {
  return ["none of the three lines", "one of the three lines", "two of the three lines", "all three lines"][
    products.filter(holds).length
  ];
}

export function comparisonResult(products: readonly ProductAnalysis[]): string {
  const rises = onLines(products, ({before, after}) => exceeds(after.efficiency, before.efficiency));
  const falls = onLines(products, ({before, after}) => exceeds(before.output, after.output));
  return `Efficiency rises on ${rises}, and output falls on ${falls}.`;
}

export function machinesResult(products: readonly ProductAnalysis[]): string {
  return `Counted this way, output is higher than today on ${onLines(products, ({before, parallel}) => exceeds(parallel.output, before.output))}.`;
}

export function bestCycleResult(shown: ProductAnalysis, precedence: Precedence): string {
  const {after} = shown;
  const best = shown.best[precedence];
  const stations = count(after.stations.length, "station");
  if (exceeds(after.busiestLoad, best.cycleTime))
    return `With at most ${stations}, the ${nameOf(shown)} line can run at ${seconds(best.cycleTime)} instead of ${seconds(after.busiestLoad)}. That gives ${fixed(best.output, 1)} pieces an hour instead of ${fixed(after.output, 1)}.`;
  return `For the ${nameOf(shown)}, the search ${best.status === "optimal" ? "proves that no" : "finds no"} balance with ${stations} ${best.status === "optimal" ? "is" : "that is"} faster than the rule's ${seconds(after.busiestLoad)}.`;
}

export function operatorsResult(shown: ProductAnalysis): string {
  const {staffed, bestStaffed: best} = shown;
  const crew = count(staffed.operators, "operator");
  const proof =
    best.status === "optimal"
      ? "The search proves that no arrangement within these limits is faster."
      : "The search ran out of time, so a faster arrangement may exist.";
  if (!exceeds(staffed.cycleTime, best.cycleTime))
    return `With ${crew}, the ${nameOf(shown)} line of step 6 is already as fast as any that the search finds. ${proof}`;
  return `With ${crew}, the ${nameOf(shown)} line can finish a piece every ${seconds(best.cycleTime)} instead of every ${seconds(staffed.cycleTime)}. That gives ${fixed(best.output, 1)} pieces an hour instead of ${fixed(staffed.output, 1)}. ${proof}`;
}

export function floorResult({moved, moment, saving, isProven}: BestFloor): string {
  const best = `The ${isProven ? "lowest possible" : "lowest found"} moment is ${short(moment, 0)}`;
  if (moved.length === 0 || saving < 1e-9) return `${best}, which the paper's floor already reaches.`;
  return `${best}, which is ${percent(saving)} below the paper's. To reach it, ${listed(moved)} change places.`;
}
