// From a line and the settings to what is simulated.
import {attempt, type Outcome, refuse} from "../../../lib/common/errors.js";
import {largest, withoutNoise} from "../../../lib/common/numbers.js";
import {quoted} from "../../../lib/io/reading.js";
import {currentBalance} from "../../../lib/line/current-balance.js";
import type {Balance, Line} from "../../../lib/line/model.js";
import {inWholeRepeats, warmUpFor} from "../../../lib/simulation/engine/run.js";
import {type FlowLine, flowLine, stepsPerUnit} from "../../../lib/simulation/flow-line.js";
import type {SimulationOptions, SimulationResult} from "../../../lib/simulation/model.js";
import {simulateFlow} from "../../../lib/simulation/simulate.js";
import type {Settings} from "./settings.js";

export interface Question {
  /** As the table has it, before any scaling of its deviations. */
  readonly line: Line;
  readonly stations: Balance;
  readonly flow: FlowLine;
  readonly rival?: Outcome<FlowLine>;
  readonly options: Pick<SimulationOptions, "cv" | "units" | "complete">;
  readonly bottleneckTime: number;
  /** The cycle time that the user set, or else the bottleneck time. */
  readonly cycleTime: number;
}

const QUICK = {steps: 4e4, mostSteps: 2e6, fewestUnits: 200, mostUnits: 4000};

/** A table without stations has one for each row. */
export function stationsOf(line: Line): Balance {
  return currentBalance(line) ?? line.tasks.map(({id}) => ({name: id, tasks: [id]}));
}

/** Throws an `InputError` for what cannot be simulated. */
export function questionOf(line: Line, settings: Settings, sequence?: readonly string[], against?: Balance): Question {
  const {pace, distribution, seed, units, spread} = settings;
  const stations = stationsOf(line);
  const scale = (sd: number): number => (sd * spread) / 100;
  const tasks = line.tasks.map((task) => ({
    ...task,
    sd: typeof task.sd === "number" ? scale(task.sd) : task.sd?.map(scale)
  }));
  const cv = tasks.some(({sd}) => sd === undefined) ? settings.cv / 100 : undefined;
  const buffers = pace === "paced" ? 0 : buffersOf(settings);
  const options = {cv, pace, distribution, seed, buffers, sequence, cycleTime: settings.cycle || undefined};
  const flow = flowLine({...line, tasks}, stations, options);
  const bottleneckTime = withoutNoise(largest(flow.stations.map(({load, operators}) => load / operators)));
  return {
    line,
    stations,
    flow,
    rival: against && attempt(() => flowLine({...line, tasks}, against, options)),
    options: {cv, units, complete: withoutNoise(settings.complete / 100)},
    bottleneckTime,
    cycleTime: settings.cycle || bottleneckTime
  };
}

/** A run short enough to follow a slider, or nothing for a line so large that none is. */
export function firstEstimate({flow, rival, options}: Question): SimulationResult | undefined {
  const steps = stepsPerUnit(flow);
  const units = inWholeRepeats(flow, Math.max(QUICK.fewestUnits, Math.min(QUICK.mostUnits, QUICK.steps / steps)));
  if (steps * (units + warmUpFor(flow, units)) > QUICK.mostSteps) return undefined;
  return simulateFlow(flow, {...options, units}, rival?.value);
}

function buffersOf({buffers, gapBuffers}: Settings): number | number[] {
  const sizes = gapBuffers.split(/[\s,;]+/).filter(Boolean);
  if (!sizes.every((size) => /^\d+$/.test(size)))
    refuse("bad-buffers", `The places in each gap are ${quoted(gapBuffers)}. Give whole numbers, as in 1, 0, 2.`);
  return sizes.length === 0 ? buffers : sizes.map(Number);
}
