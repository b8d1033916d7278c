import {listed} from "../../common/format.js";
import {buildModel} from "../../exact/integer-model/build.js";
import {toLp} from "../../exact/integer-model/lp.js";
import {quoted} from "../../io/reading.js";
import {readTarget} from "../../io/tasks/target.js";
import type {Line} from "../../line/model.js";
import {balanceText} from "../balance-text.js";
import type {Command} from "../command.js";
import {UsageError} from "../errors.js";
import {outputEnding, writeOutput} from "../files.js";
import {type Flags, fromFlags} from "../flags.js";
import {LINE_FLAGS} from "../line-flags.js";
import {
  BASIS_FLAGS,
  balanceOptions,
  readLineAndTarget,
  TARGET_FLAGS,
  TASK_READING_FLAGS,
  TASK_TABLE,
  TIME_LIMIT_FLAG
} from "../line-input.js";
import {JSON_FLAG} from "../read-table.js";
import {searchWarnings, showProgress} from "../search-text.js";
import type {Terminal} from "../terminal.js";

export const modelCommand: Command = {
  name: "model",
  summary: "Write Gökçen and Erel's binary model as an LP file, or solve it with HiGHS.",
  usage: "FILE (--cycle C | --demand N --available T)",
  operand: TASK_TABLE,
  flags: [
    ...TARGET_FLAGS.filter(({name}) => name !== "stations" && name !== "operators"),
    ...LINE_FLAGS.filter(({name}) => name === "keep-order"),
    {name: "model-cycle", value: "MODEL=C", help: "Another cycle time for one product model. May be repeated."},
    {name: "places", value: "K", help: "The places in the LP file. Default: enough to hold an optimum."},
    {name: "out", value: "FILE", help: "Write the model to an .lp file instead of printing it."},
    {name: "solve", help: "Solve the model and print the balance."},
    TIME_LIMIT_FLAG,
    {...JSON_FLAG, help: "Print the balance, or without --solve the model, as JSON."},
    ...BASIS_FLAGS,
    ...TASK_READING_FLAGS
  ],
  examples: [
    "examples/chairs.csv --cycle 6 --out chairs.lp",
    "examples/chairs.csv --cycle 6 --model-cycle deluxe=8 --solve"
  ],

  async run(path, flags, terminal) {
    const options = balanceOptions(flags);
    const places = flags.number("places", "count");
    const out = flags.text("out");
    if (out) outputEnding(out, path, [".lp"]);
    const {line, target} = await readLineAndTarget(path, flags, terminal);
    const cycleTimes = cycleTimesFrom(flags, line, target.cycleTime as number, terminal);

    if (out) writeOutput(out, toLp(buildModel(line, cycleTimes, {places})), terminal);
    if (flags.has("solve")) {
      if (places) terminal.warn(["--places shapes the LP file only. The solve takes as many places as it needs."]);
      const result = await terminal.host.search("model", {line, cycleTimes, options}, showProgress(line, terminal));
      terminal.warn(searchWarnings(result));
      if (flags.has("json")) terminal.printJson({...result, unit: line.unit});
      else terminal.print(...balanceText("Binary model", line, result, terminal.width));
    } else if (flags.has("json")) terminal.printJson(buildModel(line, cycleTimes, {places}));
    else if (!out) terminal.print(toLp(buildModel(line, cycleTimes, {places})).trimEnd());
  }
};

function cycleTimesFrom(flags: Flags, line: Line, common: number, terminal: Terminal): number[] {
  const models = line.models ?? [];
  const cycleTimes = models.length > 0 ? models.map(() => common) : [common];
  for (const [name, cycle] of Object.entries(flags.pairs("model-cycle"))) {
    const known = models.length > 0 ? `Its models are ${listed(models)}.` : "It has only one.";
    if (!models.includes(name)) throw new UsageError(`The line has no model ${quoted(name)}. ${known}`);
    const {target, warnings} = fromFlags(() => readTarget({cycle}, line.unit));
    terminal.warn(warnings);
    cycleTimes[models.indexOf(name)] = target.cycleTime as number;
  }
  return cycleTimes;
}
