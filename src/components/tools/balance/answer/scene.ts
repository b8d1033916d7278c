// A balance on show, with all that it is compared with.
import {attempt} from "../../../../lib/common/errors.js";
import {largest, sum} from "../../../../lib/common/numbers.js";
import {machinesNeeded} from "../../../../lib/line/bulletin.js";
import type {LoadedStation, MeasuredBalance} from "../../../../lib/line/indicators.js";
import {sharesOf, timeNeeded} from "../../../../lib/line/mix.js";
import type {Line} from "../../../../lib/line/model.js";
import {movesFromToday, withTodaysNames} from "../../../../lib/rebalance/moves.js";
import type {TaskMove} from "../../../../lib/rebalance/types.js";
import type {Precision} from "../precision.js";
import {hasStations} from "../question/line-settings.js";
import type {StatedQuestion} from "../question/question.js";
import type {Changes} from "../state.js";
import type {Found, Offered} from "./candidates.js";

export interface Context extends StatedQuestion {
  readonly precision: Precision;
  /** What the exact search has found. */
  readonly optimum?: Offered;
  /** For a U: what it has found for a straight line. */
  readonly straight?: Offered;
  readonly today?: Found;
  /** Present when today's line is to change as little as possible. */
  readonly changes?: Changes;
}

export interface Scene extends Context {
  readonly shown: Found;
  /** The one cycle time against which every station, today's too, is idle or over. */
  readonly cycleTime: number;
  /** Missing without a station column. */
  readonly moves?: readonly TaskMove[];
}

interface FromToday {
  readonly line: Line;
  readonly balance: Offered;
  readonly moves?: readonly TaskMove[];
}

const compared = new WeakMap<Offered, FromToday>();

/** A balance with today's names on its stations, and the tasks that it moves. */
export function fromToday(line: Line, balance: Offered): FromToday {
  const known = compared.get(balance);
  if (known?.line === line) return known;
  const stations = hasStations(line) ? attempt(() => withTodaysNames(line, balance.stations)).value : undefined;
  const result = stations
    ? {line, balance: {...balance, stations}, moves: movesFromToday(line, stations)}
    : {line, balance};
  compared.set(balance, result);
  return result;
}

export function sceneOf(context: Context, shown: Found): Scene {
  const {balance, moves} = fromToday(context.line, shown.balance);
  return {...context, shown: {...shown, balance}, moves, cycleTime: context.target.cycleTime ?? balance.cycleTime};
}

/** The shortest cycle that each station allows. */
export function stationPaces(line: Line, stations: readonly LoadedStation[]): number[] {
  const shares = sharesOf(line);
  return stations.map(({loads, operators}) => timeNeeded(loads, shares, line.maxOverload) / operators);
}

/** The shortest cycle that a balance can keep, whatever the target. */
export function paceOf(line: Line, {stations}: MeasuredBalance): number {
  return largest(stationPaces(line, stations));
}

export function machineCount(balance: MeasuredBalance): number {
  return sum(machinesNeeded(balance).map(({count}) => count));
}

/** Whether drawing it takes long enough to be felt. */
export function isLarge(context?: Context): boolean {
  return (context?.line.tasks.length ?? 0) > 150;
}
