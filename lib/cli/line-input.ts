// What the commands that balance a line have in common.
import type {BalanceOptions} from "../balance.js";
import {COLUMN_RULES, MISFIT_RULES, TIE_BREAKS, TRADE_RULES} from "../heuristics/options.js";
import {readTasks, TASK_ROLES, type TaskTable} from "../io/tasks/read-tasks.js";
import {readTarget} from "../io/tasks/target.js";
import {withLineOptions} from "../line/line-options.js";
import type {Line, Target} from "../line/model.js";
import {UsageError} from "./errors.js";
import {type FlagSpec, type Flags, fromFlags} from "./flags.js";
import {LINE_FLAGS, lineOptions} from "./line-flags.js";
import {JSON_FLAG, readTable, TEXT_FLAGS, tableFlags, UNIT_FLAG} from "./read-table.js";
import type {Terminal} from "./terminal.js";

const BASES = ["cycle", "busiest"] as const;

export const TASK_TABLE = {what: "a task table, or - for standard input"};
export const TARGET_USAGE = "FILE (--cycle C | --stations M | --operators N | --demand N --available T)";

export const TARGET_FLAGS: readonly FlagSpec[] = [
  {name: "cycle", value: "C", help: 'The cycle time: 55, "0.9 min" or 1:30. An .alb file brings its own.'},
  {name: "stations", value: "M", help: "The number of stations, to find the shortest cycle."},
  {name: "operators", value: "N", help: "The number of operators, to find the shortest cycle."},
  {name: "demand", value: "N", help: "The units wanted in the working time."},
  {name: "available", value: "T", help: 'The working time: 27000 or "7.5 h".'}
];

const RULE_FLAGS: readonly FlagSpec[] = [
  {name: "on-misfit", choices: MISFIT_RULES, help: "When a rule's first choice does not fit. Default: skip."},
  {name: "columns", choices: COLUMN_RULES, help: "Kilbridge–Wester's columns. Default: earliest."},
  {
    name: "tie-break",
    value: "RULE",
    choices: TIE_BREAKS,
    help: "Who wins a tie, before table order. Default: longest."
  },
  {name: "trades", choices: TRADE_RULES, help: "The stations that Moodie–Young trades between. Default: all."}
];

const SMOOTH_FLAG: FlagSpec = {name: "smooth", help: "Search on until the smoothest balance is proven."};
export const TIME_LIMIT_FLAG: FlagSpec = {
  name: "time-limit",
  value: "SECONDS",
  help: "When a search stops. Default: 10."
};

export const SEARCH_FLAGS: readonly FlagSpec[] = [
  TIME_LIMIT_FLAG,
  {name: "memory-limit", value: "MB", help: "What a search may hold. Default: 512."},
  {name: "seed", value: "N", help: "Seeds the random choices. Default: 1."}
];

export const BASIS_FLAGS: readonly FlagSpec[] = [
  {name: "efficiency-basis", choices: BASES, help: "What efficiency refers to. Default: cycle."},
  {name: "smoothness-basis", choices: BASES, help: "What smoothness refers to. Default: busiest."}
];

export const TASK_READING_FLAGS: readonly FlagSpec[] = [...tableFlags(TASK_ROLES), UNIT_FLAG, ...TEXT_FLAGS];

/** What `balance` and `compare` take after their own flags. */
export const BALANCING_FLAGS: readonly FlagSpec[] = [
  ...LINE_FLAGS,
  SMOOTH_FLAG,
  JSON_FLAG,
  ...RULE_FLAGS,
  ...SEARCH_FLAGS,
  ...BASIS_FLAGS,
  ...TASK_READING_FLAGS
];

export function balanceOptions(flags: Flags): Omit<BalanceOptions, "method" | "onProgress" | "shouldStop"> {
  return {
    onMisfit: flags.choice("on-misfit", MISFIT_RULES),
    columns: flags.choice("columns", COLUMN_RULES),
    tieBreak: flags.choice("tie-break", TIE_BREAKS),
    trades: flags.choice("trades", TRADE_RULES),
    efficiencyBasis: flags.choice("efficiency-basis", BASES),
    smoothnessBasis: flags.choice("smoothness-basis", BASES),
    smooth: flags.has("smooth"),
    timeLimit: flags.number("time-limit", "from-zero"),
    memoryLimit: flags.number("memory-limit", "positive"),
    seed: flags.number("seed", "whole")
  };
}

/** The table's line, with the options of `LINE_FLAGS` set on it. */
export async function readLine(path: string, flags: Flags, terminal: Terminal): Promise<TaskTable> {
  const options = lineOptions(flags);
  const table = await readTable(path, (source, given) => readTasks(source, {...given, asksAboutOrder: true}), {
    flags,
    terminal
  });
  if (!table.hasPrecedence && !options.keepOrder && table.line.tasks.length > 1)
    terminal.warn([
      "The table gives no precedence, so the tasks may be done in any order. If the rows are in working order, add --keep-order."
    ]);
  return {...table, line: withLineOptions(table.line, options)};
}

/** The line and the target. A target among the flags overrules a cycle time in the file. */
export async function readLineAndTarget(
  path: string,
  flags: Flags,
  terminal: Terminal
): Promise<{line: Line; target: Target}> {
  const [cycle, stations, demand, available] = ["cycle", "stations", "demand", "available"].map((name) =>
    flags.text(name)
  );
  const operators = flags.number("operators", "count");
  const targets = [cycle, stations, operators, demand ?? available].filter(Boolean).length;
  if (targets > 1)
    throw new UsageError("Give only one of --cycle, --stations, --operators and --demand with --available.");
  if (Boolean(demand) !== Boolean(available)) throw new UsageError("Give --demand and --available together.");
  flags.number("stations", "count");
  const {maxOperators = 1} = lineOptions(flags);
  if (stations && maxOperators !== 1)
    throw new UsageError("--stations does not go with more than one operator a station. Use --operators N instead.");
  if (operators && maxOperators === "needed")
    throw new UsageError("--max-operators needed depends on a cycle time. With --operators, give it a number.");

  const {line, cycleTime} = await readLine(path, flags, terminal);
  if (operators) return {line: withLineOptions(line, {}, {operators}), target: {operators}};
  if (targets === 0 && cycleTime !== undefined) return {line, target: {cycleTime}};
  if (targets === 0)
    throw new UsageError("Give a target: --cycle C, --stations M, --operators N, or --demand N with --available T.");
  const {target, warnings} = fromFlags(() => readTarget({cycle, stations, demand, available}, line.unit));
  terminal.warn(warnings);
  return {line, target};
}
