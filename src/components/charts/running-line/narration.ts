// The latest event of a replay, with its cause and its effects, in words.
import {capitalised, listed} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import {roughTime, stationName} from "../../../lib/io/write/simulation-words.js";
import type {Journey, Visit} from "../../../lib/simulation/journeys.js";
import type {Replay} from "./replay.js";

interface Stay extends Visit {
  readonly station: number;
  readonly journey: Journey;
}

export function narrate(replay: Replay, stations: readonly number[]): string {
  const {flow, now, instant} = replay;
  const stays: Stay[] = replay.recent.flatMap((journey) =>
    stations.map((station) => ({...journey.visits[station], station, journey}))
  );
  const times = stays.flatMap(({start, finish, leave}) => [start, Math.min(finish, leave), leave]);
  const moment = largest(times.filter((time) => time <= now));
  const isNow = (time: number): boolean => time <= now && moment - time <= instant;
  const time = (length: number): string => roughTime(length, flow.unit, 3);
  const named = (own: readonly {station: number}[]): string => {
    const names = [...new Set(own.map(({station}) => station))]
      .sort((a, b) => a - b)
      .map((at) => stationName(flow, at));
    return `station${names.length > 1 ? "s" : ""} ${listed(names, 6)}`;
  };

  const left = stays.filter(({leave}) => isNow(leave));
  if (flow.isPaced && left.length > 0) {
    const late = left.filter((stay) => replay.isLate(stay));
    if (late.length === 0) return "The cycle ends and the line moves. Every station finished in time.";
    const [{journey, finish, leave}] = late;
    const lack =
      late.length === 1 ? `Unit ${journey.unit + 1} needed ${time(finish - leave)} more` : "Units needed more time";
    return `The cycle ends and the line moves. ${lack} at ${named(late)}, and ${late.length === 1 ? "goes" : "go"} on unfinished.`;
  }

  const finished = stays.filter((stay) => isNow(stay.finish) && !replay.isLate(stay));
  const started = stays.filter(({start}) => isNow(start));
  if (finished.length === 0)
    return started.length > 0
      ? `Unit ${started[0].journey.unit + 1} starts at ${named([started[0]])}.`
      : "These stations are waiting on the rest of the line.";
  const [first] = finished;
  const opening =
    finished.length > 1
      ? `${capitalised(named(finished))} finished at the same moment.`
      : `${capitalised(named(finished))} finished unit ${first.journey.unit + 1} in ${time(first.finish - first.start)}, against a mean of ${time(flow.stations[first.station].load)}.`;
  if (flow.isPaced) return `${opening} The work waits for the line to move.`;

  const blocked = finished.filter(({leave}) => !isNow(leave));
  const freed = left.filter(({finish}) => !isNow(finish));
  const isSameBench = (a: Stay, b: Stay): boolean => a.station === b.station && a.operator === b.operator;
  const starved = left.filter((own) => !started.some((next) => isSameBench(own, next)));
  const fed = started.filter((own) => own.station > 0 && !left.some((last) => isSameBench(own, last)));
  const parked = finished.filter(
    ({leave, journey, station}) => isNow(leave) && journey.visits[station + 1]?.start > now
  );
  const are = (own: readonly Stay[]): string => (new Set(own.map(({station}) => station)).size > 1 ? "are" : "is");
  const obstacle = blocked.some(({station}) => flow.buffers[station] > 0)
    ? "The buffer is full"
    : "The next station is not free";
  return [
    opening,
    blocked.length > 0 && `${obstacle}, so ${named(blocked)} ${are(blocked)} blocked.`,
    parked.length === 1 && `Unit ${parked[0].journey.unit + 1} waits in the buffer.`,
    freed.length === 1 &&
      `That frees ${named(freed)}, which was blocked for ${time(freed[0].leave - freed[0].finish)}.`,
    freed.length > 1 && `That frees ${named(freed)}, which had been blocked.`,
    fed.length > 0 && `${capitalised(named(fed))} ${are(fed)} no longer starved.`,
    starved.length > 0 && `No unit is waiting, so ${named(starved)} ${are(starved)} starved.`
  ]
    .filter(Boolean)
    .join(" ");
}
