import {count, duration} from "../../common/format.js";
import {readTarget} from "../../io/tasks/target.js";
import {balanceCsv, balanceWorkbook} from "../../io/write/write-balance.js";
import {bulletinCsv, bulletinWorkbook} from "../../io/write/write-bulletin.js";
import {bulletinOf, bulletinText, isBulletin} from "../bulletin-text.js";
import type {Command} from "../command.js";
import {UsageError} from "../errors.js";
import {outputEnding, writeOutput} from "../files.js";
import {fromFlags} from "../flags.js";
import {LINE_FLAGS} from "../line-flags.js";
import {
  BASIS_FLAGS,
  balanceOptions,
  readLine,
  SEARCH_FLAGS,
  TARGET_FLAGS,
  TASK_READING_FLAGS,
  TASK_TABLE
} from "../line-input.js";
import {JSON_FLAG} from "../read-table.js";
import {searchWarnings} from "../search-text.js";
import {BULLETIN_FLAGS, statedEfficiency} from "./balance.js";
import {frontierText, planText} from "./rebalance-text.js";

export const rebalanceCommand: Command = {
  name: "rebalance",
  summary: "Change today's line as little as possible: the fewest moves for a cycle time, or what each move buys.",
  usage: "FILE [--cycle C | --demand N --available T]",
  operand: TASK_TABLE,
  flags: [
    {name: "cycle", value: "C", help: 'The cycle time to reach: 55, "0.9 min" or 1:30. With no target: the frontier.'},
    ...TARGET_FLAGS.filter(({name}) => name === "demand" || name === "available"),
    {name: "close", value: "STATION", help: "Close a station. May be repeated."},
    {name: "add-after", value: "STATION", help: "Add a station after this one. May be repeated."},
    {name: "keep", value: "TASK", help: "Keep a task where it is. May be repeated."},
    {name: "out", value: "FILE", help: "Also write the plan to a .csv or .xlsx file."},
    ...BULLETIN_FLAGS,
    ...LINE_FLAGS.map((flag) =>
      flag.name === "max-operators" ? {...flag, help: "Only a check: each station keeps today's operators."} : flag
    ),
    JSON_FLAG,
    ...SEARCH_FLAGS.filter(({name}) => name !== "seed"),
    ...BASIS_FLAGS,
    ...TASK_READING_FLAGS
  ],
  examples: [
    "examples/kettle.csv",
    "examples/kettle.csv --cycle 48 --out plan.xlsx",
    "examples/kettle.csv --cycle 55 --close 6 --keep B"
  ],

  async run(path, flags, terminal) {
    const [cycle, demand, available, out] = ["cycle", "demand", "available", "out"].map((name) => flags.text(name));
    if (cycle && (demand ?? available)) throw new UsageError("Give only one of --cycle and --demand with --available.");
    if (Boolean(demand) !== Boolean(available)) throw new UsageError("Give --demand and --available together.");
    const needsPlan = ["out", "bulletin", "efficiency"].find((name) => flags.has(name));
    if (needsPlan && !cycle && !demand)
      throw new UsageError(
        `--${needsPlan} is for one plan, so it needs a target. Give --cycle C, such as one of the frontier's.`
      );
    const ending = out && outputEnding(out, path, [".csv", ".xlsx"]);
    const efficiency = statedEfficiency(flags);
    const changes = {close: flags.all("close"), addAfter: flags.all("add-after"), keep: flags.all("keep")};
    const options = {...balanceOptions(flags), ...changes};
    const {line} = await readLine(path, flags, terminal);
    const asked = cycle || demand ? fromFlags(() => readTarget({cycle, demand, available}, line.unit)) : undefined;
    terminal.warn(asked?.warnings ?? []);

    const result = await terminal.host.search("rebalance", {line, target: asked?.target, options}, (best) => {
      const state =
        "frontier" in best
          ? `${count(best.frontier.length, "point")} so far`
          : `${count(best.moves.length, "move")} for ${duration(best.cycleTime, line.unit)}, bound ${best.lowerBound}`;
      terminal.progress(`Searching: ${state}. Ctrl-C keeps this.`);
    });
    terminal.warn(searchWarnings(result));
    const {width} = terminal;
    if ("frontier" in result)
      return flags.has("json")
        ? terminal.printJson({...result, unit: line.unit})
        : terminal.print(...frontierText(line, result, width));

    const showsBulletin = isBulletin(line) || flags.has("efficiency") || flags.has("bulletin");
    const bulletin = showsBulletin ? bulletinOf(line, result, efficiency) : undefined;
    const sides = [
      ["Today", result.today],
      ["This plan", result]
    ] as const;
    if (flags.has("json")) terminal.printJson({...result, unit: line.unit, bulletin});
    else
      terminal.print(...planText(line, result, width), showsBulletin && bulletinText(line, sides, efficiency, width));
    if (!out) return;
    const written = flags.has("bulletin")
      ? (ending === ".csv" ? bulletinCsv : bulletinWorkbook)(line, result, {efficiency})
      : (ending === ".csv" ? balanceCsv : balanceWorkbook)(line, result);
    writeOutput(out, await written, terminal);
  }
};
