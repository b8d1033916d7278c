// Wherever a search is stopped, bound ≤ true optimum ≤ answer. The true optima come from brute force.
import {expect, test} from "vitest";
import {range} from "../../../lib/common/numbers.js";
import {Budget} from "../../../lib/exact/budget.js";
import {solveOptimal} from "../../../lib/exact/optimal.js";
import {CycleBounds} from "../../../lib/exact/simple/bounds/cycle-bounds.js";
import {SalbpInstance} from "../../../lib/exact/simple/instance.js";
import {FeasibilitySearch} from "../../../lib/exact/simple/search/feasibility-search.js";
import {fullSet} from "../../../lib/exact/simple/task-set.js";
import {indexLine} from "../../../lib/line/indexed-line.js";
import {bruteForce, smallLine} from "./brute-force.js";
import {atEveryClockJump, atEveryStep} from "./interruptions.js";

function falseClaims(interrupt, seeds) {
  const wrong = [];
  const unproven = {optimum: 0, smoothness: 0};
  for (const seed of seeds) {
    const {line: straight, cycleTime} = smallLine(seed + 60_000, 8, 9);
    const line = {...straight, shape: seed % 5 < 2 ? "u" : "straight"};
    const truth = bruteForce(line);
    const target = seed % 2 ? {cycleTime} : {stations: 3 + (seed % 3)};
    const cycle = target.cycleTime ?? truth.shortestCycle(target.stations);
    const [optimum, smoothest] = [target.stations ? cycle : truth.fewestStations(cycle), truth.smoothest(cycle)];
    for (const result of interrupt(() => solveOptimal(line, target, {smooth: true}))) {
      const {lowerBound, status, smoothness, smoothnessIndex, stopped} = result;
      const answer = target.stations ? result.cycleTime : result.stations.length;
      const isTrue =
        lowerBound <= optimum &&
        optimum <= answer &&
        (status === "optimal" ? answer === optimum : stopped === "time-limit") &&
        smoothness.lowerBound <= smoothest + 1e-6 &&
        (smoothness.status !== "optimal" || smoothnessIndex <= smoothest + 1e-6);
      if (!isTrue) wrong.push({seed, answer, lowerBound, optimum, smoothness, smoothest});
      unproven.optimum += status !== "optimal";
      unproven.smoothness += status === "optimal" && smoothness.status !== "optimal";
    }
  }
  expect(Math.min(unproven.optimum, unproven.smoothness)).toBeGreaterThan(8);
  return wrong;
}

test("a clock that jumps at any reading leads to no false claim", () => {
  expect(falseClaims(atEveryClockJump, range(25))).toEqual([]);
});

test("a stop in the middle of any search leads to no false claim", () => {
  expect(falseClaims(atEveryStep, range(25))).toEqual([]);
});

// On small lines the beam search answers first, so the proving search is also stopped on its own.
test("a proof that is stopped never calls a feasible cycle impossible, nor leaves that in its memory", () => {
  for (const seed of range(8)) {
    const {line} = smallLine(seed + 65_000, 8, 9);
    const instance = new SalbpInstance(indexLine(line));
    const cycle = instance.cycleOf(bruteForce(line).shortestCycle(4));
    const verdicts = atEveryStep(() => {
      const search = new FeasibilitySearch(instance, new Budget(), seed);
      const first = search.prove({bounds: new CycleBounds(instance, cycle), stations: 4}, 1e6);
      return first === "impossible" || search.space.memory.rulesOut(fullSet(instance.size), 4, cycle);
    });
    expect(verdicts, `seed ${seed}`).not.toContain(true);
  }
});

test("times in sixtieths give the optima of the same line in whole numbers", () => {
  for (const seed of range(20)) {
    const {line, cycleTime} = smallLine(seed + 70_000, 6, 9);
    const truth = bruteForce(line);
    const minutes = {tasks: line.tasks.map((task) => ({...task, time: task.time / 60}))};
    const fewest = solveOptimal(minutes, {cycleTime: cycleTime / 60}, {smooth: true, smoothnessBasis: "cycle"});
    expect([fewest.status, fewest.lowerBound]).toEqual(["optimal", truth.fewestStations(cycleTime)]);
    expect(60 * fewest.smoothness.lowerBound).toBeCloseTo(truth.smoothest(cycleTime, "cycle"), 4);
    expect(60 * solveOptimal(minutes, {stations: 3}).lowerBound).toBeCloseTo(truth.shortestCycle(3), 4);
  }
});
