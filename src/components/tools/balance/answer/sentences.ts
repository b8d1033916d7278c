// The answer in words: how many people, how many an hour, what limits it, and what changed from today.
import {capitalised, count, listed} from "../../../../lib/common/format.js";
import {denoise, exceeds, largest} from "../../../../lib/common/numbers.js";
import type {Staircase} from "../../../../lib/exact/staircase.js";
import {gapBetween} from "../../../../lib/line/assess.js";
import {stationLabel} from "../../../../lib/line/model.js";
import {people, taskWords} from "../words.js";
import {extraMachines, unusedOutput, worstOverrun} from "./cautions.js";
import {machineCount, paceOf, type Scene, stationPaces} from "./scene.js";

export interface Sentences {
  readonly headline: string;
  readonly more: string;
}

/** `crews` is what the buttons under the answer offer. */
export function answerSentences(scene: Scene, crews?: Staircase): Sentences {
  const {line, shown} = scene;
  const {operators, stations} = shown.balance;
  const crew = `${shown.key === "today" ? "Today " : ""}${people(operators)} at ${count(stations.length, "station")}`;
  return {
    headline: `${crew} can ${output(scene, paceOf(line, shown.balance))}${againstTarget(scene)}.`,
    more: [
      limit(scene),
      worstOverrun(scene),
      sinceToday(scene),
      extraMachines(scene),
      againstStraight(scene),
      unusedOutput(scene, crews)
    ]
      .filter(Boolean)
      .join(" ")
  };
}

function output({precision}: Scene, pace: number): string {
  return precision.hour ? `make ${precision.rate(pace)} an hour` : `finish a unit every ${precision.time(pace)}`;
}

function againstTarget({line, target: {cycleTime}, guess, shown, precision}: Scene): string {
  if (cycleTime === undefined || guess) return "";
  const pace = paceOf(line, shown.balance);
  const [reached, asked] = [pace, cycleTime].map(precision.hour ? precision.rate : precision.time);
  if (exceeds(pace, cycleTime))
    return reached === asked ? ", just short of the target" : `, short of the ${asked} asked for`;
  return reached === asked ? "" : `, where ${asked} would do`;
}

function limit({line, shown: {balance}, precision}: Scene): string {
  const pace = paceOf(line, balance);
  const [first, ...others] = stationPaces(line, balance.stations).flatMap((own, index) =>
    exceeds(pace, own) ? [] : index
  );
  const station = balance.stations[first];
  const {tasks, operators, load, loads} = station;
  const isAlone = tasks.length === 1 && others.length === 0;
  const work = isAlone ? `, with ${taskWords(line, tasks[0])} alone` : "";
  const made = loads.map((each, model) => (line.mix?.[line.models?.[model] ?? ""] ? each : 0));
  const heaviest = line.models?.[made.indexOf(largest(made))];
  const cause = exceeds(pace, load / operators) ? `, or ${heaviest} would pass the cap on overload` : work;
  const company =
    others.length === 1 ? stationLabel(balance.stations[others[0]], others[0]) : count(others.length, "other");
  const who = others.length > 0 ? ` and ${company} set` : " sets";
  return `${stationLabel(station, first)}${who} the pace, at ${precision.time(pace)}${cause}.`;
}

function sinceToday(scene: Scene): string {
  const {line, shown, today, moves} = scene;
  if (!today || shown.key === "today") return "";
  const more = denoise(shown.balance.operators - today.balance.operators);
  const [old, planned] = [today, shown].map(({balance}) => (moves ? balance.stations.map(({name = ""}) => name) : []));
  const closed = old.filter((name) => !planned.includes(name));
  const opened = planned.filter((name) => !old.includes(name));
  const machines = machineCount(shown.balance) - machineCount(today.balance);
  const changes = [
    more === 0 ? "keeps as many people" : `${more < 0 ? "frees" : "adds"} ${people(Math.abs(more))}`,
    machines < 0 && `needs ${count(-machines, "machine")} fewer`,
    closed.length > 0 && `closes ${stationWords(closed)}`,
    opened.length > 0 && `opens ${stationWords(opened)}`,
    moves && `moves ${moves.length === 0 ? "no task" : count(moves.length, "task")}`
  ].filter((change) => typeof change === "string");
  const before = `${people(today.balance.operators)} can ${output(scene, paceOf(line, today.balance))}`;
  return `Today ${before}. This balance ${listed(changes)}.`;
}

function stationWords(names: readonly string[]): string {
  return names.length > 1 ? count(names.length, "station") : stationLabel({name: names[0]}, 0);
}

function againstStraight({shown, straight, target, precision}: Scene): string {
  if (!straight || shown.violations?.length || shown.key === "today") return "";
  const saved = gapBetween(straight, shown.balance, target);
  const other = straight.status === "optimal" ? "a straight line" : "the best straight line found";
  const [saving, needs] =
    target.cycleTime === undefined
      ? [precision.time(saved), `a cycle of ${precision.time(straight.cycleTime)}`]
      : [count(saved, "station"), count(straight.stations.length, "station")];
  return saved > 0
    ? `The U saves ${saving}: ${other} needs ${needs}.`
    : `${capitalised(other)} needs ${needs}, so this U saves nothing.`;
}
