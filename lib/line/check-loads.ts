// The judge's checks of time and staffing. They add up the times as given, never the ticks that methods work in.
import {count, duration, short} from "../common/format.js";
import {exceeds, largest, preciseSum, range} from "../common/numbers.js";
import {type Balance, type Line, longestTime, modelCount, stationLabel, type Task, timeOf} from "./model.js";
import type {Violation} from "./violation.js";

type Stations = readonly (readonly Task[])[];
type CycleTime = number | readonly number[];

export function loadViolations(line: Line, balance: Balance, stations: Stations, cycleTime: CycleTime): Violation[] {
  const {mix, models = [], maxOverload = Infinity, unit} = line;
  const cycleOf = (model: number): number => (typeof cycleTime === "number" ? cycleTime : cycleTime[model]);
  return balance.flatMap(({tasks, operators = 1}, index) => {
    const loads = range(modelCount(line)).map((model) =>
      preciseSum(stations[index].map((task) => timeOf(task, model)))
    );
    const check = (rule: Violation["rule"], load: number, on: string, cycle: number, over = 0): Violation[] => {
      if (!exceeds(load, operators * cycle * (1 + over))) return [];
      const limit =
        operators === 1
          ? `the cycle time of ${duration(cycle, unit)}`
          : `the ${duration(operators * cycle, unit)} that its ${short(operators)} operators have`;
      const margin = over > 0 ? `${short(100 * over, 2)}\u00a0% over ` : "";
      const message = `${stationLabel(balance[index], index)} takes ${duration(load, unit)}${on}, more than ${margin}${limit}.`;
      return [{rule, message, tasks, station: index + 1}];
    };
    if (!mix)
      return loads.flatMap((load, model) =>
        check("cycle-time", load, models.length > 0 ? ` on ${models[model]}` : "", cycleOf(model))
      );
    const average = overMix(line, (model) => loads[model]);
    return [
      ...check("cycle-time", average, " on average over the mix", overMix(line, cycleOf)),
      ...models.flatMap((name, model) =>
        mix[name] > 0 ? check("overload", loads[model], ` on ${name}`, cycleOf(model), maxOverload) : []
      )
    ];
  });
}

export function operatorViolations(
  line: Line,
  balance: Balance,
  stations: Stations,
  cycleTime?: CycleTime
): Violation[] {
  const {maxOperators} = line;
  const objection = (operators: number, tasks: readonly Task[]): string | undefined => {
    if (!(operators > 0)) return "needs at least one";
    if (maxOperators === undefined) return undefined;
    if (!Number.isInteger(operators)) return "needs a whole number";
    if (maxOperators !== "needed") return operators > maxOperators ? `may have ${maxOperators}` : undefined;
    if (typeof cycleTime !== "number" || operators === 1) return undefined;
    const times = tasks.map((task) => (line.mix ? overMix(line, (model) => timeOf(task, model)) : longestTime(task)));
    return exceeds(largest(times), (operators - 1) * cycleTime, 1e-14) ? undefined : "none of its tasks needs so many";
  };
  return balance.flatMap(({tasks, operators = 1}, index): Violation[] => {
    const text = objection(operators, stations[index]);
    const message = text && `${stationLabel(balance[index], index)} has ${count(operators, "operator")}, and ${text}.`;
    return message ? [{rule: "operators", message, tasks, station: index + 1}] : [];
  });
}

function overMix({mix = {}, models = []}: Line, figureOf: (model: number) => number): number {
  const demands = models.map((name) => mix[name]);
  return preciseSum(demands.map((demand, model) => demand * figureOf(model))) / preciseSum(demands);
}
