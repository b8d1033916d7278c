import {balance, METHODS, type Method} from "../../balance.js";
import {DEFAULT_TIME_LIMIT} from "../../common/limits.js";
import type {RuleResult} from "../../heuristics/apply-rule.js";
import {describeStep, METHOD_NAMES} from "../../heuristics/explain.js";
import {balanceCsv, balanceWorkbook} from "../../io/write/write-balance.js";
import {bulletinCsv, bulletinWorkbook} from "../../io/write/write-bulletin.js";
import type {BalanceResult} from "../../line/result.js";
import {balanceText} from "../balance-text.js";
import {bulletinOf, bulletinText, isBulletin} from "../bulletin-text.js";
import type {Command} from "../command.js";
import {UsageError} from "../errors.js";
import {outputEnding, writeOutput} from "../files.js";
import type {FlagSpec, Flags} from "../flags.js";
import {
  BALANCING_FLAGS,
  balanceOptions,
  readLineAndTarget,
  TARGET_FLAGS,
  TARGET_USAGE,
  TASK_TABLE
} from "../line-input.js";
import {searchWarnings, showProgress} from "../search-text.js";
import {pairs, paragraph} from "../text-layout.js";
import {measureToday} from "../today.js";
import {uSaving} from "../u-text.js";

export const BULLETIN_FLAGS: readonly FlagSpec[] = [
  {name: "bulletin", help: "Show a sewing bulletin's terms, and write --out as a bulletin."},
  {name: "efficiency", value: "SHARE", help: "The efficiency that a bulletin's targets assume. Default: 100%."}
];

export const balanceCommand: Command = {
  name: "balance",
  summary:
    "Balance a line: the fewest stations or operators for a cycle time, or the shortest cycle for those there are.",
  usage: TARGET_USAGE,
  operand: TASK_TABLE,
  flags: [
    ...TARGET_FLAGS,
    {name: "method", value: "NAME", choices: METHODS, help: "Default: optimal."},
    {name: "explain", help: "Print each step of a rule."},
    {name: "out", value: "FILE", help: "Also write the balance to a .csv or .xlsx file."},
    ...BULLETIN_FLAGS,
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
    const efficiency = statedEfficiency(flags);
    const out = flags.text("out");
    const ending = out && outputEnding(out, path, [".csv", ".xlsx"]);
    const {line, target} = await readLineAndTarget(path, flags, terminal);
    terminal.warn(idleFlagWarnings(flags, method));

    const began = performance.now();
    const result =
      method === "optimal"
        ? await terminal.host.search("balance", {line, target, options}, showProgress(line, terminal))
        : balance(line, target, options);
    terminal.warn(searchWarnings(result));
    const steps = "steps" in result ? describedSteps(result, line.unit) : undefined;
    const showsBulletin = isBulletin(line) || flags.has("efficiency") || flags.has("bulletin");
    const today = showsBulletin ? measureToday(line, target.cycleTime, options, terminal) : undefined;
    if (showsBulletin && !line.unit)
      terminal.warn(["The times have no unit, so there is no output an hour. Add --unit."]);
    // The straight line is only for comparison, so it gets the time that the U has left over.
    const timeLimit = Math.max(0, (options.timeLimit ?? DEFAULT_TIME_LIMIT) - (performance.now() - began) / 1000);
    const asStraight = {line, target, options: {...options, shape: "straight" as const, smooth: false, timeLimit}};
    const isCancelled = "stopped" in result && result.stopped === "cancelled";
    const straight =
      line.shape === "u" && !isCancelled ? await terminal.host.search("balance", asStraight, () => {}) : undefined;

    if (flags.has("json")) {
      const bulletin = showsBulletin ? bulletinOf(line, result, efficiency) : undefined;
      terminal.printJson({...result, unit: line.unit, steps, bulletin, today, straight});
    } else {
      const {width} = terminal;
      const sides = [...(today ? [["Today", today] as const] : []), ["This balance", result] as const];
      terminal.print(
        steps &&
          pairs(
            steps.map(({text}, index) => [`${index + 1}.`, text]),
            width
          ),
        ...balanceText(titleOf(method, result), line, result, width),
        straight && paragraph(uSaving(line, target, result, straight), width),
        showsBulletin && bulletinText(line, sides, efficiency, width)
      );
    }
    if (!out) return;
    const isCsv = ending === ".csv";
    const written = flags.has("bulletin")
      ? (isCsv ? bulletinCsv : bulletinWorkbook)(line, result, {efficiency})
      : (isCsv ? balanceCsv : balanceWorkbook)(line, result);
    writeOutput(out, await written, terminal);
  }
};

function titleOf(method: Method, {status}: BalanceResult): string {
  if (method !== "optimal") return METHOD_NAMES[method];
  return status === "optimal" ? "Optimal" : "Best found";
}

export function statedEfficiency(flags: Flags): number {
  const efficiency = flags.number("efficiency", "positive") ?? 1;
  if (efficiency > 2)
    throw new UsageError(`--efficiency is ${flags.text("efficiency")}. Give a share, such as 80% or 0.8.`);
  return efficiency;
}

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
