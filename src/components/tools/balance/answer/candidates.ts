// Every balance on offer for one question, each judged and measured.
import {attempt, type Problem} from "../../../../lib/common/errors.js";
import {assessBalance} from "../../../../lib/line/assess.js";
import type {Violation} from "../../../../lib/line/check.js";
import {currentBalance} from "../../../../lib/line/current-balance.js";
import type {MeasuredBalance} from "../../../../lib/line/indicators.js";
import type {Balance} from "../../../../lib/line/model.js";
import {balanceFrom} from "../../../../lib/line/move-task.js";
import type {BalanceResult} from "../../../../lib/line/result.js";
import {withTodaysNames} from "../../../../lib/rebalance/moves.js";
import {hasStations} from "../question/line-settings.js";
import type {Question} from "../question/question.js";
import type {BalanceKey} from "../settings.js";

/** A balance, with what its method says of it, if a method made it. */
export type Offered = MeasuredBalance &
  Partial<Pick<BalanceResult, "status" | "goal" | "proof" | "lowerBound" | "warnings">>;

export interface Candidate {
  readonly key: BalanceKey;
  /** Missing while it is being found, and when there are `problems`. */
  readonly balance?: Offered;
  readonly violations?: readonly Violation[];
  readonly problems?: readonly Problem[];
}

export type Found = Candidate & Required<Pick<Candidate, "balance">>;

export function isFound(candidate?: Candidate): candidate is Found {
  return candidate?.balance !== undefined;
}

/** Today's staffing and shape are facts, so the limits set on a new balance do not count against them. */
export function todayCandidate({line, target, options}: Question): Candidate | undefined {
  const {value, problems} = attempt(() => currentBalance(line));
  if (problems) return {key: "today", problems};
  return value && {key: "today", ...assessBalance({...line, maxOperators: undefined}, value, target, options)};
}

export function ownCandidate({line, target, options}: Question, own: Balance): Found {
  const stations = balanceFrom(line, own, target.cycleTime);
  // Only a station column gives stations names of their own.
  const named = hasStations(line)
    ? (attempt(() => withTodaysNames(line, stations)).value ?? stations)
    : stations.map(({name: _, ...station}) => station);
  return {key: "own", ...assessBalance({maxOperators: 1, shape: "straight", ...line}, named, target, options)};
}
