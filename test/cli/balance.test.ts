import {existsSync, readFileSync} from "node:fs";
import {join} from "node:path";
import {describe, expect, test} from "vitest";
import {METHODS} from "../../lib/balance.js";
import {stationsOf} from "../support/lines.js";
import {scratchFolder, taktbook} from "./call.js";

const folder = scratchFolder();
const KETTLE = "examples/kettle.csv";
// Worked by hand: at a cycle of 10, 6 + 4 and 5 + 5 fill two stations.
const FOUR_TASKS = "id,time,predecessors\nA,6,\nB,4,A\nC,5,B\nD,5,C\n";
const json = async (call, stdin) => (await taktbook(`${call} --json`, {stdin})).json();

describe("balance", () => {
  test("is optimal by default, and prints the promised JSON fields and nothing else", async () => {
    const called = await taktbook("balance - --cycle 10 --json", {stdin: FOUR_TASKS});
    expect(called).toMatchObject({code: 0, stderr: ""});
    expect(called.json()).toMatchObject({
      method: "optimal",
      cycleTime: 10,
      status: "optimal",
      lowerBound: 2,
      efficiency: 1,
      balanceDelay: 0,
      smoothnessIndex: 0,
      stations: [
        {tasks: ["A", "B"], load: 10},
        {tasks: ["C", "D"], load: 10}
      ]
    });
  });

  test.each(METHODS)("runs %s", async (method) => {
    expect(await json(`balance - --stations 2 --method ${method}`, FOUR_TASKS)).toMatchObject({method, cycleTime: 10});
  });

  test("takes a target in any unit, from demand, or from an .alb file", async () => {
    expect(await json(`balance ${KETTLE} --cycle "1.5 min"`)).toMatchObject({cycleTime: 90, unit: "s"});
    expect(await json(`balance ${KETTLE} --demand 450 --available "7.5 h"`)).toMatchObject({cycleTime: 60});
    const alb = "<number of tasks>\n2\n<cycle time>\n7\n<task times>\n1 4\n2 4\n<precedence relations>\n1,2\n<end>\n";
    expect(await json("balance -", alb)).toMatchObject({cycleTime: 7, lowerBound: 2});
    expect(await json("balance - --cycle 8", alb)).toMatchObject({cycleTime: 8, lowerBound: 1});
  });

  test("passes each convention on, and warns of one that the method ignores", async () => {
    const flags = "--on-misfit close --columns latest --tie-break shortest --smoothness-basis cycle";
    const {conventions} = await json(`balance ${KETTLE} --cycle 63 --method kilbridge-wester ${flags}`);
    expect(conventions).toMatchObject({
      onMisfit: "close",
      columns: "latest",
      tieBreak: "shortest",
      smoothnessBasis: "cycle"
    });
    expect((await json(`balance ${KETTLE} --cycle 63 --method comsoal --seed 7`)).conventions.seed).toBe(7);
    expect((await json(`balance ${KETTLE} --cycle 63 --smooth`)).smoothness.status).toBe("optimal");
    expect((await taktbook(`balance ${KETTLE} --cycle 63 --method rpw --smooth`)).stderr).toContain(
      "--smooth has no effect"
    );
  });

  test("--explain gives each step in words", async () => {
    const {steps} = await json("balance - --cycle 10 --method rpw --explain", FOUR_TASKS);
    expect(steps[0]).toMatchObject({kind: "assign", text: expect.stringContaining("Task A")});
    expect((await taktbook("balance - --cycle 10 --explain", {stdin: FOUR_TASKS})).stderr).toContain("choose a rule");
  });

  test.each(["csv", "xlsx"])("--out writes %s that reads back as today's line", async (ending) => {
    const written = await taktbook(`balance ${KETTLE} --cycle 63 --json --out balance.${ending}`, {folder});
    const {today} = (await taktbook(`compare balance.${ending} --json`, {folder})).json();
    expect(stationsOf(today)).toBe(stationsOf(written.json()));
    expect(today).toMatchObject({cycleTime: 63, violations: []});
  });

  test("--out never overwrites the input, and a failed write does not lose the result", async () => {
    expect((await taktbook(`balance ${KETTLE} --cycle 63 --out ${KETTLE}`, {folder})).code).toBe(2);
    expect(readFileSync(join(folder, KETTLE), "utf8")).toBe(readFileSync(KETTLE, "utf8"));
    const {code, stdout, stderr} = await taktbook(`balance ${KETTLE} --cycle 63 --out missing/b.csv`, {folder});
    expect([code, stdout, stderr]).toEqual([
      1,
      expect.stringContaining("4 stations"),
      expect.stringContaining("cannot be written")
    ]);
  });

  test("shows progress on a terminal only, and clears it", async () => {
    const call = "balance examples/chairs.csv --cycle 6";
    expect((await taktbook(call)).stderr).toBe("");
    const {stderr} = await taktbook(call, {isTTY: true});
    expect(stderr).toContain("Searching: ");
    expect(stderr.endsWith("\r\x1b[K")).toBe(true);
  });

  test("flags overrule how a table was understood", async () => {
    const stdin = "Job|Old|New\nA|9|1,250\nB|9|2,500\n";
    const flags = "--separator | --column Job=id --column Old=ignore --column C=time --decimal , --unit min";
    const called = await taktbook(`balance - --cycle "240 s" ${flags} --json`, {stdin});
    expect(called.json()).toMatchObject({cycleTime: 4, unit: "min", stations: [{load: 3.75}]});
    expect(called.stderr).toContain("“New” as time");
  });

  test("lines up columns of wide characters", async () => {
    const stdin = "id,time,zone\nA,5,焊接\nB,5,pack\n";
    const {stdout} = await taktbook("balance - --cycle 9 --method rpw", {stdin});
    expect(stdout).toContain("      1  焊接     5     4  A\n      2  pack     5     4  B");
  });
});

describe("compare", () => {
  test("lists every method, and today's line at the pace that it can keep", async () => {
    const {results, failures, today} = await json(`compare ${KETTLE} --cycle 48`);
    expect([results.map(({method}) => method), failures]).toEqual([METHODS, []]);
    // Today's first station holds 18 + 32 s.
    expect(today).toMatchObject({cycleTime: 50, violations: [{rule: "cycle-time", station: 1}]});
  });

  test("says which rules found no balance", async () => {
    const stdin = "id,time,latest\nA,5,2\nB,4,2\nC,3,2\nD,3,2\nE,3,2\nF,2,2\n";
    const {code, stdout} = await taktbook("compare - --cycle 10", {stdin});
    expect([code, stdout]).toEqual([0, expect.stringMatching(/^Ranked positional weight, [^.]* gave no balance/m)]);
  });
});

test("staircase gives the shortest cycle for each station count", async () => {
  const {steps} = await json("staircase -", FOUR_TASKS);
  expect(steps.map(({stations, cycleTime}) => `${stations}: ${cycleTime}`)).toEqual(["1: 20", "2: 10", "3: 9", "4: 6"]);
});

test("model prints or writes the LP file, and solves it with a cycle time for each model", async () => {
  const {stdout} = await taktbook("model - --cycle 10 --places 3", {stdin: FOUR_TASKS});
  expect(stdout).toContain("stations: + A_1 + A_2 + A_3\n");
  const call = "model examples/chairs.csv --cycle 6 --model-cycle deluxe=8 --solve --json --out chairs.lp";
  expect((await taktbook(call, {folder})).json()).toMatchObject({status: "optimal", cycleTimes: [6, 8]});
  expect(existsSync(join(folder, "chairs.lp"))).toBe(true);
});
