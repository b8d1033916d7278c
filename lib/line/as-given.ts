// Methods work in ticks. When times have more digits than ticks hold, this makes their results true all the same.

import {attempt, refuse} from "../common/errors.js";
import {count, duration, short} from "../common/format.js";
import {DEFAULT_TIME_LIMIT} from "../common/limits.js";
import {exceeds, largest, preciseSum} from "../common/numbers.js";
import {checkBalance} from "./check.js";
import {ticksRoundedUp} from "./exact-time.js";
import {type IndexedLine, indexLine} from "./indexed-line.js";
import {loadRows} from "./mix.js";
import {allowsSeveralOperators, type Line, type Target} from "./model.js";
import {operatorsFor} from "./operators.js";
import {type BalanceResult, type Bound, standing} from "./result.js";

interface Limits<Result> {
  readonly timeLimit?: number;
  readonly onProgress?: (result: Result) => void;
}

/** The rest of the time is kept for a second run, should the first one's balance not fit. */
const SHARE_OF_FIRST_RUN = 0.75;

/**
 * Runs a method on times rounded down, whose bound holds for the times as given. If its balance overloads a station
 * by the dropped digits, the method runs again on times rounded up, whose balance fits and whose bound is discarded.
 */
export function onTimesAsGiven<Result extends BalanceResult>(
  line: Line,
  target: Target,
  limits: Limits<Result>,
  method: (indexed: IndexedLine, limits: Limits<Result>) => Result
): Result {
  const began = performance.now();
  const indexed = indexLine(line);
  if (!indexed.isRounded) return method(indexed, limits);

  const fits = ({stations, cycleTime}: Result): boolean => checkBalance(line, stations, cycleTime).length === 0;
  const run = (times: IndexedLine, timeLimit: number, bound?: Bound): Result => {
    const restate = (result: Result): Result => restated(indexed, target, result, bound ?? boundOf(result));
    const onProgress = limits.onProgress && ((result: Result) => fits(result) && limits.onProgress?.(restate(result)));
    return restate(method(times, {timeLimit, onProgress}));
  };
  const {timeLimit = DEFAULT_TIME_LIMIT} = limits;
  const {cycleTime} = target;
  if (cycleTime === undefined) return run(indexed, timeLimit);
  const first = run(indexed, timeLimit * SHARE_OF_FIRST_RUN);
  if (fits(first)) return first;

  const secondsLeft = Math.max(0, timeLimit - (performance.now() - began) / 1000);
  const roundedUp = {...indexed, ticks: ticksRoundedUp(line, indexed.scale, cycleTime)};
  const {value: second} = attempt(() => run(roundedUp, secondsLeft, boundOf(first)));
  if (second && fits(second)) return second;
  return refuse(
    "no-balance-found",
    `Whether a balance fits depends on digits finer than ${tickOf(indexed)}, which the search cannot hold. ` +
      "Round the times, or lengthen the cycle time a little."
  );
}

function boundOf({lowerBound, proof}: BalanceResult): Bound {
  return {lowerBound, boundReason: proof ?? "Even with the times rounded down, no balance does better."};
}

function restated<Result extends BalanceResult>(
  indexed: IndexedLine,
  target: Target,
  result: Result,
  found: Bound
): Result {
  const plain = plainBound(indexed.line, target);
  const {proof: _, ...rest} = result;
  const verdict = standing(result, target, plain.lowerBound > found.lowerBound ? plain : found);
  const warning =
    `Some times have more digits than the search holds, so it worked in steps of ${tickOf(indexed)}. ` +
    "The balance and the bound hold for the times as given. Rounding the times may let it finish the proof.";
  return {
    ...rest,
    ...verdict,
    // A proof of smoothness would be about the rounded times only.
    ...("smoothness" in result && {smoothness: {status: "feasible", lowerBound: 0}}),
    warnings: verdict.status === "optimal" ? result.warnings : [...result.warnings, warning]
  } as Result;
}

/** The textbook bounds need no ticks, so they lose no digits. */
function plainBound(line: Line, {cycleTime, stations, operators}: Target): Bound {
  const rows = loadRows(line);
  const work = largest(rows.map(preciseSum));
  if (cycleTime === undefined) {
    const longest = largest(rows.map(largest)) / Number(line.maxOperators ?? 1);
    const share = work / (stations ?? operators);
    const what = longest > share ? "the longest task" : "an even share of the work";
    return {lowerBound: Math.max(longest, share), boundReason: `No cycle can be shorter than ${what} allows.`};
  }
  const long = largest(rows.map((row) => row.filter((time) => exceeds(2 * time, cycleTime)).length));
  const byWork = operatorsFor(work, cycleTime);
  return long > byWork && !allowsSeveralOperators(line)
    ? {
        lowerBound: long,
        boundReason: `${count(long, "task")} take more than half the cycle, so no two share a station.`
      }
    : {lowerBound: byWork, boundReason: `${duration(work, line.unit)} of work fills ${count(byWork, "cycle")}.`};
}

function tickOf({scale, line}: IndexedLine): string {
  return `${short(1 / scale, 15)}${line.unit ? ` ${line.unit}` : ""}`;
}
