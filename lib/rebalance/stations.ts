// The stations that a plan may use: today's, less those that are closed, plus those that are added.
import {type Problem, refuse, refuseAll} from "../common/errors.js";
import {listed} from "../common/format.js";
import {largest} from "../common/numbers.js";
import {checkBalance} from "../line/check.js";
import {currentBalance} from "../line/current-balance.js";
import {hasPlaces, type Line, type Station} from "../line/model.js";
import type {RebalanceOptions} from "./types.js";

export type StationChanges = Pick<RebalanceOptions, "close" | "addAfter" | "keep">;

/** A station with the tasks that it has today. A new one has none. */
export interface NamedStation extends Station {
  readonly name: string;
}

const naturalOrder = new Intl.Collator("en", {numeric: true}).compare;

export function todaysStations(line: Line): NamedStation[] {
  const today =
    currentBalance(line) ??
    refuse(
      "no-stations",
      "Rebalancing starts from today's line, but no task has a station. " +
        'Add a "station" column that says where each task is done today, or balance the line afresh.'
    );
  const named = today.map((station, index) => ({...station, name: station.name ?? String(index + 1)}));
  if (!hasPlaces(line)) return named;
  // Stations stand at places 1, 2, 3… unless today's line keeps to its earliest and latest places by skipping some.
  const maySkip = checkBalance(line, named).every(({rule}) => rule !== "place");
  const earliest = new Map(line.tasks.map((task) => [task.id, maySkip ? task.earliest : 1]));
  let place = 0;
  return named.map((station) => {
    place = Math.max(place + 1, largest(station.tasks.map((id) => earliest.get(id) ?? 1)));
    return {...station, place};
  });
}

export function plannedStations(line: Line, today: readonly NamedStation[], changes: StationChanges): NamedStation[] {
  const {close = [], addAfter = []} = changes;
  refuseAll(changeProblems(line, today, changes));
  const taken = new Set(today.map(({name}) => name));
  const stations = today.flatMap((station, index): NamedStation[] => {
    const added = addAfter
      .filter((name) => name === station.name)
      .map(() => ({
        name: newStationName(station.name, today[index + 1]?.name, taken),
        tasks: [],
        place: station.place
      }));
    return close.includes(station.name) ? added : [station, ...added];
  });
  if (stations.length === 0) refuse("no-stations", "Every station is closed. Leave one open, or add one.");
  // A new station takes the next place, and pushes those after it along if that place is in use.
  let previous = 0;
  return stations.map(({place, ...station}) => {
    if (place === undefined) return station;
    previous = Math.max(previous + 1, place);
    return {...station, place: previous};
  });
}

/** "3a" follows "3". The name sorts into its place, so that a plan reads back in order as the next day's line. */
export function newStationName(after: string, next: string | undefined, taken: Set<string>): string {
  const lettered = /\d$/.test(after) ? [..."abcdefghijklmnopqrstuvwxyz"].map((letter) => after + letter) : [];
  const sortsIn = (name: string): boolean => !next || naturalOrder(after, next) > 0 || naturalOrder(name, next) < 0;
  let name = lettered.find((candidate) => !taken.has(candidate) && sortsIn(candidate)) ?? `${after} (new)`;
  for (let number = 2; taken.has(name); number++) name = `${after} (new${number})`;
  taken.add(name);
  return name;
}

function changeProblems(line: Line, today: readonly NamedStation[], changes: StationChanges): Problem[] {
  const {close = [], addAfter = [], keep = []} = changes;
  const names = today.map(({name}) => name);
  const unknown = (given: readonly string[], purpose: string): Problem[] =>
    given
      .filter((name) => !names.includes(name))
      .map((name) => ({
        code: "unknown-station",
        message: `There is no station "${name}" ${purpose}. Today's stations are ${listed(names, 30)}.`
      }));
  const stationOf = new Map(today.flatMap(({name, tasks}) => tasks.map((id) => [id, name])));
  const kept = keep.flatMap((id): Problem[] => {
    const station = stationOf.get(id);
    if (station === undefined) {
      const meant = line.tasks.find(({name}) => name === id);
      const remedy = meant ? `Give its id, ${meant.id}` : `Give one of the ids ${listed([...stationOf.keys()])}`;
      return [{code: "unknown-task", message: `There is no task with the id "${id}" to keep. ${remedy}.`}];
    }
    const message = `Task ${id} cannot be kept at station ${station}, which is to close. Let it move, or keep the station open.`;
    return close.includes(station) ? [{code: "kept-at-closed", message, tasks: [id]}] : [];
  });
  return [...unknown(close, "to close"), ...unknown(addAfter, "to add one after"), ...kept];
}
