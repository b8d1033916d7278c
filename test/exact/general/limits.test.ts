// Only a proof may mean impossible or optimal. The optima come from brute force.
import {expect, test} from "vitest";
import {solveRestricted} from "../../../lib/exact/general/solve.js";
import {seeds, tries} from "../../support/seeds.js";
import {expectHonest, withClockJumps} from "./early-stops.js";
import {fewestOperatorsOf, shortestCycleOf, staffedLine} from "./staffed-brute-force.js";

function* questions(amount) {
  for (const seed of seeds(amount)) {
    const {line, cycleTime} = staffedLine(seed + 6e6, 8);
    const operators = 2 + (seed % 6);
    if (seed % 2 === 0 || line.maxOperators === "needed")
      yield {seed, line, target: {cycleTime}, optimum: fewestOperatorsOf(line, cycleTime), key: "operators"};
    else yield {seed, line, target: {operators}, optimum: shortestCycleOf(line, operators), key: "cycleTime"};
  }
}

test("a clock that jumps at any reading leaves the optimum between the bound and the answer", async () => {
  let unproven = 0;
  for (const {seed, line, target, optimum, key} of questions(30))
    for (const outcome of await withClockJumps(() => solveRestricted(line, target, {timeLimit: 1}), 12)) {
      expectHonest(outcome, optimum, (result) => result[key], `seed ${seed}`);
      if (outcome.status === "feasible") unproven++;
    }
  expect(unproven).toBeGreaterThan(tries(10));
});

test("so does any memory limit, and the search then ends by itself", () => {
  let stopped = 0;
  for (const {seed, line, target, optimum, key} of questions(60))
    for (const memoryLimit of [1e-6, 0.006]) {
      try {
        const result = solveRestricted(line, target, {timeLimit: Infinity, memoryLimit});
        expectHonest(result, optimum, (own) => own[key], `seed ${seed}`);
        if (result.stopped === "memory-limit") stopped++;
      } catch (error) {
        expectHonest(error, optimum, undefined, `seed ${seed}`);
      }
    }
  expect(stopped).toBeGreaterThanOrEqual(tries(6));
});
