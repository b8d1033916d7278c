// The options that turn the textbook line into a plant's: where they come from, and which of them make sense.
import type {Problem} from "../common/errors.js";
import {count, listed, percent, short} from "../common/format.js";
import {LIMITS} from "../common/limits.js";
import {sum} from "../common/numbers.js";
import type {Line, LineOptions, Target} from "./model.js";

const NAMES = ["maxOperators", "maxMachines", "keepOrder", "mix", "maxOverload", "shape"] as const;
const OPERATORS_UNLESS_TOLD = 3;

/** Just the line's options among others, without those that are not set. */
export function lineOptionsOf(options: LineOptions): LineOptions {
  return Object.fromEntries(NAMES.flatMap((name) => (options[name] == null ? [] : [[name, options[name]]])));
}

/** The line as methods and the judge take it. An option given beside the line wins over the line's own. */
export function withLineOptions(line: Line, options: LineOptions, target?: Target): Line {
  const defaults = target?.operators === undefined ? {} : {maxOperators: OPERATORS_UNLESS_TOLD};
  return {...line, ...defaults, ...lineOptionsOf(line), ...lineOptionsOf(options)};
}

/** The options in force, for a result's `conventions`. */
export function lineConventions(line: Line): Record<string, string | number | boolean> {
  const {mix, ...others} = lineOptionsOf(line);
  return {
    ...others,
    ...(mix && {
      mix: Object.entries(mix)
        .map((entry) => entry.join("="))
        .join(",")
    })
  };
}

/** How the line is staffed and shaped, to end a sentence: "with one operator each". */
export function lineOptionsInWords(line: Line): string {
  const {maxOperators = 1, maxMachines, keepOrder, mix, maxOverload = Infinity, shape} = line;
  const staffing =
    maxOperators === "needed"
      ? "more than one operator only where a task needs it"
      : `${maxOperators === 1 ? "one operator" : `up to ${maxOperators} operators`} a station`;
  const terms = [
    staffing,
    maxMachines !== undefined && `at most ${count(maxMachines, "kind")} of machine a station`,
    keepOrder && "the tasks in table order",
    mix && "loads weighted by the mix",
    mix && maxOverload < Infinity && `no model more than ${short(maxOverload * 100, 2)}\u00a0% over`
  ];
  return `${shape === "u" ? "on a U, " : ""}with ${listed(terms.filter((term) => typeof term === "string"))}`;
}

export function lineOptionProblems(line: Line): Problem[] {
  const {
    maxOperators = 1,
    maxMachines = 1,
    keepOrder = false,
    mix,
    maxOverload,
    shape = "straight"
  } = lineOptionsOf(line);
  const isCount = (value: unknown, most = Infinity): boolean =>
    Number.isInteger(value) && Number(value) >= 1 && Number(value) <= most;
  const messages = [
    maxOperators !== "needed" &&
      !isCount(maxOperators, LIMITS.stationOperators) &&
      `The most operators a station (maxOperators) is ${maxOperators}. Give a whole number from 1 to ${LIMITS.stationOperators}, or "needed".`,
    !isCount(maxMachines) &&
      `The most kinds of machine a station (maxMachines) is ${maxMachines}. Give a whole number from 1.`,
    typeof keepOrder !== "boolean" && `keepOrder is ${keepOrder}. Give true or false.`,
    shape !== "straight" && shape !== "u" && `The shape is "${shape}". Use straight or u.`,
    maxOverload !== undefined &&
      !(typeof maxOverload === "number" && maxOverload >= 0) &&
      `The cap on overload (maxOverload) is ${maxOverload}. Give a ratio from 0, such as 0.2 for ${percent(0.2, 0)}.`,
    maxOverload !== undefined && !mix && "A cap on overload (maxOverload) needs a mix. Give the mix, or drop the cap."
  ];
  return [
    ...messages.flatMap((message) => (message ? {code: "bad-option", message} : [])),
    ...(mix === undefined ? [] : mixFaults(mix, line.models ?? []).map((message) => ({code: "bad-mix", message})))
  ];
}

function mixFaults(mix: NonNullable<Line["mix"]>, models: readonly string[]): string[] {
  if (typeof mix !== "object" || Array.isArray(mix))
    return ["The mix must give each model's demand by name, such as {A: 60, B: 30}."];
  if (models.length === 0)
    return ["A mix needs a line with several models. Give each model a time column, such as time:A, or drop the mix."];
  const unknown = Object.keys(mix).filter((name) => !models.includes(name));
  if (unknown.length > 0)
    return [`The mix names ${listed(unknown)}, but the line's models are ${listed(models)}. Correct the name.`];
  const missing = models.filter((name) => !Object.hasOwn(mix, name));
  if (missing.length > 0)
    return [`The mix leaves out ${listed(missing)}. Give every model a share, 0 if it is not made.`];
  const senseless = models.filter((name) => !(Number.isFinite(mix[name]) && mix[name] >= 0));
  if (senseless.length > 0)
    return senseless.map((name) => `The mix gives ${name} the share ${mix[name]}. Give a number from 0.`);
  const total = sum(Object.values(mix));
  return total > 0 && total < Infinity
    ? []
    : [`The shares of the mix add up to ${total}. Give at least one model a share.`];
}
