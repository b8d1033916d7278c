// What to say when there is no plan: what the stations can reach, and where one more would help.
import {InputError} from "../common/errors.js";
import {count, duration, listed} from "../common/format.js";
import {exceeds, largest, roundUp, withoutNoise} from "../common/numbers.js";
import type {Budget} from "../exact/budget.js";
import {stationLabel} from "../line/model.js";
import type {RebalanceInstance} from "./instance.js";
import {bestNewStation} from "./search/new-station.js";
import type {ShortestPlan} from "./search/reach.js";
import type {OutOfReach} from "./types.js";

/** `target` is `Infinity` when any cycle would have done. `isProven` says that no plan for it exists. */
export function outOfReachError(
  instance: RebalanceInstance,
  target: number,
  isProven: boolean,
  shortest: ShortestPlan,
  budget: Budget
): InputError {
  const found = bestNewStation(instance, target, budget);
  const helps = found && (shortest.cycleTime === Infinity || exceeds(shortest.cycleTime, found.cycleTime));
  const reach: OutOfReach["reach"] = shortest.plan && {
    cycleTime: withoutNoise(shortest.cycleTime),
    status: shortest.isSettled ? "optimal" : "feasible"
  };
  const newStation: OutOfReach["newStation"] = helps
    ? {
        after: found.after,
        cycleTime: withoutNoise(found.cycleTime),
        ...(found.cycleTime === target && found.isProven && {moves: found.moves})
      }
    : undefined;
  const facts = {
    code: isProven ? "out-of-reach" : "no-plan-found",
    ...(reach && {reach}),
    ...(newStation && {newStation})
  } as const;
  return new InputError([{...facts, message: inWords(instance, target, facts, budget.stopped !== undefined)}]);
}

function inWords(
  instance: RebalanceInstance,
  target: number,
  facts: Omit<OutOfReach, "message">,
  isCutShort: boolean
): string {
  const {code, reach, newStation} = facts;
  const {line} = instance.indexed;
  // Rounded up, so that a cycle copied from the message can be reached.
  const time = (value: number): string => duration(roundUp(value, 6), line.unit);
  const isLone = instance.stations.length === 1;
  const stations = isLone ? "one station" : `these ${instance.stations.length} stations`;
  const aim = reach ? `reaches a cycle of ${duration(target, line.unit)}` : "keeps all the restrictions";
  const verdict =
    code === "out-of-reach"
      ? `No plan on ${stations} ${aim}.`
      : `The search ended before it found a plan on ${stations} that ${reach || target === Infinity ? aim : "fits"}, though there may be one.`;
  const shortest =
    reach && `The shortest cycle ${reach.status === "optimal" ? "possible" : "found"} is ${time(reach.cycleTime)}.`;
  if (!newStation) {
    const loosen = instance.changes.keep?.length ? "Let a kept task move" : "Loosen a restriction";
    const otherwise = reach
      ? "Split the longest tasks, or give their stations more operators"
      : `${loosen}, or add several stations`;
    const remedy =
      code === "out-of-reach" && !isCutShort
        ? `One more station was not found to help. ${otherwise}.`
        : "Add a station, or allow the search more time.";
    return [verdict, tooLong(instance, target), shortest, remedy].filter(Boolean).join(" ");
  }
  const {after, cycleTime, moves} = newStation;
  const gain =
    moves === undefined ? `the cycle can then be ${time(cycleTime)}` : `${count(moves, "move")} would then do`;
  const advice = `A new station helps most after ${stationLabel({name: after}, 0)} (--add-after): ${gain}.`;
  return [verdict, tooLong(instance, target), shortest, advice].filter(Boolean).join(" ");
}

function tooLong(instance: RebalanceInstance, target: number): string {
  const most = largest(instance.capacitiesAt(target));
  const ids = instance.indexed.line.tasks.flatMap(({id}, task) =>
    instance.ticks.some((row) => row[task] > most) ? id : []
  );
  if (ids.length === 0) return "";
  return `${ids.length === 1 ? `Task ${ids[0]} is` : `Tasks ${listed(ids)} are each`} too long for any station at that cycle.`;
}
