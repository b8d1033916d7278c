// A balance on its way to the simulation. It travels as a project of version 1, which every later release opens.
import {attempt} from "../../../lib/common/errors.js";
import {denoise} from "../../../lib/common/numbers.js";
import type {Table} from "../../../lib/io/reading.js";
import {stationFinder, stationLabels} from "../../../lib/io/write/station-columns.js";
import {lineTable} from "../../../lib/io/write/write-balance.js";
import {currentBalance} from "../../../lib/line/current-balance.js";
import {measureBalance} from "../../../lib/line/indicators.js";
import type {Balance, Line} from "../../../lib/line/model.js";
import type {StudyLink} from "./study-link.js";

export interface NamedBalance {
  readonly name: string;
  readonly stations: Balance;
}

export interface HandedBalance {
  readonly title: string;
  /** Its mix and its tasks' `sd` go with it. */
  readonly line: Line;
  readonly stations: Balance;
  readonly cycleTime?: number;
  /** The variation of tasks without an `sd`, as sd ÷ mean. */
  readonly cv?: number;
  readonly buffers?: number;
  /** The balance to compare with. Default: today's line, if the tasks give one and it is another. */
  readonly against?: NamedBalance;
  /** The time study that the line came from. */
  readonly study?: StudyLink;
}

interface HandedState {
  readonly title: string;
  readonly tasks: Table;
  readonly settings: Record<string, string | number>;
  readonly against?: NamedBalance;
  readonly study?: StudyLink;
}

export const HANDED_BALANCE_FORMAT = {tool: "simulate", version: 1};

export function stateOfBalance({
  title,
  line,
  stations,
  cycleTime,
  cv,
  buffers,
  study,
  ...handed
}: HandedBalance): HandedState {
  const loaded = measureBalance(line, stations).stations;
  const [labels, indexOf] = [stationLabels(loaded, line.tasks), stationFinder(loaded)];
  const hasCrews = loaded.some(({operators}) => operators !== 1);
  const tasks = line.tasks.map((task) => {
    const station = loaded[indexOf(task)];
    const operators = hasCrews ? station?.operators : undefined;
    return {
      ...task,
      station: station && String(labels[indexOf(task)]),
      operators,
      back: station?.back.includes(task.id)
    };
  });
  const today = attempt(() => currentBalance(line)).value;
  const against =
    handed.against ?? (today && !isSameBalance(today, stations) ? {name: "Today’s line", stations: today} : undefined);
  const mix = line.mix && line.models?.map((model) => `${model}=${line.mix?.[model]}`).join(", ");
  const settings = {
    ...(cycleTime && {cycle: cycleTime}),
    ...(cv !== undefined && {cv: denoise(100 * cv)}),
    ...(buffers && {buffers}),
    ...(mix && {mix})
  };
  return {
    title,
    tasks: lineTable({...line, tasks}),
    settings,
    ...(against && {against: keptBalance(against)}),
    ...(study && {study})
  };
}

/** Just what a simulation needs of each station. */
export function keptBalance({name, stations}: NamedBalance): NamedBalance {
  return {
    name,
    stations: stations.map(({tasks, operators, back}) => ({tasks, operators, ...(back?.length && {back})}))
  };
}

export function isSameBalance(one: Balance, other: Balance): boolean {
  const keyOf = (balance: Balance): string =>
    JSON.stringify(balance.map(({tasks, operators = 1}) => [tasks.toSorted(), operators]));
  return keyOf(one) === keyOf(other);
}
