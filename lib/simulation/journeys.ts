// The simulated events themselves, unit by unit, for whatever shows or checks them.
import {DrawnTimes} from "./engine/unit-times.js";
import {UnpacedLine} from "./engine/unpaced-line.js";
import type {FlowLine} from "./flow-line.js";

export interface Visit {
  /** Which of the station's operators had the unit, from 0. */
  readonly operator: number;
  readonly start: number;
  /** On a paced line this may be after `leave`, and then the unit left unfinished. */
  readonly finish: number;
  readonly leave: number;
}

export interface Journey {
  /** The count of units that entered before it. */
  readonly unit: number;
  readonly model: number;
  /** One for each station. Between leaving one and starting at the next, the unit is in the buffer. */
  readonly visits: readonly Visit[];
}

/** Every unit in the order of entry, from an empty line and without end. These are the units that `simulate` measures. */
export function journeys(flow: FlowLine): Generator<Journey, never> {
  return flow.isPaced ? pacedJourneys(flow) : unpacedJourneys(flow);
}

function* unpacedJourneys(flow: FlowLine): Generator<Journey, never> {
  const underWay = new Map<number, Visit[]>();
  const line = new UnpacedLine(flow, new DrawnTimes(flow), (station, operator, {number, start, finish, leave}) => {
    if (station === 0) underWay.set(number, []);
    underWay.get(number)?.push({operator, start, finish, leave});
  });
  for (let unit = 0; ; unit++) {
    while (underWay.get(unit)?.length !== flow.stations.length) line.nextExit();
    const visits = underWay.get(unit) ?? [];
    underWay.delete(unit);
    yield {unit, model: flow.arrivals[unit % flow.arrivals.length], visits};
  }
}

function* pacedJourneys(flow: FlowLine): Generator<Journey, never> {
  const source = new DrawnTimes(flow);
  const times = new Float64Array(flow.stations.length);
  for (let unit = 0; ; unit++) {
    source.next(times);
    let cycles = unit;
    const visits = flow.stations.map(({operators}, station) => {
      const start = cycles * flow.cycleTime;
      cycles += operators;
      return {operator: unit % operators, start, finish: start + times[station], leave: cycles * flow.cycleTime};
    });
    yield {unit, model: flow.arrivals[unit % flow.arrivals.length], visits};
  }
}
