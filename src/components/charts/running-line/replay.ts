// A simulated run as it stands at one moment. The pictures draw this, and work nothing out for themselves.
import {range, sum} from "../../../lib/common/numbers.js";
import type {FlowLine} from "../../../lib/simulation/flow-line.js";
import {type Journey, journeys, type Visit} from "../../../lib/simulation/journeys.js";

export type BenchState = "working" | "starved" | "blocked";

/** One operator's place. */
export interface Bench {
  readonly state: BenchState;
  readonly journey?: Journey;
  readonly visit?: Visit;
}

/** The cycles of the past that are kept, for the timeline. */
export const HISTORY = 12;

export class Replay {
  now = 0;
  /** The units that are on the line, that left within the history, or that enter next. */
  recent: Journey[] = [];
  /** Events this close are at the same moment, and differ only by rounding. */
  readonly instant: number;
  /** When the first unit leaves the line, on paper. */
  private readonly paperLeadTime: number;
  private readonly source: Iterator<Journey, never>;
  private forgotten = {made: 0, unfinished: 0};

  constructor(readonly flow: FlowLine) {
    const {stations, cycleTime, isPaced} = flow;
    this.instant = 1e-8 * cycleTime;
    this.paperLeadTime = sum(stations.map(({load, operators}) => (isPaced ? operators * cycleTime : load)));
    this.source = journeys(flow);
    this.recent.push(this.source.next().value);
    this.advanceTo(0);
  }

  /** Time only goes forward. */
  advanceTo(time: number): void {
    this.now = Math.max(this.now, time + this.instant);
    while (this.recent[this.recent.length - 1].visits[0].start <= this.now) this.recent.push(this.source.next().value);
    const horizon = this.now - HISTORY * this.flow.cycleTime;
    this.forgotten = this.leftBy(horizon);
    this.recent = this.recent.filter((journey) => exitOf(journey) > horizon);
  }

  /** When something next happens at one of these stations. */
  nextEvent(stations: readonly number[]): number {
    let next = Infinity;
    for (const {visits} of this.recent)
      for (const {start, finish, leave} of stations.map((station) => visits[station]))
        for (const time of [start, Math.min(finish, leave), leave]) if (time > this.now && time < next) next = time;
    return next;
  }

  benchesAt(station: number): Bench[] {
    const benches: Bench[] = range(this.flow.stations[station].operators).map(() => ({state: "starved"}));
    for (const journey of this.recent) {
      const visit = journey.visits[station];
      if (visit.start <= this.now && this.now < visit.leave)
        benches[visit.operator] = {state: this.now < visit.finish ? "working" : "blocked", journey, visit};
    }
    return benches;
  }

  /** The units in the buffer after a station, the next to be taken first. */
  waitingAfter(station: number): Journey[] {
    return this.recent
      .filter(({visits}) => visits[station].leave <= this.now && this.now < visits[station + 1]?.start)
      .sort((a, b) => a.visits[station + 1].start - b.visits[station + 1].start);
  }

  /** Whether a paced line has by now moved the unit on from a station that had not finished it. */
  isUnfinished({visits}: Journey): boolean {
    return visits.some((visit) => visit.leave <= this.now && this.isLate(visit));
  }

  isLate({finish, leave}: Visit): boolean {
    return finish > leave + this.instant;
  }

  /** The units that have left the line, and those that would have if no time varied. */
  tally(): {made: number; unfinished: number; onPaper: number} {
    const onPaper = Math.max(0, Math.floor((this.now - this.paperLeadTime) / this.flow.cycleTime) + 1);
    return {...this.leftBy(this.now), onPaper};
  }

  private leftBy(time: number): {made: number; unfinished: number} {
    const left = this.recent.filter((journey) => exitOf(journey) <= time);
    const unfinished = left.filter((journey) => this.isUnfinished(journey)).length;
    return {made: this.forgotten.made + left.length - unfinished, unfinished: this.forgotten.unfinished + unfinished};
  }
}

function exitOf({visits}: Journey): number {
  return visits[visits.length - 1].leave;
}
