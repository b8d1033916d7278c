import {allocateMachines, type ParallelLine, parallelStations} from "../../capacity/parallel-stations.js";
import {sum} from "../../common/numbers.js";
import {solveOptimal} from "../../exact/optimal.js";
import {applyRule, type RuleResult} from "../../heuristics/apply-rule.js";
import {type MeasuredBalance, measureBalance, outputRate} from "../../line/indicators.js";
import type {Line} from "../../line/model.js";
import type {BalanceResult} from "../../line/result.js";
import type {Product} from "./data.js";
import {type GarmentInputs, type Precedence, stationKey} from "./inputs.js";

export const HOUR = 3600;

/** A balance with the units an hour that its busiest station allows, at one machine a station. */
export type Rated<Balance> = Balance & {readonly output: number};

/** The paper measures every balance against its busiest station. */
export interface ProductLines {
  readonly line: Line;
  /** One element a station. */
  readonly before: Rated<MeasuredBalance>;
  readonly after: Rated<RuleResult>;
  /** The machines at each station of `after`, and what they make. */
  readonly machines: readonly number[];
  readonly parallel: ParallelLine;
  /** As many machines, at the stations where they help most. */
  readonly bestMachines: readonly number[];
  readonly bestParallel: ParallelLine;
  /** The shortest cycle with as many stations as `after`. */
  readonly best: Readonly<Record<Precedence, Rated<BalanceResult>>>;
}

export function productLine({elements}: Product, precedence: Precedence): Line {
  const tasks = elements.map(({id, name, time, inferred_predecessors: inferred}, index) => {
    const chain = index > 0 ? [elements[index - 1].id] : [];
    return {id, ...(name && {name}), time, predecessors: precedence === "chain" ? chain : inferred};
  });
  return {tasks, unit: "s"};
}

export function productLines(product: Product, inputs: GarmentInputs): ProductLines {
  const rated = <Balance extends MeasuredBalance>(balance: Balance): Rated<Balance> => ({
    ...balance,
    output: outputRate(balance.busiestLoad, HOUR)
  });
  const line = productLine(product, inputs.precedence);
  // Taking a column's elements in number order is what gives all three printed balances.
  const after = applyRule(
    line,
    {cycleTime: inputs.cycleTimes[product.id]},
    {method: "kilbridge-wester", tieBreak: "table-order", onMisfit: "close", efficiencyBasis: "busiest", explain: true}
  );
  const loads = after.stations.map(({load}) => load);
  const machines = loads.map((_, index) => inputs.machines[stationKey(product.id, index + 1)] ?? 1);
  const bestMachines = allocateMachines(loads, sum(machines));
  const best = (precedence: Precedence): Rated<BalanceResult> =>
    rated(solveOptimal(productLine(product, precedence), {stations: loads.length}, {smooth: true}));
  return {
    line,
    before: rated(
      measureBalance(
        line,
        line.tasks.map(({id}) => ({tasks: [id]}))
      )
    ),
    after: rated(after),
    machines,
    parallel: parallelStations(loads, machines, HOUR),
    bestMachines,
    bestParallel: parallelStations(loads, bestMachines, HOUR),
    best: {inferred: best("inferred"), chain: best("chain")}
  };
}
