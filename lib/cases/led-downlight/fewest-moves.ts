// The least change to today's line that reaches the cycle time. The paper regroups the whole line afresh.
import {attempt} from "../../common/errors.js";
import {currentBalance} from "../../line/current-balance.js";
import type {Balance, Line} from "../../line/model.js";
import {movesFromToday} from "../../rebalance/moves.js";
import {rebalance} from "../../rebalance/rebalance.js";
import type {RebalancePlan} from "../../rebalance/types.js";

export interface MovesQuestion {
  readonly line: Line;
  readonly cycleTime: number;
  readonly proposal: Balance;
}

export interface FewestMoves {
  /** What the proposal moves, with its stations matched to today's as kindly as their order allows. */
  readonly proposalMoves: number;
  /** With all of today's stations. Missing if they cannot reach the cycle time. */
  readonly keepingAll?: RebalancePlan;
  /** With as few stations as the proposal, if that is fewer than today. */
  readonly closing?: RebalancePlan & {readonly closed: readonly string[]};
  /** Every search ended with a proof, for every choice of stations to close. */
  readonly isProven: boolean;
}

export function fewestMoves({line, cycleTime, proposal}: MovesQuestion): FewestMoves {
  const names = (currentBalance(line) ?? []).map(({name = ""}) => name);
  let isProven = true;
  const planClosing = (closed: readonly string[]): FewestMoves["closing"] => {
    const {value, problems} = attempt(() => rebalance(line, {cycleTime}, {close: closed, timeLimit: 1}));
    isProven &&= value ? value.status === "optimal" : problems.every(({code}) => code === "out-of-reach");
    return value && {...value, closed};
  };
  const keepingAll = planClosing([]);
  const spare = names.length - proposal.length;
  const plans = spare > 0 ? choices(names, spare).flatMap((closed) => planClosing(closed) ?? []) : [];
  const [closing] = plans.sort((a, b) => a.moves.length - b.moves.length);
  return {proposalMoves: movesFromToday(line, proposal)?.length ?? 0, keepingAll, closing, isProven};
}

function choices(items: readonly string[], size: number): string[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, index) => choices(items.slice(index + 1), size - 1).map((rest) => [item, ...rest]));
}
