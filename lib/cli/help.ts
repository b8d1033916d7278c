import type {Command} from "./command.js";
import type {FlagSpec} from "./flags.js";
import {pairs, paragraph} from "./text-layout.js";

const INDENT = "  ";

export function generalHelp(commands: readonly Command[], width: number): string[] {
  const summaries = commands.map(({name, summary}) => [name, summary] as const);
  return [
    "Stopwatch time study and assembly line balancing.",
    section("Usage", "taktbook COMMAND [FILE] [flags]\ntaktbook COMMAND --help\ntaktbook --version"),
    section("Commands", pairs(summaries, width - INDENT.length)),
    section("Examples", commands.map(({name, examples}) => `taktbook ${name} ${examples[0]}`).join("\n")),
    paragraph(
      "A file may be CSV, .xlsx or pasted text, and - is standard input. Results go to standard output, and warnings " +
        "to standard error. The exit code is 0 with a result, 1 for bad or infeasible input, and 2 for a wrong call.",
      width
    )
  ];
}

export function commandHelp({name, summary, usage, flags, examples}: Command, width: number): string[] {
  return [
    paragraph(summary, width),
    section("Usage", paragraph(`taktbook ${name} ${usage} [flags]`, width - INDENT.length)),
    section("Flags", pairs(flags.map(flagHelp), width - INDENT.length)),
    section("Examples", examples.map((example) => `taktbook ${name} ${example}`.trimEnd()).join("\n"))
  ];
}

// A long list of choices has a placeholder, and goes with the explanation.
function flagHelp({name, value, choices, help}: FlagSpec): [string, string] {
  const list = value && choices ? ` One of: ${choices.join(", ")}.` : "";
  return [`--${name} ${value ?? choices?.join("|") ?? ""}`, help + list];
}

function section(heading: string, body: string): string {
  return `${heading}:\n${body.replace(/^/gm, INDENT)}`;
}
