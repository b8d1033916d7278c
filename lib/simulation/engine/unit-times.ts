// Where a line gets the time that each unit needs at each station.
import type {FlowLine, Work} from "../flow-line.js";
import type {Distribution} from "../model.js";
import {Draws} from "./draws.js";

export interface UnitTimes {
  /** Writes the next unit's time at each station. */
  next(times: Float64Array): void;
}

/** Draws every task of every unit in table order, so a unit's task times do not depend on the balance or the buffers. */
export class DrawnTimes implements UnitTimes {
  private readonly draws: Draws;
  private readonly arrivals: readonly {readonly fixed: Float64Array; readonly varying: readonly VaryingTime[]}[];
  private turn = 0;

  constructor({stations, work, arrivals, distribution, seed}: FlowLine) {
    this.draws = new Draws(seed);
    const models = work.map((own) => {
      const fixed = new Float64Array(stations.length);
      for (const {station, mean, sd} of own) if (sd === 0) fixed[station] += mean;
      return {fixed, varying: own.filter(({sd}) => sd > 0).map((task) => SAMPLERS[distribution](task))};
    });
    this.arrivals = arrivals.map((model) => models[model]);
  }

  next(times: Float64Array): void {
    const {fixed, varying} = this.arrivals[this.turn];
    if (++this.turn === this.arrivals.length) this.turn = 0;
    for (let station = 0; station < fixed.length; station++) times[station] = fixed[station];
    for (let task = 0; task < varying.length; task++) varying[task].addTo(times, this.draws);
  }
}

/** Draws the times of some units once, for a search that runs them many times. Each call of the result starts anew. */
export function recordedTimes(flow: FlowLine, units: number): () => UnitTimes {
  const stations = flow.stations.length;
  // Whole repeats of the arrivals keep the models in order when a run goes past the end and starts again.
  const recorded = new Float64Array(Math.ceil(units / flow.arrivals.length) * flow.arrivals.length * stations);
  const drawn = new DrawnTimes(flow);
  for (let at = 0; at < recorded.length; at += stations) drawn.next(recorded.subarray(at, at + stations));
  return () => new ReplayedTimes(recorded);
}

class ReplayedTimes implements UnitTimes {
  private at = 0;

  constructor(private readonly recorded: Float64Array) {}

  next(times: Float64Array): void {
    for (let station = 0; station < times.length; station++) times[station] = this.recorded[this.at + station];
    this.at = (this.at + times.length) % this.recorded.length;
  }
}

interface VaryingTime {
  addTo(times: Float64Array, draws: Draws): void;
}

class GammaTime implements VaryingTime {
  private readonly station: number;
  private readonly scale: number;
  private readonly d: number;
  private readonly c: number;
  /** A shape below 1 is drawn as shape + 1, times a uniform to this power. It is 0 for other shapes. */
  private readonly power: number;

  constructor({station, mean, sd}: Work) {
    const shape = (mean / sd) ** 2;
    this.station = station;
    this.scale = mean / shape;
    this.d = (shape < 1 ? shape + 1 : shape) - 1 / 3;
    this.c = 1 / Math.sqrt(9 * this.d);
    this.power = shape < 1 ? 1 / shape : 0;
  }

  addTo(times: Float64Array, draws: Draws): void {
    const time = this.scale * draws.gamma(this.d, this.c);
    times[this.station] += this.power > 0 ? time * draws.uniform() ** this.power : time;
  }
}

class NormalTime implements VaryingTime {
  constructor(private readonly work: Work) {}

  addTo(times: Float64Array, draws: Draws): void {
    const {station, mean, sd} = this.work;
    times[station] += Math.max(0, mean + sd * draws.normal());
  }
}

class LognormalTime implements VaryingTime {
  private readonly station: number;
  private readonly median: number;
  private readonly sigma: number;

  constructor({station, mean, sd}: Work) {
    const logVariance = Math.log1p((sd / mean) ** 2);
    this.station = station;
    this.median = mean * Math.exp(-logVariance / 2);
    this.sigma = Math.sqrt(logVariance);
  }

  addTo(times: Float64Array, draws: Draws): void {
    times[this.station] += this.median * Math.exp(this.sigma * draws.normal());
  }
}

const SAMPLERS: Record<Distribution, (work: Work) => VaryingTime> = {
  gamma: (work) => new GammaTime(work),
  normal: (work) => new NormalTime(work),
  lognormal: (work) => new LognormalTime(work)
};
