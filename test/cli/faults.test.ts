import {Readable} from "node:stream";
import {expect, test} from "vitest";
import {COMMANDS} from "../../lib/cli/run.js";
import {taktbook} from "./call.js";

const BALANCE = "balance examples/kettle.csv";

test.each([
  ["", "No command"],
  ["balanse", "Did you mean balance?"],
  ["balance --cycle 60", "Name a task table"],
  [BALANCE, "Give a target"],
  [`${BALANCE} --cylce 60`, "Did you mean --cycle?"],
  [`${BALANCE} --cycle`, "--cycle needs a value"],
  [`${BALANCE} --cycle --json`, "--cycle needs a value"],
  [`${BALANCE} --cycle 1 min`, "one argument too many"],
  [`${BALANCE} --cycle soon`, "The cycle time is “soon”"],
  [`${BALANCE} --cycle 0`, "greater than 0"],
  [`${BALANCE} --cycle -5`, "The cycle time is"],
  [`${BALANCE} --cycle 60 --stations 4`, "only one of"],
  [`${BALANCE} --demand 400`, "together"],
  [`${BALANCE} --stations 2.5`, "whole number from 1"],
  [`${BALANCE} --cycle 60 --method best`, "Use one of optimal, rpw"],
  [`${BALANCE} --cycle 60 --time-limit 0x10`, "a number from 0"],
  [`${BALANCE} --cycle 60 --json=yes`, "takes no value"],
  [`${BALANCE} --cycle 60 --out balance.pdf`, ".csv or .xlsx"],
  [`${BALANCE} --cycle 60 --column time`, "with = between"],
  [`${BALANCE} --cycle 60 --constructor`, "no flag --constructor"],
  ["model examples/chairs.csv --cycle 6 --model-cycle grand=8", "basic and deluxe"],
  ["study examples/readings.csv --k 2 --confidence 0.95", "Give one of them"],
  ["study examples/readings.csv --allowance 15", "0.14 for 14 %"],
  ["study examples/readings.csv --rating 1,1", "with a point for decimals"],
  ["layout examples/flows.csv", "--places FILE"],
  ["layout - --places -", "Only one"],
  ["reproduce ../data", "no case"]
])("the wrong call `%s` exits 2", async (call, message) => {
  expect(await taktbook(call)).toMatchObject({code: 2, stdout: "", stderr: expect.stringContaining(message)});
});

test.each([
  ["balance nowhere.csv --cycle 60", "", /no such file/],
  ["balance examples --cycle 60", "", /it is a folder/],
  ["balance - --cycle 60", "", /nothing to read/],
  [`${BALANCE} --cycle 33 --json`, "", /Row 7: task F takes 35 s/],
  ["balance - --cycle 9", "id,time,predecessors\nA,,\nB,2,Z\n", /Row 2: .*\n.*Row 3: task B lists Z/],
  ["compare - --cycle 9", "id,time,latest\nA,5,1\nB,5,1\n", /tasks A \(row 2\) and B \(row 3\) no later than place 1/],
  ["layout - --places examples/places.csv", "from,to,weight\nStore,Moon,1\n", /Moon/]
])("the bad input of `%s` exits 1 with its cause and no stack", async (call, stdin, message) => {
  const called = await taktbook(call, {stdin});
  expect(called).toMatchObject({code: 1, stdout: "", stderr: expect.stringMatching(message)});
  expect(called.stderr).not.toMatch(/^\s+at |Taktbook failed/m);
});

test("endless input is refused as soon as it passes the limit", async () => {
  let megabytes = 0;
  function* endless() {
    for (; ; megabytes++) yield Buffer.alloc(2 ** 20, "a");
  }
  const called = await taktbook("balance - --cycle 9", {stdin: Readable.from(endless(), {highWaterMark: 1})});
  expect(called).toMatchObject({code: 1, stderr: expect.stringContaining("10 MB")});
  expect(megabytes).toBeLessThan(15);
});

test("no control character of the user's reaches the terminal, in a table, a message or JSON", async () => {
  const nasty = "\x1b]0;title\x07\x9b2J\u202e";
  const stdin = `id,time,zone\nA${nasty},5,z${nasty}\n`;
  const calls = ["balance - --cycle 9", "balance - --cycle 9 --json", "balance - --cycle 2", `balance - --x${nasty}`];
  for (const call of calls) {
    const {stdout, stderr} = await taktbook(call, {stdin});
    expect(stdout + stderr).toContain("title");
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  }
});

test.each(COMMANDS)("the help of $name names every flag, within 100 columns", async ({name, flags}) => {
  const {code, stdout} = await taktbook(`${name} --help`);
  expect(code).toBe(0);
  for (const flag of flags) expect(stdout).toContain(`--${flag.name} `);
  expect(
    stdout
      .split("Examples:")[0]
      .split("\n")
      .filter((line) => line.length > 100)
  ).toEqual([]);
  expect((await taktbook("--help")).stdout).toContain(`taktbook ${name} `);
});
