// Today's line has two parts, with a box of half-made lamps between them.
import {sum} from "../../common/numbers.js";
import {type MeasuredBalance, minimumStations} from "../../line/indicators.js";
import type {LedData} from "./data.js";

export interface LineParts {
  /** How many of today's stations stand before the box. */
  readonly stationsBefore: number;
  /** The stations of the proposal, from 1, that hold work from both sides of the box. */
  readonly mixed: readonly number[];
  /** A lower bound on the stations of a line that keeps the two parts apart. */
  readonly leastIfKept: number;
}

export function lineParts(data: LedData, today: MeasuredBalance, proposal: MeasuredBalance): LineParts {
  const stationsBefore = data.parameters.first_part_stations;
  const parts = [today.stations.slice(0, stationsBefore), today.stations.slice(stationsBefore)];
  const first = new Set(parts[0].flatMap(({tasks}) => tasks));
  const isMixed = (tasks: readonly string[]): boolean => new Set(tasks.map((id) => first.has(id))).size > 1;
  return {
    stationsBefore,
    mixed: proposal.stations.flatMap(({tasks}, index) => (isMixed(tasks) ? index + 1 : [])),
    leastIfKept: sum(parts.map((part) => minimumStations(sum(part.map(({load}) => load)), proposal.cycleTime)))
  };
}
