// The balance that `simulate` and `sequence` run: today's, or one made for a target.
import {balance, METHODS, type Method} from "../../balance.js";
import {refuse} from "../../common/errors.js";
import {readTasks, type TaskTable} from "../../io/tasks/read-tasks.js";
import {readTarget} from "../../io/tasks/target.js";
import {currentBalance} from "../../line/current-balance.js";
import {withLineOptions} from "../../line/line-options.js";
import type {Balance, Line, Target} from "../../line/model.js";
import {UsageError} from "../errors.js";
import {type FlagSpec, Flags, fromFlags} from "../flags.js";
import {lineOptions} from "../line-flags.js";
import {BALANCING_FLAGS, balanceOptions, readLine, readLineAndTarget, TARGET_FLAGS} from "../line-input.js";
import {readTable} from "../read-table.js";
import {searchWarnings, showProgress} from "../search-text.js";
import type {Terminal} from "../terminal.js";

export const TODAY_FLAG: FlagSpec = {name: "today", help: "Take the balance from the station and operators columns."};

/** A line, how to balance it (no target means today's balance), and the cycle that the flags ask for. */
export interface Choice {
  readonly line: Line;
  readonly target?: Target;
  readonly cycleTime?: number;
}

export interface NamedBalance {
  /** As it reads within a sentence. */
  readonly name: string;
  readonly stations: Balance;
}

/** With `takesCycle`, a cycle may stand beside `--stations` or `--operators`: they make the balance, and it sets the pace. */
export async function readChoice(path: string, flags: Flags, terminal: Terminal, takesCycle: boolean): Promise<Choice> {
  const size = ["stations", "operators"].find((name) => flags.has(name));
  const isToday = flags.has("today");
  if (isToday && size) throw new UsageError(`Give --today or --${size}, not both.`);
  if (!isToday && !TARGET_FLAGS.some(({name}) => flags.has(name)) && !/\.alb$/i.test(path))
    throw new UsageError("Give --today for today's stations, or a target to balance for, such as --cycle C.");
  if (isToday) {
    // Only a method needs precedence, so today's line alone is read without the warning that it has none.
    const {line} = flags.has("against")
      ? await readLine(path, flags, terminal)
      : await readStations(path, flags, terminal);
    return {line: withLineOptions(line, lineOptions(flags)), cycleTime: cycleOf(flags, line, terminal)};
  }
  const isPaceApart = size && flags.has("cycle") && takesCycle;
  const {line, target} = await readLineAndTarget(path, isPaceApart ? withoutCycle(flags) : flags, terminal);
  return {line, target, cycleTime: isPaceApart ? cycleOf(flags, line, terminal) : target.cycleTime};
}

/** A table that already says where each task is done. A second table's flags have a `prefix`. */
export function readStations(path: string, flags: Flags, terminal: Terminal, prefix = ""): Promise<TaskTable> {
  return readTable(path, (source, given) => readTasks(source, {...given, asksAboutOrder: true}), {
    flags,
    terminal,
    prefix
  });
}

export function todaysBalance(line: Line): NamedBalance {
  const stations =
    currentBalance(line) ??
    refuse(
      "no-stations",
      "The table does not say where each task is done today. Add a station column, or give a target."
    );
  return {name: "today's balance", stations};
}

export async function balanceFor(
  {line, target}: Choice,
  method: Method,
  flags: Flags,
  terminal: Terminal
): Promise<NamedBalance> {
  if (!target) return todaysBalance(line);
  const options = {...balanceOptions(flags), method};
  if (method !== "optimal") {
    const {stations, warnings} = balance(line, target, options);
    terminal.warn(warnings);
    return {name: `the ${method} balance`, stations};
  }
  const result = await terminal.host.search("balance", {line, target, options}, showProgress(line, terminal));
  terminal.warn(searchWarnings(result));
  const name = result.status === "optimal" ? "the solver's balance" : "the solver's best balance so far";
  return {name, stations: result.stations};
}

export function methodNamed(word: string): Method | undefined {
  return METHODS.find((method) => method === word.toLowerCase());
}

function cycleOf(flags: Flags, {unit}: Line, terminal: Terminal): number | undefined {
  const [cycle, demand, available] = ["cycle", "demand", "available"].map((name) => flags.text(name));
  if (!(cycle ?? demand ?? available)) return undefined;
  if (cycle && (demand ?? available)) throw new UsageError("Give --cycle, or --demand with --available, not both.");
  const {target, warnings} = fromFlags(() => readTarget({cycle, demand, available}, unit));
  terminal.warn(warnings);
  return target.cycleTime;
}

function withoutCycle(flags: Flags): Flags {
  const specs = [...TARGET_FLAGS, ...BALANCING_FLAGS].filter(({name}) => name !== "cycle");
  const args = specs.flatMap(({name}) => flags.all(name).map((value) => (value ? `--${name}=${value}` : `--${name}`)));
  return new Flags(args, specs);
}
