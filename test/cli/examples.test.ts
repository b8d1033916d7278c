import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {COMMANDS} from "../../lib/cli/run.js";
import {scratchFolder, taktbook} from "./call.js";

const folder = scratchFolder();
const read = (page) => readFileSync(`docs/${page}.md`, "utf8");

// In a console block, a call is followed by what it prints. A line of "…" stands for any lines.
const sessions = ["command-line", "restricted-lines"].flatMap((page) =>
  [...read(page).matchAll(/^\$ taktbook (.*)\n((?:(?!\$ |```).*\n)*)/gm)].map(([, call, shown]) => ({call, shown}))
);

test.each(sessions)("the manual shows what `$call` prints", async ({call, shown}) => {
  const {code, stdout, stderr} = await taktbook(call, {folder});
  const printed = code === 0 ? stdout : stderr;
  if (shown === "") expect(code).toBe(0);
  else if (!shown.includes("…\n")) expect(printed).toBe(shown);
  else for (const piece of shown.split("…\n")) expect(printed).toContain(piece);
});

test.each(COMMANDS)("the examples in the help of $name run, and the manual has its flags", async (command) => {
  for (const example of command.examples)
    expect(await taktbook(`${command.name} ${example}`, {folder}), example).toMatchObject({code: 0});
  for (const {name} of command.flags) expect(read("command-line")).toMatch(new RegExp(`--${name}[ \`]`));
  expect(sessions.some(({call}) => call.startsWith(command.name))).toBe(true);
});
