import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {COMMANDS} from "../../lib/cli/run.js";
import {filesIn} from "../../scripts/files.js";
import {scratchFolder, taktbook} from "./call.js";

const folder = scratchFolder();
const pages = filesIn("docs").flatMap((file) => (file.endsWith(".md") ? readFileSync(file, "utf8") : []));

// In a console block, a call is followed by what it prints. A line of "…" stands for any lines.
const sessions = pages.flatMap((page) =>
  [...page.matchAll(/^\$ taktbook (.*)\n((?:(?!\$ |```).*\n)*)/gm)].map(([, call, shown]) => ({call, shown}))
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
  for (const {name} of command.flags) expect(new RegExp(`--${name}[ \`]`).test(pages.join()), name).toBe(true);
  expect(sessions.some(({call}) => call.startsWith(command.name))).toBe(true);
});
