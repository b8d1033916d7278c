// Follows docs/adding-a-case.md in a copy of the library. 15 s of work on two stations of 9 s is 83.3 %.

import {execFileSync} from "node:child_process";
import {cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {dirname, join, resolve} from "node:path";
import {expect, onTestFinished, test} from "vitest";

test("the documented case reproduces with no other change", () => {
  const copy = mkdtempSync(join(tmpdir(), "taktbook-"));
  onTestFinished(() => rmSync(copy, {recursive: true}));
  for (const path of ["package.json", "lib"]) cpSync(path, join(copy, path), {recursive: true});
  symlinkSync(resolve("node_modules"), join(copy, "node_modules"), "junction");
  const guide = readFileSync("docs/adding-a-case.md", "utf8");
  for (const [, path, text] of guide.matchAll(/^`(\S+\.(?:csv|ts))`.*\n\n```\w+\n([^`]*(?:`[^`]+)*)```/gm)) {
    mkdirSync(join(copy, dirname(path)), {recursive: true});
    writeFileSync(join(copy, path), text);
  }
  const command = ["--import", "tsx", "lib/cli/main.ts", "reproduce", "stool", "--json"];
  const {cases} = JSON.parse(execFileSync(process.execPath, command, {cwd: copy, encoding: "utf8"}));
  expect(cases).toMatchObject([
    {
      id: "stool",
      causes: [{figures: 1, slip: true}],
      figures: [
        {printed: 83.3, verdict: "matches", inferredInputs: ["the time of C"]},
        {counted: false},
        {verdict: "differs", cause: "Balance delay misprinted"},
        {verdict: "fitted"}
      ]
    }
  ]);
});
