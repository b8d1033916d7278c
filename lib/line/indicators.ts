import {denoise, largest, mean, preciseSum, range, roundUp, sum, withoutNoise} from "../common/numbers.js";
import {machinesOf} from "./machines.js";
import {sharesOf, timeNeeded, weighted} from "./mix.js";
import {type Balance, type Line, modelCount, operatorCount, type Station, timeOf} from "./model.js";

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
  /** The greatest load ÷ operators of any station. */
  readonly busiestLoad: number;
  /** Work content ÷ (operators × basis), from 0 to 1. */
  readonly efficiency: number;
  /** 1 − efficiency. */
  readonly balanceDelay: number;
  /** Operators × basis − work content. */
  readonly idleTime: number;
  /** √Σ(basis − load)² over the operators, not divided by their number. 0 is perfectly even. */
  readonly smoothnessIndex: number;
}

export interface LoadedStation extends Station {
  /** The load weighted by the mix, or without one, that of the model that takes longest here. */
  readonly load: number;
  /** The load of each model. */
  readonly loads: readonly number[];
  readonly operators: number;
  /** The kinds of machine that its tasks need. */
  readonly machines: readonly string[];
  readonly back: readonly string[];
}

/**
 * A balance with its loads and indicators. With a mix, the indicators are those of the weighted loads. With several
 * models and no mix, they are the means over the models.
 */
export interface MeasuredBalance extends Indicators {
  readonly cycleTime: number;
  readonly stations: readonly LoadedStation[];
  /** The operators at all the stations together. */
  readonly operators: number;
  /** Each model's own indicators, when the line names its models. */
  readonly models?: readonly (Indicators & {readonly name: string})[];
}

export function indicatorConventions(options: IndicatorOptions): Required<IndicatorOptions> {
  return {efficiencyBasis: options.efficiencyBasis ?? "cycle", smoothnessBasis: options.smoothnessBasis ?? "busiest"};
}

/** The indicators of a row of station loads. A station's load is shared among its `operators`, by default one. */
export function indicatorsOf(
  loads: readonly number[],
  cycleTime: number,
  options: IndicatorOptions = {},
  operators: readonly number[] = loads.map(() => 1)
): Indicators {
  const {efficiencyBasis, smoothnessBasis} = indicatorConventions(options);
  const workContent = denoise(sum(loads));
  const each = loads.map((load, station) => withoutNoise(load / operators[station]));
  const basis = {cycle: cycleTime, busiest: largest(each)};
  const paidTime = denoise(sum(operators) * basis[efficiencyBasis]);
  const efficiency = paidTime > 0 ? workContent / paidTime : 0;
  return {
    workContent,
    busiestLoad: basis.busiest,
    efficiency,
    balanceDelay: 1 - efficiency,
    idleTime: denoise(paidTime - workContent),
    smoothnessIndex: Math.sqrt(
      sum(each.map((load, station) => operators[station] * (basis[smoothnessBasis] - load) ** 2))
    )
  };
}

/** Measures any balance, feasible or not. Without a cycle time, it runs at the shortest that its stations allow. */
export function measureBalance(
  line: Line,
  balance: Balance,
  options: IndicatorOptions & {readonly cycleTime?: number} = {}
): MeasuredBalance {
  const shares = sharesOf(line);
  const stations = loadStations(line, balance, shares);
  const crews = stations.map((station) => station.operators);
  const paceOf = ({loads, operators}: LoadedStation): number => timeNeeded(loads, shares, line.maxOverload) / operators;
  const cycleTime = options.cycleTime ?? withoutNoise(largest(stations.map(paceOf)));
  const measure = (loadOf: (station: LoadedStation) => number): Indicators =>
    indicatorsOf(stations.map(loadOf), cycleTime, options, crews);
  const perModel = range(modelCount(line)).map((model) => measure(({loads}) => loads[model]));
  const counted = shares ? [measure(({load}) => load)] : perModel;
  const average = (key: keyof Indicators): number => mean(counted.map((indicators) => indicators[key]));
  return {
    cycleTime,
    stations,
    operators: operatorCount(balance),
    workContent: average("workContent"),
    busiestLoad: largest(counted.map(({busiestLoad}) => busiestLoad)),
    efficiency: average("efficiency"),
    balanceDelay: average("balanceDelay"),
    idleTime: average("idleTime"),
    smoothnessIndex: average("smoothnessIndex"),
    ...(line.models?.length ? {models: line.models.map((name, model) => ({name, ...perModel[model]}))} : {})
  };
}

function loadStations(line: Line, balance: Balance, shares: readonly number[] | undefined): LoadedStation[] {
  const taskById = new Map(line.tasks.map((task) => [task.id, task]));
  const models = range(modelCount(line));
  return balance.map(({name, tasks, place, operators = 1, back = []}) => {
    const known = tasks.flatMap((id) => taskById.get(id) ?? []);
    const loads = models.map((model) => withoutNoise(preciseSum(known.map((task) => timeOf(task, model)))));
    const load = shares ? withoutNoise(weighted(loads, shares)) : largest(loads);
    return {
      ...(name !== undefined && {name}),
      tasks,
      ...(place !== undefined && {place}),
      load,
      loads,
      operators,
      machines: machinesOf(known),
      back
    };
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
