import {count} from "../../../../lib/common/format.js";
import {exceeds} from "../../../../lib/common/numbers.js";
import {gapBetween, objectiveOf} from "../../../../lib/line/assess.js";
import {objectiveName} from "../../../../lib/line/result.js";
import type {Found} from "./candidates.js";
import type {Context} from "./scene.js";

export interface Standing {
  readonly text: string;
  readonly tone: "good" | "caution" | "bad";
}

const AIMS = {stations: "fewest stations", operators: "fewest operators", cycleTime: "shortest cycle"};

/** How a balance stands, in a few words. Only a search with a proof is "optimal", and it says of what. */
export function standing(
  {balance, violations = [], key}: Found,
  {line, target, optimum, precision}: Context
): Standing {
  if (violations.length > 0) return {text: `Breaks ${count(violations.length, "rule")}`, tone: "bad"};
  const objective = objectiveName(line, target);
  const aim = key === "rebalance" ? "fewest moves" : AIMS[objective];
  if (key === "optimal" || key === "rebalance")
    return balance.status === "optimal"
      ? {text: `Proven optimal: ${aim}`, tone: "good"}
      : {text: "Best found, not proven", tone: "caution"};
  const [reached, bound] = [objectiveOf(balance, target), optimum?.lowerBound ?? 0];
  // Today's line may have more operators at a station, or another shape, than a new balance is allowed.
  if (exceeds(bound, reached)) return {text: "Outside the limits set", tone: "caution"};
  if (balance.status === "optimal" || !exceeds(reached, bound)) return {text: `Ties the ${aim}`, tone: "good"};
  const gap = optimum ? gapBetween(balance, optimum, target) : 0;
  if (gap <= 0) return {text: "Not proven", tone: "caution"};
  const amount = objective === "cycleTime" ? precision.time(gap) : count(gap, objective.slice(0, -1));
  return {
    text: `${amount} over the ${optimum?.status === "optimal" ? aim.split(" ")[0] : "best found"}`,
    tone: "caution"
  };
}
