import {expect, test} from "vitest";
import {range} from "../../../lib/common/numbers.js";
import {solveOptimal} from "../../../lib/exact/optimal.js";
import {staircase} from "../../../lib/exact/staircase.js";
import {seeds, tries} from "../../support/seeds.js";
import {bruteForce, smallLine} from "./brute-force.js";

const unlimited = {timeLimit: Infinity};

test("solveOptimal proves the fewest stations and the shortest cycle that brute force finds", () => {
  const proofs = {searched: 0, packed: 0, ordered: 0};
  for (const seed of seeds(3000)) {
    const {line, cycleTime} = smallLine(seed, 1, 9);
    const truth = bruteForce(line);
    const fewest = solveOptimal(line, {cycleTime}, {...unlimited, seed});
    expect([seed, fewest.status, fewest.stations.length]).toEqual([seed, "optimal", truth.fewestStations(cycleTime)]);

    const stations = 1 + (seed % 6);
    const cycle = truth.shortestCycle(stations);
    const shortest = solveOptimal(line, {stations}, {...unlimited, seed});
    expect([seed, shortest.status, shortest.cycleTime, shortest.stations.length]).toEqual([
      seed,
      "optimal",
      cycle,
      truth.fewestStations(cycle)
    ]);
    for (const {proof} of [fewest, shortest]) {
      proofs.searched += proof.includes("exhausted");
      proofs.packed += proof.includes("bin-packing");
      proofs.ordered += proof.includes("must come before");
    }
  }
  for (const times of Object.values(proofs)) expect(times).toBeGreaterThan(tries(100));
});

test.each(["busiest", "cycle"])(
  "smooth proves the least index against the %s, as brute force does",
  (smoothnessBasis) => {
    for (const seed of seeds(500)) {
      const {line, cycleTime} = smallLine(seed + 10_000, 5, 9);
      const truth = bruteForce(line);
      const target = seed % 4 === 0 ? {stations: 2 + (seed % 3)} : {cycleTime};
      const least = truth.smoothest(target.cycleTime ?? truth.shortestCycle(target.stations), smoothnessBasis);
      const bounds = [];
      const onProgress = ({smoothness}) => bounds.push(smoothness.lowerBound);
      const result = solveOptimal(line, target, {...unlimited, smooth: true, smoothnessBasis, onProgress});
      expect(result.smoothness.status).toBe("optimal");
      expect(result.smoothnessIndex, `seed ${seed}`).toBeCloseTo(least, 6);
      expect(Math.max(...bounds)).toBeLessThan(least + 1e-6);
    }
  }
);

// Rare among seeded lines: neither the least squares nor the shortest cycle gives the smoothest balance.
test.each([8531, 8581])("smooth trades squares for a lighter busiest station on line %i", (seed) => {
  const {line, cycleTime} = smallLine(seed, 9, 11);
  const {smoothnessIndex} = solveOptimal(line, {cycleTime}, {...unlimited, smooth: true});
  expect(smoothnessIndex).toBeCloseTo(bruteForce(line).smoothest(cycleTime, "busiest"), 6);
});

test("the staircase has exactly the steps that brute force finds", () => {
  for (const seed of seeds(200)) {
    const {line} = smallLine(seed + 20_000, 1, 9);
    const {shortestCycle} = bruteForce(line);
    const expected = range(line.tasks.length)
      .filter((fewer) => shortestCycle(fewer + 1) < shortestCycle(fewer))
      .map((fewer) => [fewer + 1, shortestCycle(fewer + 1), "optimal"]);
    const {steps, status, stopped} = staircase(line, unlimited);
    expect(steps.map((step) => [step.stations, step.cycleTime, step.status])).toEqual(expected);
    expect([status, stopped]).toEqual(["optimal", "finished"]);
  }
});
