// How any balance differs from today's line.
import {currentBalance} from "../line/current-balance.js";
import {type Balance, type Line, type Station, stationLabel} from "../line/model.js";
import {matchStations} from "./match-stations.js";
import {newStationName} from "./stations.js";
import type {TaskMove} from "./types.js";

type Named<Given> = Given & {readonly name: string};

/**
 * The tasks that a balance moves from today's line, or `undefined` when the table has no stations.
 *
 * @example
 * ```js
 * import {moveInWords, movesFromToday} from "./moves.js";
 *
 * const tasks = ["1", "2", "2"].map((station, row) => ({id: "ABC"[row], time: 5, predecessors: [], station}));
 * for (const move of movesFromToday({tasks}, [{tasks: ["A", "B"]}, {tasks: ["C"]}]))
 *   console.log(moveInWords({tasks}, move));
 * ```
 * ```text
 * Move task B from Station 2 to Station 1
 * ```
 */
export function movesFromToday(line: Line, balance: Balance): TaskMove[] | undefined {
  const today = currentBalance(line);
  return today && movesBetween(today, namedAfter(today, balance));
}

/**
 * Names the stations that have no name. If none has, they take today's names in order, and where the two lines differ
 * in length, the stations left over are chosen so that the fewest tasks move. Any other gets a new name.
 */
export function withTodaysNames<Given extends Station>(line: Line, stations: readonly Given[]): Named<Given>[] {
  return namedAfter(currentBalance(line) ?? [], stations);
}

export function movesBetween(today: Balance, balance: readonly Named<Station>[]): TaskMove[] {
  const destinations = new Map(balance.flatMap(({name, tasks}) => tasks.map((id) => [id, name])));
  return today.flatMap(({name: from = "", tasks}) =>
    tasks.flatMap((task) => {
      const to = destinations.get(task) ?? from;
      return to === from ? [] : {task, from, to};
    })
  );
}

/** "Move Fit switch from Station 2 to Station 1". A name that several tasks share is followed by the id. */
export function moveInWords({tasks}: Line, {task, from, to}: TaskMove): string {
  const name = tasks.find(({id}) => id === task)?.name;
  const isShared = tasks.some((other) => other.id !== task && other.name === name);
  const what = name ? (isShared ? `${name} (${task})` : name) : `task ${task}`;
  return `Move ${what} from ${stationLabel({name: from}, 0)} to ${stationLabel({name: to}, 0)}`;
}

function namedAfter<Given extends Station>(today: Balance, stations: readonly Given[]): Named<Given>[] {
  const names = stations.map(({name}) => name);
  if (stations.every(({name}) => name === undefined)) {
    if (today.length === 0) return stations.map((station, index) => ({...station, name: String(index + 1)}));
    if (stations.length <= today.length)
      for (const [own, match] of matchStations(stations, today).entries()) names[own] = today[match].name;
    else for (const [match, own] of matchStations(today, stations).entries()) names[own] = today[match].name;
  }
  const taken = new Set([...names, ...today.map(({name}) => name)].filter((name) => name !== undefined));
  let previous = "0";
  return stations.map((station, index) => {
    previous = names[index] ?? previous;
    return {...station, name: names[index] ?? newStationName(previous, names.slice(index).find(Boolean), taken)};
  });
}
