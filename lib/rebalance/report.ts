// From the search's plans to results, through the judge.
import {count, listed} from "../common/format.js";
import {checkBalance} from "../line/check.js";
import {type IndicatorOptions, indicatorConventions, measureBalance} from "../line/indicators.js";
import {lineConventions, lineOptionsInWords} from "../line/line-options.js";
import {stationLabel} from "../line/model.js";
import type {Plan, RebalanceInstance} from "./instance.js";
import {movesBetween} from "./moves.js";
import type {NamedStation} from "./stations.js";
import type {MovedBalance, NamedBalance, RebalanceReport} from "./types.js";

/** Judges and measures a plan. Without a cycle time, it runs at the pace of its slowest station. */
export function judgedPlan(
  instance: RebalanceInstance,
  plan: Plan,
  cycleTime: number | undefined,
  options: IndicatorOptions
): MovedBalance {
  const {line, order} = instance.indexed;
  const stations = instance.stations.map((station) => ({...station, tasks: [] as string[]}));
  for (const task of order) stations[plan[task]].tasks.push(line.tasks[task].id);
  const measured = measureNamed(instance, stations, cycleTime, options);
  const moves = movesBetween(instance.today, stations);
  const faults = checkBalance(line, stations, measured.cycleTime).map(({message}) => message);
  for (const {task} of moves) if (instance.changes.keep?.includes(task)) faults.push(`It moves task ${task}.`);
  if (faults.length > 0) throw new Error(`Rebalancing gave a faulty plan. ${faults.join(" ")}`);
  return {moves, ...measured};
}

/** What does not depend on the plan. `aim` starts the goal: "the fewest moves for a cycle of 55 s". */
export function commonReport(
  instance: RebalanceInstance,
  aim: string,
  options: IndicatorOptions
): Omit<RebalanceReport, "stopped"> {
  const {indexed, today, stations, changes, operators} = instance;
  const {line} = indexed;
  const added = stations.flatMap(({name, tasks}) => (tasks.length === 0 ? name : []));
  const labels = (names: readonly string[]): string =>
    listed([...new Set(names)].map((name) => stationLabel({name}, 0)));
  const {close = [], keep = []} = changes;
  const terms = lineOptionsInWords(line);
  const goal = [
    `${aim} on ${count(stations.length, "station")}`,
    close.length > 0 && `${labels(close)} closed`,
    added.length > 0 && `${labels(added)} added`,
    keep.length > 0 && `${listed([...new Set(keep)])} kept in place`,
    operators.every((crew) => crew === 1)
      ? terms
      : terms.replace("one operator a station", "today's operators at each station")
  ];
  return {
    goal: goal.filter(Boolean).join(", "),
    today: measureNamed(instance, today, undefined, options),
    brokenRules: checkBalance(line, today),
    added,
    conventions: {...lineConventions(line), ...indicatorConventions(options)},
    warnings: []
  };
}

export function emptyStationWarnings({stations}: NamedBalance): string[] {
  const empty = stations.flatMap((station, index) => (station.tasks.length === 0 ? stationLabel(station, index) : []));
  return empty.length > 0
    ? [`The plan leaves ${listed(empty)} without work. Its figures still count the operators there.`]
    : [];
}

function measureNamed(
  {indexed}: RebalanceInstance,
  stations: readonly NamedStation[],
  cycleTime: number | undefined,
  options: IndicatorOptions
): NamedBalance {
  const measured = measureBalance(indexed.line, stations, {...indicatorConventions(options), cycleTime});
  return {...measured, stations: measured.stations.map((station, index) => ({name: stations[index].name, ...station}))};
}
