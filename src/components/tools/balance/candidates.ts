// Every balance on offer for one question, each judged and measured.

import {attempt, type Problem} from "../../../lib/common/errors.js";
import {count, duration} from "../../../lib/common/format.js";
import type {OptimalResult} from "../../../lib/exact/optimal.js";
import {RULES} from "../../../lib/heuristics/options.js";
import {assessBalance, gapBetween, objectiveOf} from "../../../lib/line/assess.js";
import type {Violation} from "../../../lib/line/check.js";
import {currentBalance} from "../../../lib/line/current-balance.js";
import type {MeasuredBalance} from "../../../lib/line/indicators.js";
import type {Balance} from "../../../lib/line/model.js";
import {type Assignment, balanceFrom} from "../../../lib/line/move-task.js";
import type {BalanceResult} from "../../../lib/line/result.js";
import type {JobState} from "../../solver/background-job.js";
import type {Question} from "./question.js";
import type {RuleOutcomes} from "./rules-worker.js";
import type {BalanceKey} from "./settings.js";

export interface Candidate {
  readonly key: BalanceKey;
  /** Missing while it is being found, and when there are `problems`. */
  readonly balance?: MeasuredBalance & Partial<BalanceResult>;
  readonly violations?: readonly Violation[];
  readonly problems?: readonly Problem[];
}

export type Found = Candidate & Required<Pick<Candidate, "balance">>;

/** A balance on show, with what it is compared with. */
export interface Scene extends Question {
  readonly shown: Found;
  readonly optimum?: Candidate["balance"];
  readonly today?: Candidate["balance"];
}

/** Whether drawing it takes long enough to be felt. */
export function isLarge(scene?: Scene): boolean {
  return (scene?.line.tasks.length ?? 0) > 150;
}

export function methodCandidates(
  search: JobState<Question, OptimalResult>,
  rules: JobState<Question, RuleOutcomes>
): Candidate[] {
  const outcomes = (rules.isCurrent && rules.answer?.value) || {};
  const optimum = search.isCurrent && !search.problems ? search.answer?.value : undefined;
  const cancelled = [{code: "cancelled", message: "The search was cancelled before it found a balance."}];
  return [
    {
      key: "optimal",
      balance: optimum,
      problems: search.phase === "cancelled" && !optimum ? cancelled : search.problems
    },
    ...RULES.map((key) => ({key, balance: outcomes[key]?.value, problems: outcomes[key]?.problems ?? rules.problems}))
  ];
}

export function todayCandidate(question: Question): Candidate[] {
  const {value, problems} = attempt(() => currentBalance(question.line));
  if (problems) return [{key: "today", problems}];
  return value ? [judged("today", question, value)] : [];
}

export function ownCandidate(question: Question, own?: Assignment): Candidate[] {
  return own ? [judged("own", question, balanceFrom(question.line, own))] : [];
}

function judged(key: BalanceKey, {line, target, options}: Question, stations: Balance): Found {
  return {key, ...assessBalance(line, stations, target, options)};
}

/** How a balance stands against the optimum, in a few words. */
export function standing(
  {balance, violations = [], key}: Found,
  {line, target, optimum}: Omit<Scene, "shown">
): {text: string; tone: "good" | "caution" | "bad"} {
  if (violations.length > 0) return {text: `Breaks ${count(violations.length, "rule")}`, tone: "bad"};
  const isOptimal = balance.status === "optimal" || objectiveOf(balance, target) === optimum?.lowerBound;
  if (isOptimal) return {text: "Proven optimal", tone: "good"};
  const gap = optimum ? gapBetween(balance, optimum, target) : 0;
  if (gap <= 0) return {text: key === "optimal" ? "Best found, not proven" : "Not proven", tone: "caution"};
  const amount = target.cycleTime === undefined ? duration(gap, line.unit) : count(gap, "station");
  return {text: `${amount} over the ${optimum?.status === "optimal" ? "optimum" : "best found"}`, tone: "caution"};
}
