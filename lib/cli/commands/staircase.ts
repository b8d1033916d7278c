import {count, percent} from "../../common/format.js";
import type {StaircaseStep} from "../../exact/staircase.js";
import {allowsSeveralOperators} from "../../line/model.js";
import {alignedLike, timed} from "../balance-text.js";
import type {Command} from "../command.js";
import {LINE_FLAGS} from "../line-flags.js";
import {balanceOptions, readLine, SEARCH_FLAGS, TASK_READING_FLAGS, TASK_TABLE} from "../line-input.js";
import {JSON_FLAG} from "../read-table.js";
import {searchWarnings} from "../search-text.js";
import {type Column, table} from "../text-layout.js";

export const staircaseCommand: Command = {
  name: "staircase",
  summary: "List the cycle times worth having: the shortest for each number of stations or operators.",
  usage: "FILE",
  operand: TASK_TABLE,
  flags: [...LINE_FLAGS, JSON_FLAG, ...SEARCH_FLAGS, ...TASK_READING_FLAGS],
  examples: ["examples/kettle.csv"],

  async run(path, flags, terminal) {
    const options = balanceOptions(flags);
    const {line} = await readLine(path, flags, terminal);
    const result = await terminal.host.search("staircase", {line, options}, ({steps}) =>
      terminal.progress(`Searching: ${count(steps.length, "step")} so far. Ctrl-C keeps them.`)
    );
    terminal.warn(searchWarnings(result));
    if (flags.has("json")) return terminal.printJson({...result, unit: line.unit});

    const time = alignedLike(result.steps.map((step) => step.cycleTime));
    const columns: (Column<StaircaseStep> | false)[] = [
      allowsSeveralOperators(line) && ["Operators", ({operators}) => operators],
      ["Stations", ({stations}) => stations],
      [timed("Shortest cycle", line), ({cycleTime}) => time(cycleTime)],
      ["Lower bound", ({status, lowerBound}) => (status === "optimal" ? "" : time(lowerBound))],
      ["Efficiency", ({efficiency}) => percent(efficiency)],
      ["Status", ({status}) => status, "text"]
    ];
    terminal.print(table(result.steps, columns, terminal.width) || "No step was found in the time allowed.");
  }
};
