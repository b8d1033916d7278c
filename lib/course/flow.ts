// Units passing along a line, second by second, with room to queue before each station.
import {range} from "../common/numbers.js";

export interface FlowSettings {
  /** Each station's work on a unit, in whole seconds. */
  readonly loads: readonly number[];
  /** The whole seconds between units entering the line. */
  readonly interval: number;
}

export interface StationState {
  /** The numbers of the units here. The first is being worked on, and the rest are queueing. */
  readonly units: readonly number[];
  /** The seconds spent on the first. */
  readonly worked: number;
}

export interface FlowState {
  readonly clock: number;
  readonly stations: readonly StationState[];
  readonly entered: number;
  readonly sinceEntry: number;
  readonly finished: number;
}

/** An empty line, as its first unit enters. */
export function emptyLine(stations: number): FlowState {
  return {
    clock: 0,
    stations: range(stations).map((index) => ({units: index === 0 ? [1] : [], worked: 0})),
    entered: 1,
    sinceEntry: 0,
    finished: 0
  };
}

export function advance(state: FlowState, settings: FlowSettings, seconds: number): FlowState {
  return range(seconds).reduce((current) => tick(current, settings), state);
}

function tick({clock, stations, entered, sinceEntry, finished}: FlowState, {loads, interval}: FlowSettings): FlowState {
  const enters = sinceEntry + 1 >= interval;
  let passed = enters ? [entered + 1] : [];
  const next = stations.map(({units, worked}, index): StationState => {
    const isDone = units.length > 0 && worked + 1 >= loads[index];
    const present = [...units.slice(Number(isDone)), ...passed];
    passed = isDone ? [units[0]] : [];
    return {units: present, worked: isDone || units.length === 0 ? 0 : worked + 1};
  });
  return {
    clock: clock + 1,
    stations: next,
    entered: entered + Number(enters),
    sinceEntry: enters ? 0 : sinceEntry + 1,
    finished: finished + passed.length
  };
}
