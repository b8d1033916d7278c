// What the lines make in a month when task times vary. The paper assumes that they never do.
import {attempt} from "../../common/errors.js";
import {roundDown} from "../../common/numbers.js";
import {solveOptimal} from "../../exact/optimal.js";
import type {Balance, Line} from "../../line/model.js";
import {flowLine} from "../../simulation/flow-line.js";
import {runLine} from "../../simulation/simulate.js";

export interface VariationQuestion {
  readonly line: Line;
  readonly today: Balance;
  readonly proposal: Balance;
  /** Each task's standard deviation ÷ its mean. */
  readonly cv: number;
  /** The waiting places between each two stations. */
  readonly buffers: number;
  readonly minutes: number;
}

export interface MonthlyOutput {
  readonly stations: number;
  /** With fixed times. */
  readonly onPaper: number;
  readonly simulated: number;
  /** Half the width of the 95 % interval. */
  readonly margin: number;
}

export interface Variation {
  /** Missing when today's stations break the reader's precedence. */
  readonly today?: MonthlyOutput;
  readonly proposal: MonthlyOutput;
  /** The fastest balance with one station more, unless that is no faster. */
  readonly oneMore?: MonthlyOutput;
}

const RUN = {units: 10_000, warmUp: 500};

export function outputUnderVariation({line, today, proposal, cv, buffers, minutes}: VariationQuestion): Variation {
  const inMonth = (rate: number): number => roundDown(rate * minutes * 60);
  const run = (balance: Balance): MonthlyOutput => {
    const flow = flowLine(line, balance, {cv, buffers});
    const {mean, low, high} = runLine(flow, RUN).throughput;
    const onPaper = inMonth(1 / flow.cycleTime);
    return {
      stations: balance.length,
      onPaper,
      simulated: cv === 0 ? onPaper : inMonth(mean),
      margin: inMonth((high - low) / 2)
    };
  };
  const {stations} = solveOptimal(line, {stations: proposal.length + 1}, {smooth: true, timeLimit: 2});
  return {
    today: attempt(() => run(today)).value,
    proposal: run(proposal),
    oneMore: stations.length > proposal.length ? run(stations) : undefined
  };
}
