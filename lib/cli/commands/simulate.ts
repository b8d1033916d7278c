import {METHODS} from "../../balance.js";
import {refuseAll} from "../../common/errors.js";
import {percent} from "../../common/format.js";
import {quoted} from "../../io/reading.js";
import {TASK_ROLES} from "../../io/tasks/read-tasks.js";
import {withLineOptions} from "../../line/line-options.js";
import {type Balance, operatorCount} from "../../line/model.js";
import {validateLine} from "../../line/validate.js";
import {mixOf as mixOfSequence} from "../../sequencing/demand.js";
import {arrivalsOf} from "../../simulation/arrivals.js";
import {DISTRIBUTIONS, PACES, type SimulationOptions} from "../../simulation/model.js";
import {requireSensibleOptions, requireStraight} from "../../simulation/refusals.js";
import {simulateLine} from "../../simulation/simulate.js";
import type {Command} from "../command.js";
import {UsageError} from "../errors.js";
import {type Flags, fromFlags} from "../flags.js";
import {BALANCING_FLAGS, TARGET_FLAGS, TASK_TABLE} from "../line-input.js";
import {tableFlags} from "../read-table.js";
import {
  balanceFor,
  type Choice,
  methodNamed,
  type NamedBalance,
  readChoice,
  readStations,
  TODAY_FLAG,
  todaysBalance
} from "../running/chosen-balance.js";
import {simulationText} from "../running/simulation-text.js";
import type {Terminal} from "../terminal.js";

export const simulateCommand: Command = {
  name: "simulate",
  summary: "Run a line with task times that vary: its real output, its bottleneck, and what buffers would add.",
  usage: "FILE (--today | --cycle C | --stations M | --operators N | --demand N --available T)",
  operand: TASK_TABLE,
  flags: [
    TODAY_FLAG,
    ...TARGET_FLAGS,
    {
      name: "cv",
      value: "X",
      help: "Standard deviation ÷ mean, for tasks with no sd: 0.2 or 20%. Default: fixed times."
    },
    {name: "distribution", value: "NAME", choices: DISTRIBUTIONS, help: "Of the task times. Default: gamma."},
    {name: "buffers", value: "N|N,N,…", help: "The waiting places between stations, for all gaps or each. Default: 0."},
    {name: "pace", choices: PACES, help: "A paced line moves every cycle, finished or not. Default: unpaced."},
    {name: "sequence", value: "A,B,A", help: "The order in which models arrive, instead of the level one of --mix."},
    {name: "units", value: "N", help: "The units measured after the warm-up. Default: 100000."},
    {name: "add-buffers", value: "N", help: "Find where N more waiting places help most."},
    {name: "complete", value: "SHARE", help: "Find the cycle that finishes this share of units in time. Default: 95%."},
    {
      name: "against",
      value: "BALANCE",
      help: "Compare on the same task times with: today, a method, or a file with a station column."
    },
    {name: "method", value: "NAME", choices: METHODS, help: "What balances the line. Default: optimal."},
    ...BALANCING_FLAGS,
    ...tableFlags(TASK_ROLES, "against-")
  ],
  examples: [
    "examples/kettle.csv --cycle 63 --cv 0.25",
    "examples/kettle.csv --stations 4 --cv 0.25 --add-buffers 3 --against today",
    "examples/kettle.csv --today --cv 0.1 --pace paced --cycle 55",
    "examples/bicycles.csv --today --mix city=5,touring=3,electric=2 --buffers 1"
  ],

  async run(path, flags, terminal) {
    const options = simulationOptions(flags);
    fromFlags(() => requireSensibleOptions(options));
    const choice = withArrivals(await readChoice(path, flags, terminal, options.pace === "paced"), options.sequence);
    const {line, cycleTime} = choice;
    const own = await balanceFor(choice, flags.choice("method", METHODS) ?? "optimal", flags, terminal);
    const other = await otherBalance(choice, own.stations, flags, terminal);

    const onProgress = (done: number): void => terminal.progress(`Simulating: ${percent(done, 0)}`);
    const result = simulateLine(line, own.stations, {...options, cycleTime, against: other?.stations, onProgress});
    terminal.warn(result.warnings);
    const stations = result.stations.map((station, index) => ({...station, tasks: own.stations[index].tasks}));
    if (flags.has("json")) return terminal.printJson({...result, stations, unit: line.unit});
    const names = [own.name, other?.name ?? ""] as const;
    terminal.print(...simulationText(line, result, {names, takt: cycleTime, width: terminal.width}));
  }
};

function simulationOptions(flags: Flags): SimulationOptions {
  if (flags.has("mix") && flags.has("sequence")) throw new UsageError("Give --mix or --sequence, not both.");
  if (flags.has("today") && flags.has("method"))
    throw new UsageError("--today takes the balance as it is. To compare it with a method's, use --against.");
  const buffers = flags.text("buffers");
  if (buffers !== undefined && !/^\s*\d+(\s*,\s*\d+)*\s*$/.test(buffers))
    throw new UsageError(
      `--buffers is ${quoted(buffers)}. Give a whole number from 0, or one for each gap, as in 1,0,2.`
    );

  const sequence = flags
    .text("sequence")
    ?.split(",")
    .map((model) => model.trim());
  if (sequence?.includes(""))
    throw new UsageError("--sequence has an empty name. List models with commas, as in A,B,A.");
  return {
    cv: flags.number("cv", "from-zero"),
    distribution: flags.choice("distribution", DISTRIBUTIONS),
    buffers: buffers?.split(",").map(Number),
    pace: flags.choice("pace", PACES),
    sequence,
    units: flags.number("units", "count"),
    addBuffers: flags.number("add-buffers", "count"),
    complete: flags.number("complete"),
    seed: flags.number("seed", "whole")
  };
}

/** Refuses a U or a missing mix before the search for a balance starts. A typed sequence is balanced for its own mix. */
function withArrivals(choice: Choice, sequence?: readonly string[]): Choice {
  const {line} = choice;
  requireStraight(line);
  refuseAll(validateLine(line));
  arrivalsOf(line, sequence);
  return sequence ? {...choice, line: {...line, mix: mixOfSequence(sequence, line.models)}} : choice;
}

async function otherBalance(
  choice: Choice,
  own: Balance,
  flags: Flags,
  terminal: Terminal
): Promise<NamedBalance | undefined> {
  const against = flags.text("against");
  if (against === undefined) return undefined;
  if (against.toLowerCase() === "today") return todaysBalance(choice.line);
  const method = methodNamed(against);
  if (!method) {
    const {line} = await readStations(against, flags, terminal, "against-");
    return {...todaysBalance(line), name: `the balance in ${against}`};
  }
  // Today's line has no target, so the method gets as many people.
  const operators = operatorCount(own);
  const target = choice.target ?? (operators > own.length ? {operators} : {stations: operators});
  return balanceFor({line: withLineOptions(choice.line, {}, target), target}, method, flags, terminal);
}
