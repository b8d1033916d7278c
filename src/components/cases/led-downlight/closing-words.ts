// What the LED page's searches and its simulation found, in sentences.
import type {FewestMoves} from "../../../lib/cases/led-downlight/fewest-moves.js";
import type {Variation} from "../../../lib/cases/led-downlight/variation.js";
import {count, fixed, listed, short} from "../../../lib/common/format.js";
import type {Staircase} from "../../../lib/exact/staircase.js";

/** The steps around the reader's cycle time. */
export function nearbySteps(staircase: Staircase | undefined, cycleTime: number): string {
  const steps = staircase?.status === "optimal" ? staircase.steps : [];
  const own = steps.findIndex((step) => step.cycleTime <= cycleTime);
  const near = steps.slice(Math.max(0, own - 1), own + 3);
  if (near.length < 2) return "";
  const cycles = listed(near.map((step) => fixed(step.cycleTime)));
  return `The shortest cycles for ${listed(near.map((step) => step.stations))} stations are ${cycles} s.`;
}

export function movesResult({proposalMoves, keepingAll, closing, isProven}: FewestMoves): string {
  const sentences = [
    `The Kilbridge–Wester balance moves ${proposalMoves === 0 ? "no element" : count(proposalMoves, "element")}.`
  ];
  const needed = keepingAll?.moves ?? [];
  if (!keepingAll)
    sentences.push(
      isProven
        ? "Today's stations cannot reach this cycle time, whatever is moved."
        : "The search found no way to reach this cycle time with today's stations."
    );
  else if (needed.length === 0) sentences.push("Today's line already keeps to this cycle time without any move.");
  else {
    const [{task, from, to}] = needed;
    const enough =
      needed.length === 1
        ? `one move is enough: element ${task} goes from station ${from} to station ${to}`
        : `${needed.length} moves are enough`;
    sentences.push(`To reach this cycle time with all of today's stations, ${enough}.`);
  }
  if (closing) {
    const closed = `${closing.closed.length === 1 ? "station" : "stations"} ${listed(closing.closed)}`;
    sentences.push(
      `To get down to ${count(closing.stations.length, "station")} as well, close ${closed} and move ${count(closing.moves.length, "element")}.`
    );
  }
  if (closing || needed.length > 0)
    sentences.push(
      isProven
        ? "The search proves that fewer moves cannot do it."
        : "Fewer moves may be possible, because the search ran out of time."
    );
  return sentences.join(" ");
}

export function variationResult({proposal, oneMore}: Variation, demand: number): string {
  const {onPaper, simulated, margin} = proposal;
  const made =
    onPaper - simulated > margin
      ? `The proposal makes ${count(onPaper, "lamp")} a month on paper, but only about ${short(simulated)} in the simulation.`
      : `The proposal makes ${count(onPaper, "lamp")} a month on paper, and the simulation shows no clear loss.`;
  const output = onPaper - simulated > margin ? simulated : onPaper;
  if (output >= demand) return `${made} That meets the demand of ${short(demand)}.`;
  const remedy = oneMore
    ? ` The best balance with ${count(oneMore.stations, "station")} ${oneMore.simulated >= demand ? "would meet the demand" : "would also fall short"}.`
    : "";
  return `${made} That is ${short(demand - output)} fewer than the demand of ${short(demand)}, so the regular working hours would not be enough.${remedy}`;
}
