import type {Method} from "../../balance.js";
import {InputError, type Problem} from "../../common/errors.js";
import {listed} from "../../common/format.js";
import {METHOD_NAMES} from "../../heuristics/explain.js";
import type {MeasuredBalance} from "../../line/indicators.js";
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
import {measureToday} from "../today.js";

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
    terminal.warn(results.flatMap(searchWarnings));
    const today = measureToday(line, target.cycleTime, options, terminal);
    if (flags.has("json")) return terminal.printJson({unit: line.unit, results, failures, today});

    const rows: Row[] = results.map((result) => ({...result, name: METHOD_NAMES[result.method]}));
    if (today)
      rows.push({...today, name: "Today's line", status: today.violations.length ? "not feasible" : "feasible"});
    const time = alignedLike(rows.flatMap((row) => [row.cycleTime, row.busiestLoad]));
    const columns: (Column<Row> | false)[] = [
      ["Method", ({name}) => name, "text"],
      ["Stations", ({stations}) => stations.length],
      rows.some(({operators, stations}) => operators !== stations.length) && ["Operators", ({operators}) => operators],
      [timed("Cycle", line), ({cycleTime}) => time(cycleTime)],
      ...INDICATOR_COLUMNS,
      ["Status", ({status}) => status, "text"]
    ];
    const notes = [
      ...results.flatMap((result) => (result.method === "optimal" ? standing(line, result) : [])),
      ...failureNotes(failures),
      ...(today?.violations ?? []).map(({message}) => `Today's line: ${message}`)
    ];
    terminal.print(
      table(rows, columns, terminal.width),
      notes.map((note) => paragraph(note, terminal.width)).join("\n")
    );
  }
};

/** Methods that failed for one reason share a sentence. */
function failureNotes(failures: readonly {method: Method; problems: readonly Problem[]}[]): string[] {
  return [...new Set(failures.map(({problems}) => problems[0].message))].map((message) => {
    const names = failures.flatMap(({method, problems}) =>
      problems[0].message === message ? METHOD_NAMES[method] : []
    );
    return `${listed(names)} gave no balance. ${message}`;
  });
}
