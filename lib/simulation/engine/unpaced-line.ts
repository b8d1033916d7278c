// An unpaced line with blocking after service, run by a recursion on departure times instead of a list of events.
// At a station with k operators, followed by b waiting places and a station with k′ operators:
//
//   the n-th start     = max(the n-th arrival, this station's (n − k)-th departure)
//   the n-th departure = max(the n-th finish, the next station's (n − b − k′)-th departure)
//
// Units can overtake at a station with several operators. Its n-th finish is known once n + k − 1 units have started,
// so such a station takes in one unit and gives out another: the one that it holds with the earliest finish.
import {largest} from "../../common/numbers.js";
import type {FlowLine} from "../flow-line.js";
import type {UnitTimes} from "./unit-times.js";

export class Unit {
  /** The count of units that entered before it. */
  number = 0;
  readonly times: Float64Array;
  /** When it entered the line, and when it started, finished and left at its latest station. */
  entry = Number.NaN;
  start = Number.NaN;
  finish = Number.NaN;
  leave = Number.NaN;

  constructor(stations: number) {
    this.times = new Float64Array(stations);
  }
}

/** Told of each visit, in the order of departures at each station. The `unit` is used again, so copy from it. */
export type Observer = (station: number, operator: number, unit: Unit) => void;

export class Workstation {
  /** Operator time in each state, and the time that units waited in front, since the last `clearTotals`. */
  working = 0;
  starved = 0;
  blocked = 0;
  waited = 0;
  /** The operator who takes the next unit, and from when. */
  free = 0;
  freeAt = 0;
  readonly held: Unit[] = [];
  /** The latest departures, as many as there are places at the station and in front of it. */
  readonly departures: Float64Array;
  /** Where this station writes in its own `departures`, and where it reads in the next station's. */
  writeAt = 0;
  readAt = 0;

  constructor(
    readonly operators: number,
    placesInFront: number
  ) {
    this.departures = new Float64Array(operators + placesInFront);
  }

  clearTotals(): void {
    this.working = this.starved = this.blocked = this.waited = 0;
  }

  /** Takes a unit in, and gives out the one that finishes first. It has none to give while an operator has had none. */
  exchange(unit: Unit): Unit | undefined {
    const {held} = this;
    held[this.free] = unit;
    if (held.length < this.operators) {
      this.free++;
      return undefined;
    }
    let first = unit;
    for (let operator = 0; operator < held.length; operator++) {
      const other = held[operator];
      if (other.finish < first.finish || (other.finish === first.finish && other.number <= first.number)) {
        first = other;
        this.free = operator;
      }
    }
    return first;
  }
}

export class UnpacedLine {
  readonly stations: readonly Workstation[];
  private entered = 0;
  private spare: Unit | undefined;
  private readonly largestCrew: number;

  constructor(
    private readonly flow: FlowLine,
    private readonly source: UnitTimes,
    private readonly observe?: Observer
  ) {
    this.stations = flow.stations.map(({operators}, index) => new Workstation(operators, flow.buffers[index - 1] ?? 0));
    this.largestCrew = largest(flow.stations.map(({operators}) => operators));
  }

  /** Runs until the next unit leaves the line. That unit is used again by the next call. */
  nextExit(): Unit {
    for (;;) {
      const unit = this.spare ?? new Unit(this.stations.length);
      unit.number = this.entered++;
      this.source.next(unit.times);
      // The first units come a cycle apart. Else a station's operators would all start, and stay, in step.
      const release = Math.min(unit.number, this.largestCrew - 1) * this.flow.cycleTime;
      unit.entry = unit.leave = Math.max(release, this.stations[0].freeAt);
      this.spare = this.passAlong(unit);
      if (this.spare) return this.spare;
    }
  }

  private passAlong(entering: Unit): Unit | undefined {
    const {stations, observe} = this;
    let unit = entering;
    for (let index = 0; index < stations.length; index++) {
      const station = stations[index];
      const start = Math.max(unit.leave, station.freeAt);
      station.starved += start - station.freeAt;
      station.waited += start - unit.leave;
      station.working += unit.times[index];
      unit.start = start;
      unit.finish = start + unit.times[index];
      if (station.operators > 1) {
        const finished = station.exchange(unit);
        if (!finished) return undefined;
        unit = finished;
      }
      let leave = unit.finish;
      if (index + 1 < stations.length) {
        const ahead = stations[index + 1].departures;
        leave = Math.max(leave, ahead[station.readAt]);
        if (++station.readAt === ahead.length) station.readAt = 0;
      }
      station.blocked += leave - unit.finish;
      station.departures[station.writeAt] = station.freeAt = unit.leave = leave;
      if (++station.writeAt === station.departures.length) station.writeAt = 0;
      observe?.(index, station.free, unit);
    }
    return unit;
  }
}
