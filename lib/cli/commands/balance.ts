import {balance, METHODS, type Method} from "../../balance.js";
import type {RuleResult} from "../../heuristics/apply-rule.js";
import {describeStep, METHOD_NAMES} from "../../heuristics/explain.js";
import {balanceCsv, balanceWorkbook} from "../../io/write/write-balance.js";
import {balanceText} from "../balance-text.js";
import type {Command} from "../command.js";
import {outputEnding, writeOutput} from "../files.js";
import type {Flags} from "../flags.js";
import {
  BALANCING_FLAGS,
  balanceOptions,
  readLineAndTarget,
  TARGET_FLAGS,
  TARGET_USAGE,
  TASK_TABLE
} from "../line-input.js";
import {searchWarnings, showProgress} from "../search-text.js";
import {pairs} from "../text-layout.js";

export const balanceCommand: Command = {
  name: "balance",
  summary: "Balance a line: the fewest stations for a cycle time, or the shortest cycle for a station count.",
  usage: TARGET_USAGE,
  operand: TASK_TABLE,
  flags: [
    ...TARGET_FLAGS,
    {name: "method", value: "NAME", choices: METHODS, help: "Default: optimal."},
    {name: "explain", help: "Print each step of a rule."},
    {name: "out", value: "FILE", help: "Also write the balance to a .csv or .xlsx file."},
    ...BALANCING_FLAGS
  ],
  examples: [
    "examples/kettle.csv --cycle 63",
    "examples/kettle.csv --stations 4 --smooth",
    'examples/kettle.csv --demand 425 --available "7.5 h" --out balance.xlsx',
    "examples/kettle.csv --cycle 63 --method rpw --explain"
  ],

  async run(path, flags, terminal) {
    const method = flags.choice("method", METHODS) ?? "optimal";
    const options = {...balanceOptions(flags), method, explain: flags.has("explain")};
    const out = flags.text("out");
    const ending = out && outputEnding(out, path, [".csv", ".xlsx"]);
    const {line, target} = await readLineAndTarget(path, flags, terminal);
    terminal.warn(idleFlagWarnings(flags, method));

    const result =
      method === "optimal"
        ? await terminal.host.search("balance", {line, target, options}, showProgress(line, terminal))
        : balance(line, target, options);
    terminal.warn(searchWarnings(result));
    const steps = "steps" in result ? describedSteps(result, line.unit) : undefined;
    if (flags.has("json")) terminal.printJson({...result, unit: line.unit, steps});
    else
      terminal.print(
        steps &&
          pairs(
            steps.map(({text}, index) => [`${index + 1}.`, text]),
            terminal.width
          ),
        ...balanceText(METHOD_NAMES[method], line, result, terminal.width)
      );
    if (out)
      writeOutput(out, ending === ".csv" ? balanceCsv(line, result) : await balanceWorkbook(line, result), terminal);
  }
};

function describedSteps(result: RuleResult, unit?: string): {text: string}[] | undefined {
  return result.steps?.map((step) => ({...step, text: describeStep(step, result, unit)}));
}

// A flag that the method cannot honour is named, so that nobody believes it took effect.
function idleFlagWarnings(flags: Flags, method: Method): string[] {
  const isRule = method !== "optimal";
  const isRanked = isRule && method !== "comsoal";
  const applies = {
    smooth: !isRule,
    "on-misfit": isRanked,
    "tie-break": isRanked,
    columns: method === "kilbridge-wester",
    trades: method === "moodie-young"
  };
  const warnings = Object.entries(applies).flatMap(([name, doesApply]) =>
    flags.has(name) && !doesApply ? `--${name} has no effect on the ${method} method.` : []
  );
  const noSteps = "The optimal method has a proof but no steps. For steps, choose a rule, such as --method rpw.";
  return flags.has("explain") && !isRule ? [...warnings, noSteps] : warnings;
}
