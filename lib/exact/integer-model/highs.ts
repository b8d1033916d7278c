// The only file that knows HiGHS. It is loaded on first use, because it weighs more than all the rest.
import type highsModule from "highs";
import type {Budget} from "../budget.js";
import {lpNames, toLp} from "./lp.js";
import type {BinaryModel, Variable} from "./types.js";

type Loader = typeof highsModule.default;
export type Highs = Awaited<ReturnType<Loader>>;

export interface HighsRun {
  readonly budget: Budget;
  readonly seconds: number;
  /** A feasible solution to start from. */
  readonly start?: (variable: Variable) => boolean;
  /** Called with the variables that are 1 in each better solution. */
  readonly onSolution: (ones: Variable[]) => void;
}

const loaded = new Map<string | undefined, Highs>();

export async function loadHighs(wasmUrl?: string): Promise<Highs> {
  // The package's types describe CommonJS; at run time its default export is the loader itself.
  const load = (await import("highs")).default as unknown as Loader;
  const highs = loaded.get(wasmUrl) ?? (await load(wasmUrl ? {locateFile: () => wasmUrl} : {}));
  loaded.set(wasmUrl, highs);
  return highs;
}

/** Minimises the stations. `lower` is the bound that HiGHS proved, or `Infinity` if it proved that there is no solution. */
export function runHighs(
  highs: Highs,
  model: BinaryModel,
  {budget, seconds, start, onSolution}: HighsRun
): {lower: number; isFinished: boolean} {
  const {callbackType, modelStatus} = highs.constants;
  const secondsAtFirst = budget.secondsLeft;
  return highs.withModel({format: "lp", data: toLp(model)}, (solver) => {
    // Stations come whole, so a gap of less than one is closed.
    const gaps = {mip_rel_gap: 0, mip_abs_gap: 0.99, mip_feasibility_tolerance: 1e-8};
    solver.options.set({output_flag: false, ...gaps});
    const columns: Variable[] = [];
    for (const [variable, name] of lpNames(model)) columns[solver.getColByName(name)] = variable;
    const report = (values?: Float64Array): void => {
      if (values) onSolution(columns.filter((_, at) => values[at] > 0.5));
    };
    if (start) solver.setSolution({colValue: columns.map((variable) => Number(start(variable)))});
    // Setting up has used some of the time, and HiGHS can pass its limit by about as much again on a large model.
    if (seconds < Infinity)
      solver.options.set({time_limit: Math.max(0, seconds - 2 * (secondsAtFirst - budget.secondsLeft))});
    solver.run({
      [callbackType.mipImprovingSolution]: (event) => {
        report(event.data.mip_solution);
      },
      [callbackType.mipInterrupt]: (event) => {
        if (budget.isSpent()) event.interrupt();
      }
    });
    const status = solver.getModelStatus();
    if (status === modelStatus.infeasible) return {lower: Infinity, isFinished: true};
    if (status === modelStatus.optimal) {
      report(solver.getSolution().colValue);
      return {lower: Math.round(solver.getObjectiveValue()), isFinished: true};
    }
    const isCutShort = status === modelStatus.timeLimit || status === modelStatus.interrupted;
    if (!isCutShort) throw new Error(`HiGHS ended with status ${status}.`);
    const bound = Number(solver.info.get("mip_dual_bound"));
    return {lower: Number.isFinite(bound) ? Math.ceil(bound - 1e-3) : 0, isFinished: false};
  });
}
