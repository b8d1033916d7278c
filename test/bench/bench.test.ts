import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {afterAll, expect, test} from "vitest";
import {runSet, summarise} from "./balancing.js";
import {findInstances} from "./instances.js";
import {peer, taktbook} from "./solvers.js";

// Times 3, 9 and 2 in a chain: three stations at a cycle of 10, two at 11 and one at 14.
const folder = mkdtempSync(join(tmpdir(), "taktbook-bench-"));
mkdirSync(join(folder, "lines"));
writeFileSync(join(folder, "lines/CHAIN.IN2"), "3\n3\n9\n2\n1,2\n2,3\n-1,-1\n");
writeFileSync(join(folder, "lines/known.csv"), "graph,cycle_time,optimum\nCHAIN,10,3\nCHAIN,11,2\nCHAIN,14,2\n");
writeFileSync(join(folder, "own.csv"), "id,time\nA,4\nB,5\n");
afterAll(() => rmSync(folder, {recursive: true}));

const run = (set, solvers, target) =>
  runSet(
    findInstances(folder).filter((instance) => (instance.set === "lines/known") === (set === "known")),
    solvers,
    {timeLimit: 30, target, onRow: () => {}}
  );

test("the benchmark marks an answer that contradicts a known value", async () => {
  const rows = await run("known", {taktbook});
  expect(rows.map(({value, faults}) => [value, faults.length])).toEqual([
    [3, 0],
    [2, 0],
    [1, 1]
  ]);
  expect(summarise(rows, 30)).toMatchObject([{proven: "3/3", total: 6, known: 7, wrong: 1}]);
});

test("the benchmark runs a file that no list names at the target given", async () => {
  expect(await run("own", {taktbook}, {stations: 1})).toMatchObject([{name: "own", value: 9, isProven: true}]);
});

test.skipIf(process.platform === "win32")(
  "the benchmark hands a peer the instance, and catches its false proof",
  async () => {
    const countsRows = peer("echo stations $(grep -c '^[0-9] ' {file}) proven", /stations (\d+)/, /proven/);
    const rows = await run("known", {countsRows});
    expect(rows.map(({value, faults}) => [value, faults.length])).toEqual([
      [3, 0],
      [3, 1],
      [3, 1]
    ]);
  }
);
