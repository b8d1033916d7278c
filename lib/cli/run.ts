import {readFileSync} from "node:fs";
import {InputError} from "../common/errors.js";
import {quoted} from "../io/reading.js";
import type {Command} from "./command.js";
import {balanceCommand} from "./commands/balance.js";
import {compareCommand} from "./commands/compare.js";
import {layoutCommand} from "./commands/layout.js";
import {modelCommand} from "./commands/model.js";
import {rebalanceCommand} from "./commands/rebalance.js";
import {reproduceCommand} from "./commands/reproduce.js";
import {sequenceCommand} from "./commands/sequence.js";
import {simulateCommand} from "./commands/simulate.js";
import {staircaseCommand} from "./commands/staircase.js";
import {studyCommand} from "./commands/study.js";
import {Interrupted, UsageError} from "./errors.js";
import {Flags, suggestion} from "./flags.js";
import {commandHelp, generalHelp} from "./help.js";
import {type Host, Terminal} from "./terminal.js";

export const COMMANDS: readonly Command[] = [
  balanceCommand,
  compareCommand,
  staircaseCommand,
  rebalanceCommand,
  modelCommand,
  simulateCommand,
  sequenceCommand,
  studyCommand,
  layoutCommand,
  reproduceCommand
];

const EXIT = {result: 0, badInput: 1, wrongCall: 2, interrupted: 130};

/** Carries out one call and gives its exit code. It never throws. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  const terminal = new Terminal(host);
  try {
    await dispatch(args, terminal);
    return EXIT.result;
  } catch (error) {
    if (error instanceof UsageError) {
      const command = COMMANDS.some(({name}) => name === args[0]) ? ` ${args[0]}` : "";
      terminal.note(error.message);
      terminal.note(`See taktbook${command} --help.`);
      return EXIT.wrongCall;
    }
    if (error instanceof Interrupted) {
      terminal.note("Stopped before there was a result.");
      return EXIT.interrupted;
    }
    if (error instanceof InputError) for (const {message} of error.problems) terminal.note(message);
    else terminal.note(`Taktbook failed, through no fault of the input: ${(error as Error).message}`);
    return EXIT.badInput;
  }
}

async function dispatch([first, ...rest]: readonly string[], terminal: Terminal): Promise<void> {
  const isHelp = (word: string): boolean => word === "--help" || word === "-h";
  if (first === "--version" || first === "-v") return terminal.print(version());
  const asksHelp = first === "help" || isHelp(first);
  if (asksHelp && rest.length === 0) return terminal.print(...generalHelp(COMMANDS, terminal.width));

  const command = commandNamed(asksHelp ? rest[0] : first);
  if (asksHelp || rest.some(isHelp)) return terminal.print(...commandHelp(command, terminal.width));
  const flags = new Flags(rest, command.flags);
  const [operand = "", extra] = flags.operands;
  if (extra !== undefined)
    throw new UsageError(`${quoted(extra)} is one argument too many. Put quotes round a value that has a space.`);
  if (!operand && !command.operand.isOptional) throw new UsageError(`Name ${command.operand.what}.`);
  await command.run(operand, flags, terminal);
}

function commandNamed(word: string | undefined): Command {
  const command = COMMANDS.find(({name}) => name === word);
  if (command) return command;
  const names = COMMANDS.map(({name}) => name);
  const choose = `Start with one of ${names.join(", ")}.`;
  if (word === undefined) throw new UsageError(`No command was given. ${choose}`);
  throw new UsageError(`There is no command ${quoted(word)}.${suggestion(word, names) || ` ${choose}`}`);
}

function version(): string {
  return JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;
}
