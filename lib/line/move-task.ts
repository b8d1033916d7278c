// Balances that are changed by hand. A move is never refused: the judge says what it breaks.
import {largest} from "../common/numbers.js";
import {checkBalance, type Violation} from "./check.js";
import {indexLine} from "./indexed-line.js";
import {type Balance, hasPlaces, type Line, type Task} from "./model.js";

/** The ids at each station, first to last. */
export type Assignment = readonly (readonly string[])[];

/**
 * An assignment as a balance of a line that may have changed since. Tasks that are gone are dropped, new tasks share
 * a new last station, and each station works in an order that respects precedence, at the first place it can have.
 */
export function balanceFrom(line: Line, assignment: Assignment): Balance {
  const {order, indexOf} = indexLine(line);
  const stationOf = new Map(assignment.flatMap((ids, station) => ids.map((id) => [id, station])));
  const turn = new Map(order.map((task, index) => [line.tasks[task].id, index]));
  const taskOf = (id: string): Task => line.tasks[Number(indexOf.get(id))];
  const kept = assignment.map((ids, station) =>
    [...new Set(ids)].filter((id) => indexOf.has(id) && stationOf.get(id) === station)
  );
  const added = line.tasks.flatMap(({id}) => (stationOf.has(id) ? [] : id));
  const isPlaced = hasPlaces(line);
  let place = 0;
  return [...kept, added]
    .filter((ids) => ids.length > 0)
    .map((ids) => {
      const isInOrder = ids.every((id, at) => taskOf(id).predecessors.every((before) => !ids.includes(before, at)));
      const tasks = isInOrder ? ids : ids.toSorted((a, b) => Number(turn.get(a)) - Number(turn.get(b)));
      place = largest([place + 1, ...ids.map((id) => taskOf(id).earliest ?? 1)]);
      return isPlaced ? {tasks, place} : {tasks};
    });
}

/** Moves a task to a station, counted from 0. A fraction opens a new station: 1.5 is between stations 1 and 2. */
export function moveTask(balance: Balance, id: string, station: number): Assignment {
  const stations = balance.map(({tasks}) => tasks.filter((other) => other !== id));
  if (Number.isInteger(station) && station < stations.length) stations[station].push(id);
  else stations.splice(Math.ceil(station), 0, [id]);
  return stations.filter((ids) => ids.length > 0);
}

/**
 * For each station, and then for a new last one, the rules that a task would break by moving there.
 * The judge sees only the tasks that matter to each move, which keeps this quick on a long line.
 */
export function obstaclesTo(line: Line, balance: Balance, id: string, cycleTime?: number): Violation["rule"][][] {
  const taskOf = new Map(line.tasks.map((task) => [task.id, task]));
  const linksOf = (task?: Task): string[] => [task?.predecessors ?? [], task?.together ?? [], task?.apart ?? []].flat();
  const own = new Set(linksOf(taskOf.get(id)));
  const isPlaced = hasPlaces(line);
  const matters = (task: Task): boolean =>
    own.has(task.id) || linksOf(task).includes(id) || task.earliest !== undefined || task.latest !== undefined;
  const relevant = new Set(line.tasks.filter(matters).map((task) => task.id));
  const others = [...balance.map(({tasks}) => tasks.filter((other) => other !== id)), []];
  const reduced = others.map((ids) => ids.filter((other) => relevant.has(other)));

  const kept = others.flatMap((ids, index) => (reduced[index].length > 0 || (isPlaced && ids.length > 0) ? index : []));

  return others.map((ids, target) => {
    const joined = [...ids, id];
    const [before, after] = [kept.filter((index) => index < target), kept.filter((index) => index > target)];
    const stations = [...before.map((index) => reduced[index]), joined, ...after.map((index) => reduced[index])];
    const tasks = stations.flat().flatMap((other) => taskOf.get(other) ?? []);
    const broken = checkBalance(
      {...line, tasks},
      stations.map((tasks) => ({tasks})),
      cycleTime
    ).filter((violation) => {
      // Order within a station is put right after the move.
      if (violation.rule === "precedence" && violation.tasks.every((other) => joined.includes(other))) return false;
      return violation.rule === "place" || violation.tasks.includes(id);
    });
    return [...new Set(broken.map(({rule}) => rule))];
  });
}

/**
 * The line with each pinned task tied to the place where it stands, so that a search moves only the rest.
 * A marker task of no time holds each station before the last pin open, so that pinned stations keep their numbers.
 */
export function withPins(line: Line, balance: Balance, pins: readonly string[]): Line {
  const placeOf = new Map(balance.flatMap(({tasks, place}, index) => tasks.map((id) => [id, place ?? index + 1])));
  const pinned = new Set(pins);
  const tasks = line.tasks.map((task) => {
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
  return {...line, tasks: [...tasks, ...markers]};
}
