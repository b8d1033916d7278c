import {expect, test} from "vitest";
import {scratchFolder, taktbook} from "../cli/call.js";

const folder = scratchFolder();
const call = (flags) => taktbook(`rebalance ${flags}`, {folder});

test("a written plan reads back as today's line, which then needs no move", async () => {
  const plan = (
    await call('examples/kettle.csv --demand 600 --available "7 h" --add-after 1 --out plan.csv --json')
  ).json();
  // Three stations take more than 42 s today, so no plan has fewer than three moves.
  expect(plan).toMatchObject({status: "optimal", lowerBound: 3, cycleTime: 42, added: ["1a"]});
  const again = (await call("plan.csv --cycle 42 --json")).json();
  expect([again.moves, again.stations]).toEqual([[], plan.stations]);
  expect((await call("plan.csv --json")).json().frontier[0]).toMatchObject({
    moves: 0,
    cycleTime: 42,
    status: "optimal"
  });
});

test.each([
  ["--out plan.csv", 2, "needs a target"],
  ["--cycle 50 --demand 3", 2, "only one of"],
  ["--demand 3", 2, "together"],
  ["--close 9", 1, 'no station "9"'],
  ["--cycle 30", 1, "Tasks B and F are each too long"],
  ["--shape u", 1, "U-line"]
])("rebalance %s is refused", async (flags, code, words) => {
  expect(await call(`examples/kettle.csv ${flags}`)).toMatchObject({code, stderr: expect.stringContaining(words)});
});
