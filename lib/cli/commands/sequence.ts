import {count, listed, short} from "../../common/format.js";
import {backlogWords, stationName} from "../../io/write/simulation-words.js";
import {readDemand} from "../../sequencing/demand.js";
import {describeGoalChasingStep} from "../../sequencing/goal-chasing.js";
import {SEQUENCE_METHODS, type SequenceResult, sequenceModels} from "../../sequencing/sequence.js";
import type {Command} from "../command.js";
import {UsageError} from "../errors.js";
import {type Flags, fromFlags} from "../flags.js";
import {MIX_FLAG, mixOf} from "../line-flags.js";
import {BALANCING_FLAGS, TARGET_FLAGS} from "../line-input.js";
import {balanceFor, readChoice, TODAY_FLAG} from "../running/chosen-balance.js";
import {pairs, paragraph} from "../text-layout.js";

const LINE_ONLY_FLAGS = [
  TODAY_FLAG,
  ...TARGET_FLAGS,
  ...BALANCING_FLAGS.filter(({name}) => name !== "mix" && name !== "json")
];

export const sequenceCommand: Command = {
  name: "sequence",
  summary: "Order the units of a mix so that every model stays level. With a line, also show the work that piles up.",
  usage: "--mix A=6,B=6,C=1 [FILE (--today | a target)]",
  operand: {what: "a task table", isOptional: true},
  flags: [
    {...MIX_FLAG, value: "A=6,B=6,C=1", help: "The units of each model. They are not reduced."},
    {name: "method", choices: SEQUENCE_METHODS, help: "Default: optimal."},
    {name: "explain", help: "Print each step of goal chasing."},
    ...BALANCING_FLAGS.filter(({name}) => name === "json"),
    ...LINE_ONLY_FLAGS
  ],
  examples: [
    "--mix A=6,B=6,C=1",
    "--mix A=6,B=6,C=1 --method goal-chasing --explain",
    "examples/bicycles.csv --today --mix city=5,touring=3,electric=2"
  ],

  async run(path, flags, terminal) {
    const mix = unitsOf(flags);
    const method = flags.choice("method", SEQUENCE_METHODS) ?? "optimal";
    const idle = path ? undefined : LINE_ONLY_FLAGS.find(({name}) => flags.has(name));
    if (idle) throw new UsageError(`--${idle.name} needs a task table. Name one, or drop the flag.`);
    if (flags.has("explain") && method === "optimal")
      terminal.warn(["The optimal method has a proof but no steps. For steps, add --method goal-chasing."]);
    const choice = path ? await readChoice(path, flags, terminal, true) : undefined;
    const stations = choice && (await balanceFor(choice, "optimal", flags, terminal)).stations;

    const result = sequenceModels(mix, {...choice, stations, method, explain: flags.has("explain")});
    const steps = result.steps?.map((step) => ({...step, text: describeGoalChasingStep(step)}));
    const unit = choice?.line.unit;
    if (flags.has("json")) return terminal.printJson({...result, steps, unit});
    const {backlog} = result;
    const {width} = terminal;
    terminal.print(
      steps &&
        pairs(
          steps.map(({position, text}) => [`${position}.`, text]),
          width
        ),
      `${method === "optimal" ? "The most level sequence" : "Goal chasing"}: ${count(result.sequence.length, "unit")} of ${listed([...mix.keys()])}`,
      paragraph(result.sequence.join([...mix.keys()].some((model) => model.includes(" ")) ? ", " : " "), width),
      pairs(
        [
          ["Deviation", short(result.deviation)],
          ["In batches", short(result.batchDeviation)]
        ],
        width
      ),
      paragraph(standing(result), width),
      backlog && stations && paragraph(backlogWords(backlog, stationName({stations}, backlog.station - 1), unit), width)
    );
  }
};

function unitsOf(flags: Flags): Map<string, number> {
  const mix = mixOf(flags);
  if (!mix) throw new UsageError("Give the units of each model, as in --mix A=6,B=6,C=1.");
  // An object lists names that are numbers in rising order, but ties go by the order in which they were typed.
  const typed = flags
    .all("mix")
    .flatMap((text) => text.split(/[,;]/).map((part) => part.slice(0, part.lastIndexOf("=")).trim()));
  const units = new Map(typed.map((model) => [model, mix[model]]));
  fromFlags(() => readDemand(units));
  return units;
}

function standing({status, lowerBound, tieRule}: SequenceResult): string {
  const verdict =
    status === "optimal"
      ? "Optimal. No order of these units has a smaller deviation."
      : `The most level sequence has a deviation of ${short(lowerBound)}.`;
  return tieRule ? `${verdict} ${tieRule}` : verdict;
}
