// A balance in words and tables.
import {count, duration, fixed, listed, percent, short} from "../common/format.js";
import {largest, roundDown} from "../common/numbers.js";
import type {ModelResult} from "../exact/integer-model/solve.js";
import type {OptimalResult} from "../exact/optimal-result.js";
import type {Indicators, LoadedStation, MeasuredBalance} from "../line/indicators.js";
import type {Line} from "../line/model.js";
import type {BalanceResult} from "../line/result.js";
import {type Column, pairs, paragraph, table} from "./text-layout.js";

type Shown = BalanceResult & Partial<Pick<OptimalResult, "smoothness"> & Pick<ModelResult, "cycleTimes">>;

const MOST_DECIMALS = 4;

export function balanceText(title: string, line: Line, result: Shown, width: number): string[] {
  const {cycleTime, cycleTimes = [], models = []} = result;
  const pace = cycleTimes.some((own) => own !== cycleTime)
    ? `cycle times of ${listed(cycleTimes.map((own) => duration(own, line.unit)))}`
    : `a cycle time of ${duration(cycleTime, line.unit)}`;
  const heading = `${title}: ${staffing(result)} at ${pace}`;
  const perModel: Column<Indicators & {name: string}>[] = [
    ["Model", ({name}) => name, "text"],
    [timed("Work", line), ({workContent}) => short(workContent)],
    ...INDICATOR_COLUMNS
  ];
  return [
    heading,
    stationTable(line, result, width),
    pairs(indicatorRows(line, result), width),
    ...(models.length > 1 ? [table(models, perModel, width)] : []),
    paragraph(standing(line, result), width)
  ];
}

/** "4 stations", or where some have several operators, "18 operators on 9 stations". */
export function staffing({stations, operators}: MeasuredBalance): string {
  const places = count(stations.length, "station");
  return stations.every((station) => station.operators === 1) ? places : `${count(operators, "operator")} on ${places}`;
}

export const INDICATOR_COLUMNS: readonly Column<Indicators>[] = [
  ["Efficiency", ({efficiency}) => percent(efficiency)],
  ["Balance delay", ({balanceDelay}) => percent(balanceDelay)],
  ["Smoothness", ({smoothnessIndex}) => fixed(smoothnessIndex, 3)]
];

/** A heading with the line's unit. */
export function timed(heading: string, {unit}: {readonly unit?: string}): string {
  return unit ? `${heading} (${unit})` : heading;
}

/** Writes numbers with as many decimals as any of `values` needs, so that a column of them lines up. */
export function alignedLike(values: readonly number[]): (value: number) => string {
  const decimals = largest([0, ...values.map((value) => short(value, MOST_DECIMALS).split(".")[1]?.length ?? 0)]);
  return (value) => fixed(value, decimals);
}

/** Whether the result is proven, and why or how far off it may be. */
export function standing({unit}: Line, {status, proof, goal, objective, lowerBound, smoothness}: Shown): string {
  if (status === "optimal")
    return `Proven optimal: ${goal}. ${proof}${smoothness?.status === "optimal" ? " It is also proven to be the smoothest." : ""}`;
  const bound =
    objective === "cycleTime"
      ? `a cycle shorter than ${duration(roundDown(lowerBound, 6), unit)}`
      : `fewer than ${count(lowerBound, objective === "stations" ? "station" : "operator")}`;
  return `Not proven optimal. No balance has ${bound}.`;
}

export function stationTable(line: Line, {stations, cycleTime}: MeasuredBalance, width: number): string {
  const time = alignedLike([cycleTime, ...stations.flatMap(({load, loads}) => [load, ...loads])]);
  const zoneOf = new Map(line.tasks.map(({id, zone}) => [id, zone]));
  const models = line.models && line.models.length > 1 ? line.models : [];
  const hasOneLoad = models.length === 0 || line.mix !== undefined;
  const tasksOf = ({tasks, back}: LoadedStation): string => {
    const out = tasks.filter((id) => !back.includes(id)).join(", ");
    return [out, back.length > 0 && `return leg: ${back.join(", ")}`].filter(Boolean).join("; ");
  };
  const columns: (Column<LoadedStation> | false)[] = [
    ["Station", ({name}, index) => name ?? index + 1],
    ["Place", ({place}) => place ?? ""],
    ["Zone", ({tasks}) => tasks.map((id) => zoneOf.get(id)).find(Boolean) ?? "", "text"],
    stations.some(({operators}) => operators !== 1) && ["Operators", ({operators}) => operators],
    hasOneLoad && [timed(line.mix ? "Mix load" : "Load", line), ({load}) => time(load)],
    hasOneLoad && [timed("Idle", line), ({load, operators}) => time(operators * cycleTime - load)],
    ...models.map((name, model): Column<LoadedStation> => [timed(name, line), ({loads}) => time(loads[model])]),
    ["Machines", ({machines}) => machines.join(", "), "text"],
    ["Tasks", tasksOf, "text"]
  ];
  return table(stations, columns, width);
}

function indicatorRows({unit, mix}: Line, result: BalanceResult): [string, string][] {
  const {efficiencyBasis, smoothnessBasis, ...choices} = result.conventions;
  const averaged = mix ? ", weighted by the mix" : (result.models?.length ?? 0) > 1 ? ", mean of the models" : "";
  const against = (basis: unknown): string =>
    `(against the ${basis === "cycle" ? "cycle time" : "busiest station"}${averaged})`;
  const dashed = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const used = Object.entries(choices).map(([name, value]) =>
    value === true ? dashed(name) : `${dashed(name)} ${value}`
  );
  const rows: [string, string][] = [
    ["Efficiency", `${percent(result.efficiency)} ${against(efficiencyBasis)}`],
    ["Balance delay", percent(result.balanceDelay)],
    ["Idle time", duration(result.idleTime, unit)],
    ["Smoothness index", `${fixed(result.smoothnessIndex, 3)} ${against(smoothnessBasis)}`],
    ["Conventions", used.join(", ")]
  ];
  return rows.filter(([, value]) => value);
}
