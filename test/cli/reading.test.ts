import {writeFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {scratchFolder, taktbook} from "./call.js";

const folder = scratchFolder();

test("a question is refused with exit code 1, and the flags that it names settle it", async () => {
  const stdin = "Task,Glue time,Cure time\nA,5,30\nB,4,0";
  const asked = await taktbook("balance - --stations 1 --json", {stdin});
  expect([asked.code, asked.stdout]).toEqual([1, ""]);
  const [, flags] = /For parts that add up, use (.*?")\./.exec(asked.stderr.replace(/\s+/g, " "));
  expect((await taktbook(`balance - --stations 1 --json ${flags}`, {stdin})).json().cycleTime).toBe(5 + 30 + 4);
});

test("arcs alone are refused, and --precedence takes them", async () => {
  writeFileSync(join(folder, "arcs.csv"), "1,2\n1,3\n2,3\n");
  expect((await taktbook("balance arcs.csv --cycle 9", {folder})).stderr).toMatch(/--precedence/);
  // Without the arcs, tasks 1 and 3 would share a station.
  const call = await taktbook("balance - --precedence arcs.csv --cycle 9 --json", {
    folder,
    stdin: "id,time\n1,4\n2,8\n3,4"
  });
  expect(call.json().stations.map(({tasks}) => tasks.join())).toEqual(["1", "2", "3"]);
});

test("a study that is written out gives the same times again, to study and to balance", async () => {
  const first = await taktbook("study examples/readings.csv --allowance 15% --contingency 2% --json --out out.xlsx", {
    folder
  });
  expect((await taktbook("study out.xlsx --json", {folder})).json()).toEqual(first.json());
  const line = await taktbook("balance out.xlsx --stations 1 --json", {folder});
  expect(line.json().cycleTime).toBeCloseTo(first.json().timePerUnit, 2);
});

test("a Westinghouse sum is refused as a rating, and grades are taken", async () => {
  const stdin = "id,1,2\nA,9,11";
  expect(await taktbook("study - --rating 0.11", {stdin})).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("1.11")
  });
  expect((await taktbook("study - --westinghouse B1,D,D,D --json", {stdin})).json().timePerUnit).toBe(11.1);
});

// A published exercise: 400 min, 150 units, ratings of 0.8, 1.2 and 1.1, and an allowance of 10 % of the day.
test("--tally gives the published standard times", async () => {
  const stdin = "Activity,Observations,Rating\nA,70,0.8\nB,80,1.2\nC,50,1.1";
  expect((await taktbook("study -", {stdin})).stderr).toMatch(/work\s+sampling.*--tally/s);
  const call = "study - --tally --total-time 400 --units 150 --allowance 10% --allowance-basis day";
  expect((await taktbook(call, {stdin})).stdout).toMatch(/0\.8296.*1\.4222.*0\.8148/s);
});
