import {type ParallelLine, parallelStations} from "../../capacity/parallel-stations.js";
import {largest, sum} from "../../common/numbers.js";
import {solveOptimal} from "../../exact/optimal.js";
import {applyRule, type RuleResult} from "../../heuristics/apply-rule.js";
import {type MeasuredBalance, measureBalance, outputRate} from "../../line/indicators.js";
import type {Balance, Line} from "../../line/model.js";
import type {BalanceResult} from "../../line/result.js";
import {lazily} from "../lazily.js";
import type {Product} from "./data.js";
import {type GarmentInputs, type Precedence, stationKey} from "./inputs.js";

export const HOUR = 3600;

/** A balance with the units an hour that its busiest station allows. */
export type Rated<Measured> = Measured & {readonly output: number};

/** The paper measures every balance against its busiest station. */
export interface ProductLines {
  readonly line: Line;
  /** One element a station. */
  readonly before: Rated<MeasuredBalance>;
  readonly after: Rated<RuleResult>;
  /** The machines at each station of `after`, and what they make. */
  readonly machines: readonly number[];
  readonly parallel: ParallelLine;
  /** `after`, with an operator at each machine. */
  readonly staffed: Rated<MeasuredBalance>;
  /** The shortest cycle for as many operators, regrouped freely. */
  readonly bestStaffed: Rated<BalanceResult>;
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
  const rated = <Measured extends MeasuredBalance>(balance: Measured): Rated<Measured> => ({
    ...balance,
    output: outputRate(balance.busiestLoad, HOUR)
  });
  const line = productLine(product, inputs.precedence);
  // Taking a column's elements in number order is what gives all three printed balances.
  const regroup = (): RuleResult =>
    applyRule(
      line,
      {cycleTime: inputs.cycleTimes[product.id]},
      {
        method: "kilbridge-wester",
        tieBreak: "table-order",
        onMisfit: "close",
        efficiencyBasis: "busiest",
        explain: true
      }
    );
  const measure = (balance: Balance): Rated<MeasuredBalance> => rated(measureBalance(line, balance));
  const best = (precedence: Precedence): Rated<BalanceResult> =>
    rated(solveOptimal(productLine(product, precedence), {stations: lines.after.stations.length}, {smooth: true}));
  const lines: ProductLines = lazily<ProductLines>({
    line: () => line,
    before: () => measure(line.tasks.map(({id}) => ({tasks: [id]}))),
    after: () => rated(regroup()),
    machines: () => lines.after.stations.map((_, index) => inputs.machines[stationKey(product.id, index + 1)] ?? 1),
    parallel: () =>
      parallelStations(
        lines.after.stations.map(({load}) => load),
        lines.machines,
        HOUR
      ),
    staffed: () => measure(lines.after.stations.map(({tasks}, index) => ({tasks, operators: lines.machines[index]}))),
    best: () => lazily({inferred: () => best("inferred"), chain: () => best("chain")}),
    bestStaffed: () => rated(balanceOperators(line, lines.machines))
  });
  return lines;
}

/** The most operators at one station that we assume, unless the reader has put more there. */
const MOST_AT_A_STATION = 3;

export function mostOperators(machines: readonly number[]): number {
  return largest([MOST_AT_A_STATION, ...machines]);
}

function balanceOperators(line: Line, machines: readonly number[]): BalanceResult {
  return solveOptimal({...line, maxOperators: mostOperators(machines)}, {operators: sum(machines)}, {timeLimit: 1});
}
