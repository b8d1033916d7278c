import {writeFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {scratchFolder, taktbook} from "./call.js";

const folder = scratchFolder();
const kettle = "simulate examples/kettle.csv --units 2000";
const bicycles = "examples/bicycles.csv --today";
const json = async (call, stdin) => (await taktbook(`${call} --json`, {folder, stdin})).json();

test("a bulletin's operators and sd run as today's line", async () => {
  const bulletin = "id,time,sd,operators\nA,1,1,1\nB,2,2,2\nC,1,1,1\n";
  const {throughput, wip, stations} = await json("simulate - --today --buffers 1,1 --units 40000", bulletin);
  // The exact values are in test/fixtures/simulation/unpaced.csv.
  expect(Math.abs(throughput.mean - 0.7021678)).toBeLessThan(0.008);
  expect(wip).toBeCloseTo(4.438083, 1);
  expect(stations[1]).toMatchObject({tasks: ["B"], operators: 2});
});

test("the cycle is the target, and also the pace of a paced line", async () => {
  // The kettle needs 4 stations at 63 s, and its busiest station today takes 50 s.
  const paceOf = async (flags) => {
    const {throughput, stations} = await json(`${kettle} ${flags}`);
    return [stations.length, Math.round(1 / throughput.mean)];
  };
  expect(await paceOf("--stations 4")).toEqual([4, 63]);
  expect(await paceOf("--stations 4 --pace paced --cycle 1:10")).toEqual([4, 70]);
  expect(await paceOf("--today --cycle 70")).toEqual([6, 50]);
  expect(await paceOf("--today --pace paced --demand 10 --available 600")).toEqual([6, 60]);
});

test("another balance comes from today, a method or a file", async () => {
  writeFileSync(join(folder, "one.csv"), `id,time,station\n${[..."ABCDEFGHIJK"].map((id) => `${id},1,1\n`).join("")}`);
  const paperCycle = async (flags) => 1 / (await json(`${kettle} ${flags}`)).comparison.paperThroughput;
  expect(await paperCycle("--stations 4 --against today")).toBeCloseTo(50);
  expect(await paperCycle("--today --cycle 63 --against one.csv")).toBeCloseTo(236);
  expect(await paperCycle("--today --against optimal")).toBeLessThan(50);
});

test("a typed sequence replaces the level one, and ties follow the order of the mix", async () => {
  expect((await json(`simulate ${bicycles} --units 200 --sequence city,city,electric`)).sequence).toHaveLength(3);
  expect((await json("sequence --mix 20=1,10=1 --method goal-chasing")).sequence).toEqual(["20", "10"]);
});

test.each([
  [kettle, 2, /--today/],
  [`${kettle} --today --stations 4`, 2, /not both/],
  [`${kettle} --today --cv 20`, 2, /0.2 for 20 %/],
  [`${kettle} --today --buffers 1.5`, 2, /--buffers is/],
  [`${kettle} --today --buffers 1,2`, 1, /6 stations has 5 gaps/],
  [`${kettle} --today --units 1e12`, 2, /100,000,000/],
  [`${kettle} --cycle 63 --shape u`, 1, /U-line/],
  ["simulate examples/chairs.csv --today --mix basic=1,deluxe=1", 1, /station column/],
  [`simulate ${bicycles}`, 1, /Give a mix/],
  [`simulate ${bicycles} --mix city=1 --sequence city`, 2, /not both/],
  ["sequence", 2, /--mix/],
  ["sequence --mix A=0.5", 2, /whole number/],
  ["sequence --mix A=1 --cycle 5", 2, /needs a task table/],
  [`sequence ${bicycles} --mix city=1,racer=1`, 1, /names racer/]
])("`%s` is refused", async (call, code, stderr) => {
  expect(await taktbook(call, {folder})).toMatchObject({code, stdout: "", stderr: expect.stringMatching(stderr)});
});
