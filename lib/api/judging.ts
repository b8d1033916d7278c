// The exports that judge, measure and explain a balance.
import {refuse, refuseAll} from "../common/errors.js";
import {count} from "../common/format.js";
import {type StepContext, describeStep as stepInWords} from "../heuristics/explain.js";
import {RULES} from "../heuristics/options.js";
import type {Step} from "../heuristics/steps.js";
import {checkBalance as judge, type Violation} from "../line/check.js";
import {type IndicatorOptions, type MeasuredBalance, measureBalance as measure} from "../line/indicators.js";
import {withLineOptions} from "../line/line-options.js";
import {type Balance, type Line, type LineOptions, modelCount} from "../line/model.js";
import {measurementProblems} from "../line/validate.js";
import {
  checked,
  checkedOptions,
  FINITE,
  fields,
  type Kind,
  listOf,
  oneOf,
  optional,
  POSITIVE,
  TEXT
} from "./arguments.js";
import {BASIS_OPTIONS, checkedBalance, checkedLine, LINE_OPTIONS} from "./line-arguments.js";

/**
 * Lists in words every rule that a balance breaks, judging the times as given. An empty list means it is feasible.
 * `cycleTime` may be one for each model, and without it loads are not checked. Stations may have any number of
 * operators and a return leg, unless `maxOperators` or `shape` says otherwise.
 *
 * @example
 * ```js
 * import {checkBalance} from "taktbook";
 *
 * const line = {tasks: [{id: "A", time: 6, predecessors: []}, {id: "B", time: 5, predecessors: ["A"]}]};
 * for (const {rule} of checkBalance(line, [{tasks: ["B", "A"]}], 10)) console.log(rule);
 * ```
 * ```text
 * precedence
 * cycle-time
 * ```
 */
export function checkBalance(
  line: Line,
  stations: Balance,
  cycleTime?: number | readonly number[],
  options?: LineOptions
): Violation[] {
  const measurable = measurableLine(line, checkedOptions(LINE_OPTIONS, options));
  const cycle = checked("cycleTime", optional(Array.isArray(cycleTime) ? listOf(POSITIVE) : POSITIVE), cycleTime);
  const models = modelCount(measurable);
  if (Array.isArray(cycle) && cycle.length !== models)
    refuse(
      "bad-argument",
      `cycleTime lists ${count(cycle.length, "time")} for ${count(models, "model")}. Give one for each.`
    );
  return judge(measurable, checkedBalance(stations), cycle);
}

/**
 * The loads and indicators of any balance, feasible or not. Without a cycle time, it runs at the shortest that its
 * stations allow.
 *
 * @example
 * ```js
 * import {measureBalance} from "taktbook";
 *
 * const line = {tasks: [{id: "A", time: 6, predecessors: []}, {id: "B", time: 20, predecessors: ["A"]}]};
 * const {cycleTime, operators, idleTime} = measureBalance(line, [{tasks: ["A"]}, {tasks: ["B"], operators: 2}]);
 * console.log(cycleTime, operators, idleTime);
 * ```
 * ```text
 * 10 3 4
 * ```
 */
export function measureBalance(
  line: Line,
  stations: Balance,
  options?: IndicatorOptions & LineOptions & {readonly cycleTime?: number}
): MeasuredBalance {
  const known = checkedOptions({...LINE_OPTIONS, ...BASIS_OPTIONS, cycleTime: POSITIVE}, options);
  const measurable = measurableLine(line, known);
  const balance = checkedBalance(stations);
  if (balance.length === 0) refuse("bad-argument", "stations is empty. Give at least one station.");
  return measure(measurable, balance, known);
}

// A loop in precedence or an unknown predecessor keeps a line from being balanced, but not from being judged.
function measurableLine(line: Line, options: LineOptions): Line {
  const whole = withLineOptions(checkedLine(line), options);
  refuseAll(measurementProblems(whole));
  return whole;
}

const TASKS = listOf(TEXT, "a list of task ids");
const CANDIDATE = fields({tasks: TASKS, time: FINITE, priority: FINITE});
const DECISION = {station: FINITE, candidates: listOf(CANDIDATE), load: FINITE, timeLeft: FINITE};
const PAIR = {from: FINITE, to: FINITE, loads: listOf(FINITE), goal: FINITE};
const STEP_FIELDS: Readonly<Record<Step["kind"], Record<string, Kind>>> = {
  assign: {
    ...DECISION,
    winner: CANDIDATE,
    decidedBy: oneOf(["priority", "tie-break", "no-rival", "deadline", "chance"])
  },
  close: {...DECISION, reason: oneOf(["nothing-fits", "first-misfit", "finished"])},
  move: {...PAIR, tasks: TASKS, inExchangeFor: TASKS, shift: FINITE},
  settle: PAIR
};

/**
 * One of a rule's steps, in a sentence or two. A rule returns its steps when asked to `explain`.
 *
 * @example
 * ```js
 * import {balance, describeStep} from "taktbook";
 *
 * const line = {tasks: [{id: "A", time: 6, predecessors: []}]};
 * const result = balance(line, {cycleTime: 9}, {method: "rpw", explain: true});
 * console.log(describeStep(result.steps[0], result));
 * ```
 * ```text
 * Task A (6) joins station 1: it is the only task ready. 3 is left.
 * ```
 */
export function describeStep(step: Step, result: StepContext, unit?: string): string {
  checked("step", fields({kind: oneOf(Object.keys(STEP_FIELDS))}, "one of a result's steps"), step);
  checked("step", fields(STEP_FIELDS[step.kind]), step);
  checked(
    "result",
    fields({method: oneOf(RULES), conventions: fields({})}, "the result that the step came from"),
    result
  );
  return stepInWords(step, result, checked("unit", optional(TEXT), unit));
}
