import {sum} from "../common/numbers.js";
import {warmUpFor} from "./engine/run.js";
import {DrawnTimes} from "./engine/unit-times.js";
import {UnpacedLine} from "./engine/unpaced-line.js";
import type {FlowLine} from "./flow-line.js";

const MOST_UNITS = 20_000;
const MOST_VISITS = 400_000;

/**
 * Which station holds the others up? Every departure waited for one earlier event: the unit's own work, its arrival,
 * its operator, or room ahead. Following those back from the last exit gives the run's critical path, and this
 * returns each station's share of it. A station with a share of 0.4, made 1 % faster, adds about 0.4 % to the output.
 */
export function criticalShares(flow: FlowLine, units: number): number[] {
  const {stations, buffers} = flow;
  const followed = Math.ceil(Math.min(units, MOST_UNITS, MOST_VISITS / stations.length));
  const skipped = warmUpFor(flow, followed);
  const logs = stations.map(() => new DepartureLog(followed + sum(stations.map(({operators}) => operators))));
  const line = new UnpacedLine(flow, new DrawnTimes(flow), (station, _, {start, finish, leave}) =>
    logs[station].add(start, finish, leave)
  );
  for (let exits = 0; exits < skipped + followed; exits++) line.nextExit();

  const critical = stations.map(() => 0);
  let station = stations.length - 1;
  let departure = skipped + followed - 1;
  while (departure >= skipped) {
    const [start, finish, leave] = logs[station].at(departure);
    if (leave > finish) {
      departure -= buffers[station] + stations[station + 1].operators;
      station++;
      continue;
    }
    critical[station] += finish - start;
    // The work began either as its operator's last unit left, or as the unit left the station before.
    const own = logs[station].lastLeaving(start, departure - 1, skipped);
    if (station === 0 || (own >= skipped && logs[station].at(own)[2] === start)) departure = own;
    else {
      departure = logs[station - 1].lastLeaving(start, departure + stations[station].operators - 1, skipped);
      station--;
    }
  }
  const total = sum(critical) || 1;
  return critical.map((time) => time / total);
}

/** A station's latest departures, by their count from the start of the run. */
class DepartureLog {
  private readonly times: Float64Array;
  private count = 0;

  constructor(private readonly size: number) {
    this.times = new Float64Array(3 * size);
  }

  add(start: number, finish: number, leave: number): void {
    const at = 3 * (this.count++ % this.size);
    this.times[at] = start;
    this.times[at + 1] = finish;
    this.times[at + 2] = leave;
  }

  at(departure: number): [start: number, finish: number, leave: number] {
    const at = 3 * (departure % this.size);
    return [this.times[at], this.times[at + 1], this.times[at + 2]];
  }

  /** The last departure, from `latest` back to `earliest`, that was no later than `time`. */
  lastLeaving(time: number, latest: number, earliest: number): number {
    let departure = latest;
    while (departure >= earliest && this.at(departure)[2] > time) departure--;
    return departure;
  }
}
