import {InputError, refuse} from "../common/errors.js";
import {count, listed} from "../common/format.js";
import {largest} from "../common/numbers.js";
import {seededRandom} from "../common/random.js";
import {onTimesAsGiven} from "../line/as-given.js";
import {type BundledLine, bundleTasks} from "../line/bundles.js";
import {requireBalanceable} from "../line/clashes.js";
import {fromTicks, toTicks} from "../line/exact-time.js";
import type {IndexedLine} from "../line/indexed-line.js";
import {allowsSeveralOperators, hasPlaces, type Line, type Target} from "../line/model.js";
import {type BalanceResult, judgedResult} from "../line/result.js";
import {taskProblem} from "../line/validate.js";
import {bestTrialSeed, trialCount} from "./comsoal.js";
import {type Filling, type FillOptions, fillStations} from "./fill-stations.js";
import {findCapacity} from "./find-capacity.js";
import {evenOut} from "./moodie-young.js";
import {conventionsOf, type Rule, type RuleConventions, type RuleOptions, ruleConventions} from "./options.js";
import {rankBundles} from "./priorities.js";
import {idsIn, stepRecorder} from "./record-steps.js";
import {leastCapacity, simpleBound, workTicks} from "./simple-bounds.js";
import type {Step} from "./steps.js";

export interface RuleResult extends BalanceResult {
  readonly method: Rule;
  /** Present when `explain` was asked for. */
  readonly steps?: readonly Step[];
}

/** A filling with a way to run it again under observation. */
interface Run extends Filling {
  readonly deadlinesFirst: boolean;
  repeat(observe: FillOptions["observe"]): void;
}

const WARNINGS = {
  deadlinesFirst: "The rule's own order missed a latest place, so tasks with earlier latest places went first.",
  cutShort: "Phase 2 stopped early on this large line, so some transfers and trades were not tried."
};

/**
 * Balances a line by one of the taught rules. `rankBundles` says in which order each takes the tasks.
 *
 * @example
 * ```js
 * import {balance} from "taktbook";
 *
 * const tasks = [
 *   {id: "A", time: 2, predecessors: []},
 *   {id: "B", time: 6, predecessors: []},
 *   {id: "C", time: 5, predecessors: ["A"]},
 *   {id: "D", time: 3, predecessors: []}
 * ];
 * for (const method of ["rpw", "kilbridge-wester", "largest-candidate", "shortest-time", "most-followers", "fewest-followers"]) {
 *   const {stations} = balance({tasks}, {cycleTime: 10}, {method});
 *   console.log(method, stations.map((station) => station.tasks.join("")).join(" | "));
 * }
 * ```
 * ```text
 * rpw AB | CD
 * kilbridge-wester BD | AC
 * largest-candidate BD | AC
 * shortest-time ADC | B
 * most-followers AB | CD
 * fewest-followers BD | AC
 * ```
 */
export function applyRule(line: Line, target: Target, options: RuleOptions): RuleResult {
  return onTimesAsGiven(line, target, {}, (indexed) => applyRuleInTicks(indexed, target, options));
}

/** `applyRule` on times that are already ticks, for a search that wants a first balance. */
export function applyRuleInTicks(indexed: IndexedLine, target: Target, options: RuleOptions): RuleResult {
  const {line} = indexed;
  const {method} = options;
  const conventions = ruleConventions(options);
  const bundled = bundleTasks(indexed);
  requireBalanceable(indexed, bundled, target);
  requireTaught(line);

  const {order, priorities} = rankBundles(indexed, bundled, method, conventions);
  const trials = method === "comsoal" ? trialCount(line.tasks.length) : 1;
  const runAt = (capacity: number): Run => runRule(bundled, capacity, {method, conventions, order, trials});
  const run = runAt(capacityFor(target, indexed, bundled, runAt, trials));
  if (run.missed !== undefined) throw missedPlace(indexed, bundled, run.missed);

  const busiestLoad = (): number => fromTicks(largest(run.stations.flatMap(({loads}) => loads)), indexed.scale);
  const recorder = options.explain && stepRecorder(indexed, bundled, priorities, target.cycleTime ?? busiestLoad());
  if (recorder) run.repeat(recorder.recordChoice);
  const warnings = run.deadlinesFirst ? [WARNINGS.deadlinesFirst] : [];
  const observeExchange = recorder ? recorder.recordExchange : undefined;
  if (method === "moodie-young" && !evenOut(bundled, run.stations, conventions.trades, observeExchange))
    warnings.push(WARNINGS.cutShort);

  const showsPlaces = hasPlaces(line);
  const answer = {
    method,
    balance: run.stations.map(({bundles, place}) => ({
      tasks: idsIn(indexed, bundled, bundles),
      ...(showsPlaces && {place})
    })),
    ...simpleBound(indexed, bundled, target),
    conventions: {...conventionsOf(method, conventions), ...(method === "comsoal" && {trials})},
    warnings
  };
  return {...judgedResult(indexed, target, answer, options), method, ...(recorder && {steps: recorder.steps})};
}

/** The rules were published for a straight line with one operator a station. */
function requireTaught(line: Line): void {
  const untaught = [
    allowsSeveralOperators(line) && "several operators a station",
    line.maxMachines !== undefined && "a limit on machines",
    line.shape === "u" && "a U-line"
  ].filter((ability) => ability !== false);
  if (untaught.length > 0)
    refuse("unsupported", `The taught rules do not cover ${listed(untaught)}. Use the optimal method.`);
}

function runRule(
  bundled: BundledLine,
  capacity: number,
  rule: {method: Rule; conventions: RuleConventions; order: readonly number[]; trials: number}
): Run {
  const {method, conventions, order, trials} = rule;
  const attempt = (deadlinesFirst: boolean): Run => {
    const fill = (seed?: number, observe?: FillOptions["observe"]): Filling => {
      const random = seed === undefined ? undefined : seededRandom(seed);
      const closesAtMisfit = conventions.onMisfit === "close";
      return fillStations(bundled, capacity, {order, closesAtMisfit, deadlinesFirst, random, observe});
    };
    const seed = method === "comsoal" ? bestTrialSeed(fill, conventions.seed, trials) : undefined;
    return {...fill(seed), deadlinesFirst, repeat: (observe) => fill(seed, observe)};
  };
  const plain = attempt(false);
  if (plain.missed === undefined) return plain;
  const hurried = attempt(true);
  return {...hurried, nextCapacity: Math.min(plain.nextCapacity, hurried.nextCapacity)};
}

function capacityFor(
  target: Target,
  indexed: IndexedLine,
  bundled: BundledLine,
  runAt: (capacity: number) => Filling,
  trials: number
): number {
  if (target.cycleTime !== undefined) return toTicks(target.cycleTime, indexed.scale);
  const stations = target.stations ?? target.operators;
  const size = bundled.bundles.length;
  const effortPerFill = trials * size * (size + 100);
  const span = {least: leastCapacity(indexed, bundled, stations), most: workTicks(indexed), effortPerFill};
  return (
    findCapacity(runAt, stations, span) ??
    refuse(
      "rule-cannot-honour",
      `This rule cannot keep the line's restrictions with ${count(stations, "station")} at any cycle time. ` +
        "Allow more stations, or use the optimal method, which finds a balance if there is one."
    )
  );
}

function missedPlace({line}: IndexedLine, {bundles}: BundledLine, missed: number): InputError {
  const {tasks, latest} = bundles[missed];
  const text = `must be done by place ${latest}, and this rule left no room for it there. Use the optimal method, which finds a balance if there is one.`;
  return new InputError([taskProblem(line.tasks[tasks[0]], "rule-cannot-honour", text)]);
}
