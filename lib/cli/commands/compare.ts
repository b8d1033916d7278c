import {attempt, InputError} from "../../common/errors.js";
import {METHOD_NAMES} from "../../heuristics/explain.js";
import {assessBalance} from "../../line/assess.js";
import type {Violation} from "../../line/check.js";
import {currentBalance} from "../../line/current-balance.js";
import type {IndicatorOptions, MeasuredBalance} from "../../line/indicators.js";
import type {Line, Target} from "../../line/model.js";
import {alignedLike, INDICATOR_COLUMNS, standing, timed} from "../balance-text.js";
import type {Command} from "../command.js";
import {
  BALANCING_FLAGS,
  balanceOptions,
  readLineAndTarget,
  TARGET_FLAGS,
  TARGET_USAGE,
  TASK_TABLE
} from "../line-input.js";
import {searchWarnings, showProgress} from "../search-text.js";
import {type Column, paragraph, table} from "../text-layout.js";

type Today = MeasuredBalance & {readonly violations: readonly Violation[]};
type Row = MeasuredBalance & {readonly name: string; readonly status: string};

export const compareCommand: Command = {
  name: "compare",
  summary: "Set every method side by side, with today's line if the table has a station column.",
  usage: TARGET_USAGE,
  operand: TASK_TABLE,
  flags: [...TARGET_FLAGS, ...BALANCING_FLAGS],
  examples: ["examples/kettle.csv --cycle 63", "examples/kettle.csv --cycle 60 --on-misfit close --json"],

  async run(path, flags, terminal) {
    const options = balanceOptions(flags);
    const {line, target} = await readLineAndTarget(path, flags, terminal);
    const outcomes = await terminal.host.search("compare", {line, target, options}, showProgress(line, terminal));
    const results = outcomes.flatMap(({method, value}) => (value ? {...value, method} : []));
    const failures = outcomes.flatMap(({method, problems}) => (problems ? {method, problems} : []));
    if (results.length === 0) throw new InputError(failures[0].problems);
    const {value: today, problems = []} = attempt(() => measureToday(line, target, options));
    terminal.warn([
      ...results.flatMap(searchWarnings),
      ...problems.slice(0, 1).map(({message}) => `Today's line is left out. ${message}`)
    ]);
    if (flags.has("json")) return terminal.printJson({unit: line.unit, results, failures, today});

    const rows: Row[] = results.map((result) => ({...result, name: METHOD_NAMES[result.method]}));
    if (today)
      rows.push({...today, name: "Today's line", status: today.violations.length ? "not feasible" : "feasible"});
    const time = alignedLike(rows.flatMap((row) => [row.cycleTime, row.busiestLoad]));
    const columns: Column<Row>[] = [
      ["Method", ({name}) => name, "text"],
      ["Stations", ({stations}) => stations.length],
      [timed("Cycle", line), ({cycleTime}) => time(cycleTime)],
      ...INDICATOR_COLUMNS,
      ["Status", ({status}) => status, "text"]
    ];
    const notes = [
      ...results.flatMap((result) => (result.method === "optimal" ? standing(line, result) : [])),
      ...failures.map(({method, problems}) => `${METHOD_NAMES[method]} gave no balance. ${problems[0].message}`),
      ...(today?.violations ?? []).map(({message}) => `Today's line: ${message}`)
    ];
    terminal.print(
      table(rows, columns, terminal.width),
      notes.map((note) => paragraph(note, terminal.width)).join("\n")
    );
  }
};

// Today's line is held to a cycle time, but not to a station count: it is what the count is compared with.
function measureToday(line: Line, target: Target, options: IndicatorOptions): Today | undefined {
  const stations = currentBalance(line);
  if (!stations) return undefined;
  const heldTo = target.cycleTime === undefined ? {stations: stations.length} : target;
  const {balance, violations} = assessBalance(line, stations, heldTo, options);
  return {...balance, violations};
}
