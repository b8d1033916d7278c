// Turns what the methods do with indices and ticks into steps with ids and times.
import {denoise, largest, roundTo} from "../common/numbers.js";
import type {BundledLine} from "../line/bundles.js";
import {fromTicks} from "../line/exact-time.js";
import type {IndexedLine} from "../line/indexed-line.js";
import {hasPlaces} from "../line/model.js";
import type {Choice} from "./fill-stations.js";
import {type Exchange, goalBetween} from "./moodie-young.js";
import {type AssignStep, type Candidate, MOST_CANDIDATES, type Step} from "./steps.js";

export interface StepRecorder {
  readonly steps: Step[];
  recordChoice(choice: Choice): void;
  recordExchange(exchange: Exchange): void;
}

export function idsIn({line}: IndexedLine, {bundles}: BundledLine, members: readonly number[]): string[] {
  return members.flatMap((bundle) => bundles[bundle].tasks.map((task) => line.tasks[task].id));
}

export function stepRecorder(
  indexed: IndexedLine,
  bundled: BundledLine,
  priorities: readonly number[],
  cycleTime: number
): StepRecorder {
  const steps: Step[] = [];
  const showsPlaces = hasPlaces(indexed.line);
  const time = (ticks: number): number => denoise(fromTicks(ticks, indexed.scale));
  const ids = (...members: (number | undefined)[]): string[] =>
    idsIn(
      indexed,
      bundled,
      members.filter((member) => member !== undefined)
    );

  const recordChoice = ({station, number, ready, obstacleOf, outcome}: Choice): void => {
    const winner = "winner" in outcome ? outcome.winner : undefined;
    const shown = ready.slice(0, MOST_CANDIDATES);
    if (winner !== undefined && !shown.includes(winner)) shown.push(winner);
    const candidates = shown.map((bundle): Candidate => {
      const obstacle = obstacleOf(bundle);
      const own = time(largest(bundled.bundles[bundle].ticks));
      return {tasks: ids(bundle), time: own, priority: priorities[bundle], ...(obstacle && {obstacle})};
    });
    const added = winner === undefined ? undefined : bundled.bundles[winner].ticks;
    const load = time(largest(station.loads.map((ticks, model) => ticks + (added?.[model] ?? 0))));
    const timeLeft = roundTo(cycleTime - load, 9);
    const decision = {station: number, ...(showsPlaces && {place: station.place}), candidates, load, timeLeft};

    if ("closedBy" in outcome) steps.push({kind: "close", ...decision, reason: outcome.closedBy});
    else {
      const chosen = candidates[shown.indexOf(outcome.winner)];
      const hasRival = ready.some((bundle) => bundle !== winner && !obstacleOf(bundle));
      const decidedBy = hasRival ? (outcome.forcedBy ?? contest(chosen, candidates)) : "no-rival";
      steps.push({kind: "assign", ...decision, winner: chosen, decidedBy});
    }
  };

  const recordExchange = ({from, to, loads, move}: Exchange): void => {
    const goal = time(goalBetween(...loads));
    const pair = {from: from + 1, to: to + 1, loads: [time(loads[0]), time(loads[1])] as const, goal};
    steps.push(
      move
        ? {kind: "move", ...pair, tasks: ids(move.leaving), inExchangeFor: ids(move.arriving), shift: time(move.shift)}
        : {kind: "settle", ...pair}
    );
  };

  return {steps, recordChoice, recordExchange};
}

function contest(winner: Candidate, candidates: readonly Candidate[]): AssignStep["decidedBy"] {
  const isTied = candidates.some((other) => other !== winner && !other.obstacle && other.priority === winner.priority);
  return isTied ? "tie-break" : "priority";
}
