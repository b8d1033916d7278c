// Balances that are changed by hand. A move is never refused: the judge says what it breaks.
import {largest} from "../common/numbers.js";
import {checkBalance, type Violation} from "./check.js";
import {indexLine} from "./indexed-line.js";
import {countedTime, sharesOf} from "./mix.js";
import {type Balance, hasPlaces, type Line, type Station, type Task} from "./model.js";
import {operatorsFor} from "./operators.js";

/** Where a task is put down. */
export interface Destination {
  /** Counted from 0. A fraction opens a new station: 1.5 lies between stations 1 and 2. */
  readonly station: number;
  /** On a U's return leg. */
  readonly isBack?: boolean;
}

/**
 * Stations, or just their ids, as a balance of a line that may have changed since. Tasks that are gone are dropped,
 * new tasks share a new last station, and each station works in precedence order, at the first place it can have.
 * Stations keep their names and operators, except that operators "as needed" follow their tasks.
 */
export function balanceFrom(line: Line, given: readonly (Station | readonly string[])[], cycleTime?: number): Balance {
  const stations = given.map((station): Station => ("tasks" in station ? station : {tasks: station}));
  const {order, indexOf, predecessors} = indexLine(line);
  const stationOf = new Map(stations.flatMap(({tasks}, station) => tasks.map((id) => [id, station])));
  const turn = new Map(order.map((task, index) => [line.tasks[task].id, index]));
  const taskOf = (id: string): Task => line.tasks[Number(indexOf.get(id))];
  const inOrder = (ids: readonly string[]): readonly string[] =>
    ids.some((id, at) => predecessors[Number(indexOf.get(id))].some((task) => ids.includes(line.tasks[task].id, at)))
      ? ids.toSorted((a, b) => Number(turn.get(a)) - Number(turn.get(b)))
      : ids;
  const kept = stations.map((station, index) => ({
    ...station,
    tasks: [...new Set(station.tasks)].filter((id) => indexOf.has(id) && stationOf.get(id) === index)
  }));
  const added: Station = {tasks: line.tasks.flatMap(({id}) => (stationOf.has(id) ? [] : id))};
  const isPlaced = hasPlaces(line);
  let place = 0;
  return [...kept, added]
    .filter(({tasks}) => tasks.length > 0)
    .map((station) => {
      const back = inOrder(station.tasks.filter((id) => station.back?.includes(id)));
      const tasks = [...inOrder(station.tasks.filter((id) => !back.includes(id))), ...back];
      const operators = staffing(line, station, tasks.map(taskOf), cycleTime);
      place = largest([place + 1, ...tasks.map((id) => taskOf(id).earliest ?? 1)]);
      return {
        ...(station.name !== undefined && {name: station.name}),
        tasks,
        ...(isPlaced && {place}),
        ...(operators !== 1 && {operators}),
        ...(back.length > 0 && {back})
      };
    });
}

function staffing(line: Line, {operators = 1}: Station, tasks: readonly Task[], cycleTime?: number): number {
  if (line.maxOperators !== "needed" || cycleTime === undefined) return operators;
  const shares = sharesOf(line);
  return operatorsFor(largest(tasks.map((task) => countedTime(task, shares))), cycleTime);
}

/** Moves a task. A station that is left without work is closed. */
export function moveTask(balance: Balance, id: string, {station, isBack = false}: Destination): Balance {
  const stations = balance.map((each) => keeping(each, (other) => other !== id));
  const isOpen = Number.isInteger(station) && station < stations.length;
  return stations
    .toSpliced(Math.ceil(station), isOpen ? 1 : 0, joining(isOpen ? stations[station] : {tasks: []}, id, isBack))
    .filter(({tasks}) => tasks.length > 0);
}

function keeping({name, tasks, operators, back = []}: Station, isKept: (id: string) => boolean): Station {
  return {name, tasks: tasks.filter(isKept), operators, back: back.filter(isKept)};
}

function joining(station: Station, id: string, isBack: boolean): Station {
  const {tasks, back = []} = station;
  return {...station, tasks: [...tasks, id], back: isBack ? [...back, id] : back};
}

/**
 * For each station, and then for a new last one, the rules that a task would break by moving there.
 * The judge sees only the tasks that matter to each move, which keeps this quick on a long line.
 */
export function obstaclesTo(
  given: Line,
  balance: Balance,
  id: string,
  {cycleTime, isBack = false}: {readonly cycleTime?: number; readonly isBack?: boolean} = {}
): Violation["rule"][][] {
  const line = withOrderAsPrecedence(given);
  const taskOf = new Map(line.tasks.map((task) => [task.id, task]));
  const tasksOf = (ids: readonly string[]): Task[] => ids.flatMap((other) => taskOf.get(other) ?? []);
  const linksOf = (task?: Task): string[] => [task?.predecessors ?? [], task?.together ?? [], task?.apart ?? []].flat();
  const own = new Set(linksOf(taskOf.get(id)));
  const isPlaced = hasPlaces(line);
  const matters = (task: Task): boolean =>
    own.has(task.id) || linksOf(task).includes(id) || task.earliest !== undefined || task.latest !== undefined;
  const relevant = new Set(line.tasks.filter(matters).map((task) => task.id));
  const others = [...balance, {tasks: []}].map((station) => keeping(station, (other) => other !== id));
  const reduced = others.map((station) => keeping(station, (other) => relevant.has(other)));
  const kept = others.flatMap(({tasks}, index) => ((isPlaced ? tasks : reduced[index].tasks).length > 0 ? index : []));

  return others.map((station, target) => {
    const joined = joining(station, id, isBack);
    const staffed = {...joined, operators: staffing(line, joined, tasksOf(joined.tasks), cycleTime)};
    const [before, after] = [kept.filter((index) => index < target), kept.filter((index) => index > target)];
    const stations = [...before.map((index) => reduced[index]), staffed, ...after.map((index) => reduced[index])];
    const tasks = tasksOf(stations.flatMap((each) => each.tasks));
    const isOnSameLeg = (other: string): boolean =>
      joined.tasks.includes(other) && joined.back?.includes(other) === isBack;
    const broken = checkBalance({...line, tasks}, stations, cycleTime).filter((violation) => {
      // The order of work on one leg of a station is put right after the move.
      if (violation.rule === "precedence" && violation.tasks.every(isOnSameLeg)) return false;
      return violation.rule === "place" || violation.tasks.includes(id);
    });
    return [...new Set(broken.map(({rule}) => rule))];
  });
}

// Row order means something else once rows are left out or added, so it is spelt out first.
function withOrderAsPrecedence(line: Line): Line {
  if (!line.keepOrder) return line;
  const tasks = line.tasks.map((task, index) =>
    index === 0 ? task : {...task, predecessors: [...task.predecessors, line.tasks[index - 1].id]}
  );
  return {...line, tasks, keepOrder: false};
}

/**
 * The line with each pinned task tied to the place where it stands, so that a search moves only the rest.
 * A marker task of no time holds each station before the last pin open, so that pinned stations keep their numbers.
 */
export function withPins(line: Line, balance: Balance, pins: readonly string[]): Line {
  const placeOf = new Map(balance.flatMap(({tasks, place}, index) => tasks.map((id) => [id, place ?? index + 1])));
  const pinned = new Set(pins);
  const plain = withOrderAsPrecedence(line);
  const tasks = plain.tasks.map((task) => {
    const place = pinned.has(task.id) ? placeOf.get(task.id) : undefined;
    if (place === undefined) return task;
    return {...task, earliest: Math.max(place, task.earliest ?? 1), latest: Math.min(place, task.latest ?? Infinity)};
  });
  const lastPinned = balance.findLastIndex((station) => station.tasks.some((id) => pinned.has(id)));
  const markers = balance.slice(0, Math.max(0, lastPinned)).map(({place}, index) => {
    const at = place ?? index + 1;
    // No table yields an id that ends in a space.
    return {id: `(station ${index + 1}) `, time: 0, predecessors: [], earliest: at, latest: at};
  });
  return {...plain, tasks: [...tasks, ...markers]};
}
