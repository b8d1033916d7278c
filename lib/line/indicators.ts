import {denoise, largest, mean, range, roundUp, sum} from "../common/numbers.js";
import {exactTimes, fromTicks} from "./exact-time.js";
import {type Balance, type Line, modelCount, type Station, timeOf} from "./model.js";

/** What a station's load is compared with. */
export type Basis = "cycle" | "busiest";

export interface IndicatorOptions {
  /** For efficiency, balance delay and idle time. Default: the cycle time. */
  readonly efficiencyBasis?: Basis;
  /** For the smoothness index. Default: the busiest station. */
  readonly smoothnessBasis?: Basis;
}

export interface Indicators {
  /** The sum of the loads. */
  readonly workContent: number;
  readonly busiestLoad: number;
  /** Work content ÷ (stations × basis), from 0 to 1. */
  readonly efficiency: number;
  /** 1 − efficiency. */
  readonly balanceDelay: number;
  /** Stations × basis − work content. */
  readonly idleTime: number;
  /** √Σ(basis − load)², not divided by the number of stations. 0 is perfectly even. */
  readonly smoothnessIndex: number;
}

export interface LoadedStation extends Station {
  /** The load of the model that takes longest here. */
  readonly load: number;
  /** The load of each model. */
  readonly loads: readonly number[];
}

/** A balance with its loads and indicators. With several models, the indicators are the means over the models. */
export interface MeasuredBalance extends Indicators {
  readonly cycleTime: number;
  readonly stations: readonly LoadedStation[];
  /** Each model's own indicators, when the line names its models. */
  readonly models?: readonly (Indicators & {readonly name: string})[];
}

export function indicatorConventions(options: IndicatorOptions): Required<IndicatorOptions> {
  return {efficiencyBasis: options.efficiencyBasis ?? "cycle", smoothnessBasis: options.smoothnessBasis ?? "busiest"};
}

/** The indicators of a row of station loads. */
export function indicatorsOf(loads: readonly number[], cycleTime: number, options: IndicatorOptions = {}): Indicators {
  const {efficiencyBasis, smoothnessBasis} = indicatorConventions(options);
  const workContent = denoise(sum(loads));
  const basis = {cycle: cycleTime, busiest: largest(loads)};
  const paidTime = denoise(loads.length * basis[efficiencyBasis]);
  const efficiency = paidTime > 0 ? workContent / paidTime : 0;
  return {
    workContent,
    busiestLoad: basis.busiest,
    efficiency,
    balanceDelay: 1 - efficiency,
    idleTime: denoise(paidTime - workContent),
    smoothnessIndex: Math.sqrt(sum(loads.map((load) => (basis[smoothnessBasis] - load) ** 2)))
  };
}

/** Measures any balance, feasible or not. Without a cycle time, the busiest station sets it. */
export function measureBalance(
  line: Line,
  balance: Balance,
  options: IndicatorOptions & {readonly cycleTime?: number} = {}
): MeasuredBalance {
  const stations = loadStations(line, balance);
  const busiestLoad = largest(stations.map((station) => station.load));
  const cycleTime = options.cycleTime ?? busiestLoad;
  const perModel = range(modelCount(line)).map((model) => {
    const loads = stations.map((station) => station.loads[model]);
    return indicatorsOf(loads, cycleTime, options);
  });
  const average = (key: keyof Indicators): number => mean(perModel.map((indicators) => indicators[key]));
  return {
    cycleTime,
    stations,
    workContent: average("workContent"),
    busiestLoad,
    efficiency: average("efficiency"),
    balanceDelay: average("balanceDelay"),
    idleTime: average("idleTime"),
    smoothnessIndex: average("smoothnessIndex"),
    ...(line.models?.length ? {models: line.models.map((name, model) => ({name, ...perModel[model]}))} : {})
  };
}

function loadStations(line: Line, balance: Balance): LoadedStation[] {
  const {scale, ticks} = exactTimes(line);
  const indexOf = new Map(line.tasks.map((task, index) => [task.id, index]));
  return balance.map(({tasks, place}) => {
    const indices = tasks.flatMap((id) => indexOf.get(id) ?? []);
    const loads = ticks.map((modelTicks) => fromTicks(sum(indices.map((index) => modelTicks[index])), scale));
    return {tasks, ...(place === undefined ? {} : {place}), load: largest(loads), loads};
  });
}

/** The time that one unit of a model needs in all. */
export function workContent(line: Line, model = 0): number {
  return denoise(sum(line.tasks.map((task) => timeOf(task, model))));
}

/** The textbook minimum: work content ÷ cycle time, rounded up. */
export function minimumStations(work: number, cycleTime: number): number {
  return roundUp(work / cycleTime);
}

/** Units finished in a period, given in the unit of the cycle time. */
export function outputRate(cycleTime: number, period: number): number {
  return period / cycleTime;
}
