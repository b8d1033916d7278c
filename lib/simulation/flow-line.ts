import {refuse, requirePositive} from "../common/errors.js";
import {count, percent} from "../common/format.js";
import {exceeds, largest, mean, preciseSum, range, withoutNoise} from "../common/numbers.js";
import {type Balance, type Line, modelCount, stationLabel, type Task, timeOf} from "../line/model.js";
import type {ModelOrder} from "../sequencing/demand.js";
import {arrivalsOf} from "./arrivals.js";
import type {Distribution, RunningOptions} from "./model.js";
import {buffersOf, requireRunnable, requireSensibleOptions} from "./refusals.js";

/** One task on one model. */
export interface Work {
  readonly station: number;
  readonly mean: number;
  readonly sd: number;
}

/** A balanced line, checked and ready to run. It is plain data, so it passes between threads. */
export interface FlowLine {
  readonly stations: readonly {readonly name?: string; readonly operators: number; readonly load: number}[];
  /** The waiting places after each station but the last. */
  readonly buffers: readonly number[];
  /** Each model's work, in the order of the task table, so that every balance of a line draws the same times. */
  readonly work: readonly (readonly Work[])[];
  readonly arrivals: ModelOrder;
  readonly models?: readonly string[];
  readonly unit?: string;
  readonly distribution: Distribution;
  /** Whether any time varies. */
  readonly isRandom: boolean;
  readonly isPaced: boolean;
  /** The cycle of a paced line, or the greatest load ÷ operators of an unpaced one. */
  readonly cycleTime: number;
  readonly seed: number;
  readonly warnings: readonly string[];
}

/** Below this sd ÷ mean, a draw could not be told from the mean. */
const LEAST_CV = 1e-9;
/** At this sd ÷ mean, cutting off the normal's negative draws adds 0.4 % to its mean. */
const WIDE_NORMAL_CV = 0.5;

/** Throws an `InputError` for a line, a balance or an option that cannot be simulated. */
export function flowLine(given: Line, balance: Balance, options: RunningOptions = {}): FlowLine {
  const {cv = 0, distribution = "gamma", pace, mix, sequence, seed = 1} = options;
  requireSensibleOptions(options);
  const line = mix ? {...given, mix} : given;
  const objections = requireRunnable(line, balance);
  const buffers = buffersOf(options, balance.length);
  const {order, warnings} = arrivalsOf(line, sequence);

  const stationOf = new Map(balance.flatMap(({tasks}, station) => tasks.map((id) => [id, station])));
  const work = range(modelCount(line)).map((model) =>
    order.includes(model) ? line.tasks.flatMap((task) => workOf(task, model, cv, stationOf.get(task.id) ?? 0)) : []
  );
  const loads = work.map((own) => loadsOf(own, balance.length));
  const stations = balance.map(({name, operators = 1}, station) => ({
    ...(name !== undefined && {name}),
    operators,
    load: withoutNoise(preciseSum(order.map((model) => loads[model][station])) / order.length)
  }));
  const busiest = withoutNoise(largest(stations.map(({load, operators}) => load / operators)));
  if (!(busiest > 0)) refuse("no-work", "The models in the sequence take no time. Add one that does.");
  const isPaced = pace === "paced";
  const cycleTime = isPaced ? requirePositive(options.cycleTime ?? busiest, "The cycle time") : busiest;

  const flow = {stations, buffers, work, arrivals: order, models: line.models, unit: line.unit, distribution};
  const isRandom = work.some((own) => own.some(({sd}) => sd > 0));
  const doubts = [
    ...variationWarnings(line, options, work.flat()),
    exceeds(busiest, cycleTime) && "The cycle is shorter than the busiest station's mean time, so many units are late.",
    ...balance.map(
      ({tasks, name}, index) =>
        tasks.length === 0 && `${stationLabel({name}, index)} has no tasks, so it serves as a waiting place.`
    ),
    objections.length > 0 &&
      `The balance breaks ${count(objections.length, "rule")}, and runs as given. ${objections[0]}`
  ];
  return {
    ...flow,
    isRandom,
    isPaced,
    cycleTime,
    seed,
    warnings: [...warnings, ...doubts.filter((text) => text !== false)]
  };
}

/** The units that the line holds when every station and buffer is full. */
export function placesOf({stations, buffers}: FlowLine): number {
  return preciseSum([...stations.map(({operators}) => operators), ...buffers]);
}

/** The work of simulating one unit: a step for each station visited and each time drawn. */
export function stepsPerUnit({stations, work, arrivals}: FlowLine): number {
  const draws = work.map((own) => own.filter(({sd}) => sd > 0).length);
  return stations.length + mean(arrivals.map((model) => draws[model]));
}

function workOf(task: Task, model: number, cv: number, station: number): Work[] {
  const time = timeOf(task, model);
  const sd = (typeof task.sd === "number" ? task.sd : task.sd?.[model]) ?? cv * time;
  return time > 0 ? [{station, mean: time, sd: sd > LEAST_CV * time ? sd : 0}] : [];
}

function loadsOf(work: readonly Work[], stations: number): number[] {
  const loads = Array<number>(stations).fill(0);
  for (const own of work) loads[own.station] += own.mean;
  return loads;
}

function variationWarnings(
  {tasks}: Line,
  {cv, distribution}: RunningOptions,
  work: readonly Work[]
): (string | false)[] {
  const unmeasured = tasks.filter(({sd}) => sd === undefined).length;
  const widest = largest(work.map((own) => own.sd / own.mean));
  if (widest === 0) return ["Times are fixed, because no task has an sd and the variation (cv) is 0."];
  return [
    cv === undefined &&
      unmeasured > 0 &&
      `With no sd and no variation (cv) given, the time is fixed for ${unmeasured} of the ${tasks.length} tasks.`,
    Boolean(cv) && unmeasured === 0 && "Every task has its own sd, so the variation (cv) has no effect.",
    unmeasured > 0 && Number(cv) > 1 && `A variation (cv) of ${cv} is ${percent(Number(cv), 0)} of the mean time.`,
    distribution === "normal" &&
      widest >= WIDE_NORMAL_CV &&
      "Negative draws from the normal count as 0, which at this variation lengthens the mean times. The gamma keeps them."
  ];
}
